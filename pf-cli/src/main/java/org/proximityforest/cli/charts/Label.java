package org.proximityforest.cli.charts;

import org.proximityforest.cli.text.Formats;

/** Text in a figure, and the whole of it where it had to be shortened. */
public record Label(String shown, String whole) {
  public static final double FONT_SIZE = 13;

  public static Label of(String text) {
    return new Label(text, text);
  }

  /** Shortens a name in the middle, since names tend to differ at their ends. */
  public static Label fitted(String name, double room) {
    String shown = Formats.printable(name);
    int[] points = shown.codePoints().toArray();
    for (int kept = Math.min(points.length - 1, (int) room);
        width(shown) > room && kept > 0;
        kept--) {
      int tail = kept / 2;
      shown =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
    }
    return new Label(shown, name);
  }

  public Label followedBy(String text) {
    return new Label(shown + text, whole + text);
  }

  public double width() {
    return width(shown);
  }

  /** An estimate for Helvetica and Arial that errs on the wide side. */
  private static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Label::ems).sum();
  }

  private static double ems(int c) {
    if (" !'(),-./:;I[]fijlrt|".indexOf(c) >= 0) {
      return 0.34;
    }
    if ("%@MWmw".indexOf(c) >= 0 || c >= 0x500) {
      return c > 0xffff ? 1.3 : 1.02;
    }
    return Character.isUpperCase(c) || c == '&' || c > 0x7f ? 0.78 : 0.59;
  }
}
