package org.proximityforest.cli.charts;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.proximityforest.cli.html.Html;
import org.proximityforest.data.Dataset;

/**
 * The labels along one recording, with a lane for each. Its memory does not grow with the length.
 */
public final class LabelTimeline {
  private static final int MOST_LANES = 60;

  /** What a bar says. They are drawn in this order, and the style sheet knows their names. */
  public enum Mark {
    LABELLED,
    ACTUAL,
    CORRECT,
    WRONG
  }

  private final Map<String, Map<Mark, Bins>> lanes = new TreeMap<>(Dataset.labelOrder());
  private final Bins covered = newBins();
  private boolean lanesLeftOut;
  private long length;

  private static Bins newBins() {
    return new Bins(BarRows.BINS, Double::sum);
  }

  /** Adds a window, with the label that each of its marks has. */
  public void add(long start, long end, Map<Mark, String> labels) {
    length = Math.max(length, end);
    covered.count(start, end);
    labels.forEach(
        (mark, label) -> {
          if (lanes.size() == MOST_LANES && !lanes.containsKey(label)) {
            lanesLeftOut = true;
            return;
          }
          lanes
              .computeIfAbsent(label, unused -> new EnumMap<>(Mark.class))
              .computeIfAbsent(mark, unused -> newBins())
              .count(start, end);
        });
  }

  /** Returns the lanes, or nothing if no window had a label. */
  public String markup() {
    BarRows drawing = new BarRows(new TimeAxis(length));
    lanes.forEach(
        (label, marks) -> {
          StringBuilder paths = new StringBuilder();
          marks.forEach(
              (mark, steps) ->
                  paths.append(
                      drawing.shares(steps, covered, mark.name().toLowerCase(Locale.ROOT))));
          drawing.add(label, paths.toString());
        });
    return (lanes.isEmpty() ? "" : drawing.markup())
        + (lanesLeftOut ? Html.note("Only the first " + MOST_LANES + " labels are drawn.") : "");
  }
}
