package org.proximityforest.cli.charts;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.text;

import java.math.BigDecimal;
import java.util.List;
import org.proximityforest.cli.text.Formats;

/** The time steps along a chart. Step n reaches from the position n to n + 1. */
public record TimeAxis(long length) {
  /** The label of a tick beyond this share of the axis would stick out. */
  private static final double LAST_TICK = 0.94;

  double x(double position) {
    return SvgPath.WIDTH * Math.min(position / length, 1);
  }

  /** Returns a row of round numbers, to go below charts and lanes. */
  public String markup() {
    List<Long> ticks =
        Scale.linear(0, length - 1.0, 1).ticks().stream()
            .map(BigDecimal::longValue)
            .filter(step -> share(step) <= LAST_TICK)
            .toList();
    return div("ticks", each(ticks, this::tick));
  }

  private String tick(long step) {
    return text(
        "span",
        Formats.count(step),
        "style",
        "left:" + Formats.decimal(100 * share(step), 1) + "%");
  }

  private double share(long step) {
    return (step + 0.5) / length;
  }
}
