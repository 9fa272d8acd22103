package org.proximityforest.cli.charts;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.text;

import org.proximityforest.cli.text.Formats;

/** Named rows of bars along one time axis. Unlike colours, any number of rows can be told apart. */
public final class BarRows {
  static final int BINS = 512;
  private static final int HEIGHTS = 10;

  private final TimeAxis axis;
  private final StringBuilder rows = new StringBuilder();

  public BarRows(TimeAxis axis) {
    this.axis = axis;
  }

  /** Adds a lane with a weight from 0 to 1 for each time step. */
  public void add(String name, double[] weights) {
    Bins peaks = Bins.ofPeaks(weights, BINS);
    add(
        name,
        peaks.bars(axis, bin -> Math.rint(HEIGHTS * peaks.get(bin)) / HEIGHTS).markup("weight"));
  }

  void add(String name, String paths) {
    String shown = Formats.shortened(name);
    rows.append(text("div", shown, "class", "lane", "title", shown));
    rows.append(SvgPath.canvas(paths, shown + " over time")).append('\n');
  }

  /** Returns bars for the share that a part has of a whole. Even the least share shows. */
  String shares(Bins part, Bins whole, String classes) {
    part.cover(axis.length());
    whole.cover(axis.length());
    return part.bars(axis, bin -> Math.ceil(HEIGHTS * part.get(bin) / whole.get(bin)) / HEIGHTS)
        .markup(classes);
  }

  public String markup() {
    return div("lanes", rows.toString(), axis.markup());
  }
}
