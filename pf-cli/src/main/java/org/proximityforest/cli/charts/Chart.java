package org.proximityforest.cli.charts;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.text;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.proximityforest.cli.text.Formats;

/** Curves over time. It fills any width, and its labels keep their size. */
public final class Chart {
  private static final int SHADES = 10;
  private static final int MOST_SHADED_RUNS = 400;

  private final TimeAxis axis;
  private final DoubleSummaryStatistics range;
  private final StringBuilder paths = new StringBuilder();

  /** The ranges of time and of values that some charts share, so that they can be compared. */
  public record Frame(TimeAxis axis, DoubleSummaryStatistics range) {
    public static Frame around(Collection<Curve> curves) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      curves.forEach(curve -> range.combine(curve.range()));
      return new Frame(
          new TimeAxis(curves.stream().mapToLong(Curve::length).max().orElseThrow()), range);
    }
  }

  public Chart(Frame frame) {
    axis = frame.axis();
    range = frame.range();
  }

  /** Adds a curve, in the colour that the style sheet gives those classes. */
  public Chart draw(Curve curve, String classes) {
    paths.append(curve.draw(axis, this::y, classes));
    return this;
  }

  /** Shades the background of each time step by its weight, from 0 to 1. */
  public Chart shade(double[] weights) {
    Bins peaks = Bins.ofPeaks(weights, MOST_SHADED_RUNS);
    for (int shade = 1; shade <= SHADES; shade++) {
      // The layers are faint, and add up.
      double least = (shade - 0.5) / SHADES;
      paths.append(peaks.bars(axis, bin -> peaks.get(bin) >= least ? 1 : 0).markup("shade"));
    }
    return this;
  }

  /** Works in halves, since the whole range can overflow. */
  private double y(double value) {
    double span = range.getMax() / 2 - range.getMin() / 2;
    return SvgPath.HEIGHT * (span == 0 ? 0.5 : (range.getMax() / 2 - value / 2) / span);
  }

  /** Returns the drawing below its name, which may be empty, and above its axis. */
  public String markup(String name) {
    String shown = Formats.shortened(name);
    return div(
        "chart",
        name.isEmpty() ? "" : text("div", shown, "class", "name"),
        div("range", rangeLabels()),
        SvgPath.canvas(paths.toString(), ("Values over time " + shown).strip()),
        axis.markup());
  }

  private String rangeLabels() {
    if (range.getCount() == 0) {
      return text("span", "empty");
    }
    double min = range.getMin();
    double max = range.getMax();
    int digits = Formats.digitsToTellApart(min, max, 3);
    return text("span", Formats.significant(max, digits))
        + (min == max ? "" : text("span", Formats.significant(min, digits)));
  }
}
