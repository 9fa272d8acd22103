package org.proximityforest.cli.pages;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proximityforest.cli.charts.Chart;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.map.SeriesMap;
import org.proximityforest.cli.map.SeriesMap.Point;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.regression.RegressionScores;

/** The page of {@code pf map}. Its buttons work by the style sheet alone. */
public final class MapPage {
  private static final int NEAREST = 5;
  private static final int MOST_KEYS = 60;

  private static final int POINTS_OF_INSET = 160;

  /** Okabe and Ito's, which colour-blind readers can tell apart, and five more. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1a1a1a", "#6a3d9a",
          "#8c6d31", "#a6c800", "#e020c0", "#7f0f2a");

  private static final String GREY = "#bbb";

  /** A way to colour the points. The style sheet knows its id. */
  private record Colouring(
      String id, String name, Function<Point, String> value, Map<String, String> colours) {
    String colour(Point point) {
      return colours.getOrDefault(value.apply(point), GREY);
    }
  }

  private final SeriesMap map;
  private final List<Point> points;
  private final MapFrame frame;
  private final List<Colouring> colourings = new ArrayList<>();

  public MapPage(SeriesMap map) {
    this.map = map;
    // In the file's order, its last class would cover the others.
    points = new ArrayList<>(map.points());
    Collections.shuffle(points, new Random(0));
    frame = new MapFrame(points);
    if (map.hasTargets()) {
      Shades shades =
          new Shades(
              points.stream()
                  .flatMap(point -> Stream.of(label(point), point.predicted()))
                  .mapToDouble(Labels::value));
      offer(
          new Colouring(
              "label",
              "Target",
              point -> shades.nameOf(Labels.value(label(point))),
              shades.colours()));
      offer(
          new Colouring(
              "predicted",
              "Predicted",
              point -> shades.nameOf(Labels.value(point.predicted())),
              shades.colours()));
    } else {
      Map<String, String> classes =
          colours(points.stream().flatMap(point -> Stream.of(label(point), point.predicted())));
      offer(new Colouring("label", "Class", MapPage::label, classes));
      offer(new Colouring("predicted", "Predicted", Point::predicted, classes));
    }
    offer(new Colouring("group", "Group", this::group, colours(points.stream().map(this::group))));
    if (map.hasTargets()) {
      Shades shades = new Shades(points.stream().mapToDouble(MapPage::error));
      offer(
          new Colouring("error", "Error", point -> shades.nameOf(error(point)), shades.colours()));
      return;
    }
    offer(
        new Colouring(
            "error",
            "Error",
            point -> label(point).isEmpty() ? "" : point.isWrong() ? "wrong" : "right",
            ImmutableMap.of("wrong", COLOURS.get(1), "right", "#b5d3e7")));
  }

  /** Returns NaN for a series without a target. */
  private static double error(Point point) {
    return Math.abs(Labels.value(label(point)) - Labels.value(point.predicted()));
  }

  private void offer(Colouring colouring) {
    if (points.stream().anyMatch(point -> !colouring.value().apply(point).isEmpty())) {
      colourings.add(colouring);
    }
  }

  private static String label(Point point) {
    return Objects.requireNonNullElse(point.row().label(), "");
  }

  /** Windows without groups go by their recordings. */
  private String group(Point point) {
    Origin origin = point.row().origin();
    return origin.group().isEmpty() && map.sample().windowing() != null
        ? origin.id()
        : origin.group();
  }

  private static Map<String, String> colours(Stream<String> values) {
    Map<String, String> colours = new LinkedHashMap<>();
    values
        .filter(value -> !value.isEmpty())
        .distinct()
        .sorted(Dataset.labelOrder())
        .forEachOrdered(value -> colours.put(value, colour(colours.size())));
    return colours;
  }

  /** Beyond the list, hues go round by the golden angle, so that none comes again soon. */
  private static String colour(int number) {
    return number < COLOURS.size()
        ? COLOURS.get(number)
        : "hsl(" + Math.round(number * 137.508) % 360 + " 70% " + (30 + number % 3 * 16) + "%)";
  }

  /** Returns the whole page, with sentences on how the map was made. */
  public String html(String file, List<String> notes) throws IOException {
    ChartPage page = new ChartPage("Map of " + ChartPage.fileName(file), verdict());
    List<MapFrame.Inset> insets = frame.insets();
    notes.forEach(note -> page.add(Html.note(note)));
    page.add(
        div(
            "map",
            buttons(),
            each(colourings, this::legend),
            div("plane", drawing(insets), each(insets, this::inset))));
    page.add(
        Html.note(
            "Series that lie together are alike. The axes, the size of a cluster and the gaps between"
                + " clusters mean little. Point at a dot for its index. Each small chart is the series"
                + " at the end of its line, on a scale of its own"
                + (points.get(0).row().series().channels() > 1
                    ? " and in its first channel."
                    : ".")));
    return page.html();
  }

  private String verdict() {
    String count = Formats.count(points.size()) + " series";
    if (!map.sample().isLabelled() || points.size() < 2) {
      return count + ", of which similar ones lie together.";
    }
    if (map.hasTargets()) {
      RegressionScores scores =
          RegressionScores.of(
              points.stream().map(MapPage::label).mapToDouble(Labels::value).toArray(),
              points.stream().map(Point::predicted).mapToDouble(Labels::value).toArray());
      return count
          + ", predicted with a root mean squared error of "
          + Formats.brief(scores.rmse())
          + ". Similar ones lie together.";
    }
    double pairs = points.size() * (points.size() - 1.0);
    double chance =
        points.stream().collect(groupingBy(MapPage::label, counting())).values().stream()
            .mapToDouble(size -> size * (size - 1) / pairs)
            .sum();
    return (count + ", of which " + Formats.count(points.stream().filter(Point::isWrong).count()))
        + (" got a wrong label. Of a point's "
            + Math.min(NEAREST, points.size() - 1)
            + " nearest on the map, ")
        + (percent(map.agreement(NEAREST), 0) + " are of its class, where chance would give ")
        + (percent(chance, 0) + ".");
  }

  private String buttons() {
    List<String> buttons = new ArrayList<>();
    for (Colouring colouring : colourings) {
      buttons.add(button("radio", "by-" + colouring.id(), colouring.name(), buttons.isEmpty()));
    }
    buttons.add(button("checkbox", "insets", "Draw series", true));
    return div(
        "buttons",
        (colourings.isEmpty() ? "" : text("span", "Colour by")) + String.join("", buttons));
  }

  /** The id and the name are our own words. */
  private static String button(String type, String id, String name, boolean checked) {
    return "<label><input type=\"%s\" name=\"%s\" id=\"%s\"%s/>%s</label>"
        .formatted(type, type, id, checked ? " checked=\"\"" : "", name);
  }

  private String legend(Colouring colouring) {
    List<String> values = List.copyOf(colouring.colours().keySet());
    String keys =
        each(
            values.subList(0, Math.min(MOST_KEYS, values.size())),
            value ->
                element(
                    "span",
                    ChartPage.key("", Formats.shortened(value)),
                    "style",
                    "--key:" + colouring.colours().get(value)));
    String more =
        values.size() > MOST_KEYS
            ? " and " + Formats.count(values.size() - MOST_KEYS) + " more"
            : "";
    return element("p", keys + more, "class", "legend of-" + colouring.id());
  }

  private String drawing(List<MapFrame.Inset> insets) {
    double radius = Math.max(2.5, Math.min(7, 130 / Math.sqrt(points.size())));
    return element(
        "svg",
        each(points, this::dot) + each(insets, this::lineTo),
        "viewBox",
        "0 0 " + Math.round(MapFrame.WIDTH) + " " + Math.round(frame.height()),
        "style",
        "--radius:" + Formats.decimal(radius, 1) + "px",
        "role",
        "img",
        "aria-label",
        "A dot for each series");
  }

  private String dot(Point point) {
    List<String> facts = new ArrayList<>(List.of("series " + point.row().index()));
    addFact(facts, "id ", point.row().origin().id());
    addFact(facts, map.hasTargets() ? "target " : "class ", label(point));
    addFact(facts, "predicted ", point.predicted());
    addFact(facts, "group ", point.row().origin().group());
    return element(
        "circle",
        text("title", String.join(", ", facts)),
        "cx",
        frame.across(point),
        "cy",
        frame.down(point),
        "r",
        4,
        "style",
        colourVariables(point));
  }

  private static void addFact(List<String> facts, String name, String value) {
    if (!value.isEmpty()) {
      facts.add(name + ChartPage.quoted(value));
    }
  }

  private String colourVariables(Point point) {
    return colourings.stream()
        .map(colouring -> "--" + colouring.id() + ":" + colouring.colour(point) + ";")
        .collect(joining());
  }

  private String lineTo(MapFrame.Inset inset) {
    Point point = inset.point();
    return element(
        "line",
        "",
        "x1",
        frame.across(point),
        "y1",
        frame.down(point),
        "x2",
        inset.across(),
        "y2",
        inset.down());
  }

  private static String percent(double share, int places) {
    return Formats.decimal(100 * share, places) + "%";
  }

  private String inset(MapFrame.Inset inset) {
    Curve curve = Curve.of(inset.point().row().series().values(0), POINTS_OF_INSET);
    return element(
        "div",
        new Chart(Chart.Frame.around(List.of(curve))).draw(curve, "own").markup(""),
        "class",
        "inset",
        "style",
        colourVariables(inset.point())
            + ("left:" + percent(inset.across() / MapFrame.WIDTH, 2))
            + (";top:" + percent(inset.down() / frame.height(), 2))
            + (";width:" + percent(MapFrame.INSET_WIDTH / MapFrame.WIDTH, 2))
            + (";height:" + percent(MapFrame.INSET_HEIGHT / frame.height(), 2)));
  }
}
