package org.proximityforest.cli.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Formats;

/** Colours for numbers: ranges that hold about as many each, from dark to light. */
final class Shades {

  /** From viridis, which stays in order for colour-blind readers and in grey. */
  private static final List<String> COLOURS =
      List.of("#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#e8d31f");

  /** The name of each range, by its least number. */
  private final TreeMap<Double, String> names = new TreeMap<>();

  private final Map<String, String> colours = new LinkedHashMap<>();

  /** Passes over numbers that are not finite. */
  Shades(DoubleStream numbers) {
    double[] sorted = numbers.filter(Double::isFinite).sorted().toArray();
    double[] starts =
        IntStream.range(0, sorted.length == 0 ? 0 : COLOURS.size())
            .mapToDouble(range -> sorted[(int) ((long) range * sorted.length / COLOURS.size())])
            .distinct()
            .toArray();
    for (int range = 0; range < starts.length; range++) {
      String name =
          Formats.span(
              starts[range],
              range + 1 < starts.length ? starts[range + 1] : sorted[sorted.length - 1]);
      names.put(starts[range], name);
      colours.put(name, COLOURS.get(range * (COLOURS.size() - 1) / Math.max(1, starts.length - 1)));
    }
  }

  /** Returns the name of the range that holds one of the numbers, or "". */
  String nameOf(double number) {
    Map.Entry<Double, String> range = Double.isFinite(number) ? names.floorEntry(number) : null;
    return range == null ? "" : range.getValue();
  }

  Map<String, String> colours() {
    return colours;
  }
}
