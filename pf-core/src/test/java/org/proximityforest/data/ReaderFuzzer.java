package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.proximityforest.data.Reading.DEFAULTS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A Jazzer target: whatever the bytes, reading gives sound series or a {@link DataException}. The
 * first byte picks the options, and the rest is the file.
 */
public final class ReaderFuzzer {
  private static final List<ReadOptions> OPTIONS =
      List.of(
          DEFAULTS,
          DEFAULTS.expecting(new Shape(1, 3, 3), List.of("1", "2")),
          DEFAULTS.expecting(new Shape(2, 1, 5), List.of("a", "b")),
          DEFAULTS.noLabels(),
          DEFAULTS.header(true).labelColumn("last"),
          DEFAULTS.header(false).delimiter(';').decimalMark(',').ignoreColumns("first", "last"),
          DEFAULTS.idColumn("1").timeColumn("2").channelColumn("3"),
          DEFAULTS.layout(ReadOptions.Layout.WIDE).skipLines(1).encoding(UTF_8).labelColumn("2"),
          DEFAULTS.windows(new Windowing(2, 1)),
          DEFAULTS.windows(new Windowing(3, 4)).expecting(new Shape(2, 3, 3), List.of("a")),
          DEFAULTS
              .windows(new Windowing(2, 2))
              .timeColumn("1")
              .groupColumn("2")
              .labelColumn("last"),
          DEFAULTS.layout(ReadOptions.Layout.COLUMNS),
          DEFAULTS.layout(ReadOptions.Layout.LONG),
          DEFAULTS.groupColumn("1"),
          DEFAULTS.part("data"),
          DEFAULTS.layout(ReadOptions.Layout.WIDE).idColumn("1"));

  private ReaderFuzzer() {}

  /** Returns a sound file of each binary format, which a fuzzer would hardly find by itself. */
  static List<byte[]> binarySeeds() {
    byte[] array = Packing.counting(true, "2, 2, 3", 12);
    return List.of(
        array,
        Packing.zip(Map.of("X.npy", array, "y.npy", Packing.counting(false, "2,", 2))),
        Packing.zip(
            Map.of(
                "a/1.csv",
                "x,y\n1,2\n3,4".getBytes(UTF_8),
                "b/2.npy",
                Packing.counting(false, "3,", 3))),
        Packing.workbook(new Object[] {"label", "t0", "t1"}, new Object[] {"a", 1.5, 2}));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    ReadOptions options = OPTIONS.get(input[0] & 15);
    InputStream in = new ByteArrayInputStream(input, 1, input.length - 1);
    try (SeriesReader reader = SeriesReader.open(in, "f", options, (input[0] & 16) > 0)) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        check(series);
      }
    } catch (DataException e) {
      if (!e.getMessage().matches("(?s)f(/.*|, line [1-9]\\d*)?: .+")) {
        throw new AssertionError("the message names no place", e);
      }
    }
  }

  private static void check(Series series) {
    boolean endsInValue = false;
    for (int c = 0; c < series.channels(); c++) {
      double[] values = series.values(c);
      if (values.length != series.length() || Arrays.stream(values).anyMatch(Double::isInfinite)) {
        throw new AssertionError("channel " + c + " is " + Arrays.toString(values));
      }
      endsInValue |= !Double.isNaN(values[values.length - 1]);
    }
    if (!endsInValue) {
      throw new AssertionError("the series is still padded");
    }
  }
}
