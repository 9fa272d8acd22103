package org.proximityforest.cli.charts;

import static org.proximityforest.cli.html.Markup.element;

/**
 * An outline on a canvas that stretches to the room that the page gives it. It is written in whole,
 * relative steps, which take few bytes.
 */
final class SvgPath {
  static final int WIDTH = 2000;
  static final int HEIGHT = 200;

  private final StringBuilder data = new StringBuilder();
  private long x;
  private long y;

  /** Returns a canvas with paths on it. Text would stretch too, and so belongs beside it. */
  static String canvas(String paths, String description) {
    return element(
        "svg",
        paths,
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "preserveAspectRatio",
        "none",
        "role",
        "img",
        "aria-label",
        description);
  }

  /** Starts a piece, which needs a line after it. */
  void moveTo(double toX, double toY) {
    x = Math.round(toX);
    y = Math.round(toY);
    data.append('M').append(x).append(' ').append(y).append('l');
  }

  void lineTo(double toX, double toY) {
    append(Math.round(toX) - x);
    append(Math.round(toY) - y);
    x = Math.round(toX);
    y = Math.round(toY);
  }

  private void append(long step) {
    data.append(step < 0 ? "" : " ").append(step);
  }

  /** Adds a bar that stands on the lower edge. */
  void bar(double left, double right, double top) {
    data.append('M').append(Math.round(left)).append(' ').append(HEIGHT);
    data.append('V').append(Math.round(top)).append('H').append(Math.round(right));
    data.append('V').append(HEIGHT);
  }

  String markup(String classes) {
    return data.isEmpty() ? "" : element("path", "", "class", classes, "d", data);
  }
}
