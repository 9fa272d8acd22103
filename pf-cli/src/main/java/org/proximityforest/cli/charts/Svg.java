package org.proximityforest.cli.charts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.proximityforest.cli.html.Markup;

/** A drawing. It has no style sheet, so that editors and converters show what a browser does. */
public final class Svg {
  public static final String INK = "#1a1a1a";
  public static final String GREY = "#707070";
  public static final String FAINT = "#e4e4e4";
  // Okabe and Ito's colours, which colour-blind readers can tell apart.
  public static final String BLUE = "#0072b2";
  public static final String ORANGE = "#d55e00";

  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final double width;
  private final double height;
  private final StringBuilder body = new StringBuilder("\n");

  public Svg(double width, double height) {
    this.width = Math.ceil(width);
    this.height = Math.ceil(height);
    add("rect", "", "width", this.width, "height", this.height, "fill", "#fff");
  }

  public void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
    add(
        "line",
        "",
        "x1",
        x1,
        "y1",
        y1,
        "x2",
        x2,
        "y2",
        y2,
        "stroke",
        colour,
        "stroke-width",
        thickness,
        "stroke-linecap",
        "round");
  }

  public void polyline(String points, String colour) {
    add(
        "polyline",
        "",
        "points",
        points,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        1.5,
        "stroke-linejoin",
        "round");
  }

  public void bar(double x, double y, double length, double thickness, String hover) {
    box(x, y, length, thickness, BLUE, hover);
  }

  public void box(
      double x, double y, double length, double thickness, String colour, String hover) {
    add(
        "rect",
        Markup.text("title", hover),
        "x",
        x,
        "y",
        y,
        "width",
        length,
        "height",
        thickness,
        "fill",
        colour);
  }

  public void dot(double x, double y, String colour, List<String> hoverLines) {
    String hover = hoverLines.stream().map(Markup::escape).collect(joining("\n"));
    add(
        "circle",
        Markup.element("title", hover),
        "cx",
        x,
        "cy",
        y,
        "r",
        4,
        "fill",
        colour,
        "stroke",
        "#fff",
        "stroke-width",
        0.6);
  }

  /** Draws text whose middle is at the height y. */
  public void text(double x, double y, Anchor anchor, String colour, Label label) {
    add(
        "text",
        content(label),
        "x",
        x,
        "y",
        y + 0.35 * Label.FONT_SIZE,
        "text-anchor",
        anchor.name().toLowerCase(Locale.ROOT),
        "fill",
        colour);
  }

  /** Draws text that reads upwards, centred on the height y. */
  public void upwardText(double x, double y, Label label) {
    add(
        "text",
        content(label),
        "transform",
        "rotate(-90)",
        "x",
        -y,
        "y",
        x,
        "text-anchor",
        "middle",
        "fill",
        INK);
  }

  private static String content(Label label) {
    String hover = label.shown().equals(label.whole()) ? "" : Markup.text("title", label.whole());
    return hover + Markup.escape(label.shown());
  }

  private void add(String tag, String markup, Object... attributes) {
    body.append(Markup.element(tag, markup, attributes)).append('\n');
  }

  public String markup(String description) {
    return Markup.element(
        "svg",
        body.toString(),
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        (int) width,
        "height",
        (int) height,
        "viewBox",
        "0 0 " + (int) width + " " + (int) height,
        "font-family",
        "Helvetica, Arial, 'Liberation Sans', sans-serif",
        "font-size",
        (int) Label.FONT_SIZE,
        "role",
        "img",
        "aria-label",
        description);
  }
}
