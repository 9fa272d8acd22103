package org.proximityforest.cli.report;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.proximityforest.cli.report.Markup.element;
import static org.proximityforest.cli.report.Markup.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Distance;
import org.proximityforest.forest.Decision;
import org.proximityforest.forest.Exemplar;
import org.proximityforest.forest.Explanation;
import org.proximityforest.internal.settings.Gammas;

/** An explanation as one HTML file that needs no other. */
public final class ExplanationPage {
  private static final int MOST_CHANNELS = 3;

  /** Aligning takes a byte and some tens of nanoseconds for each cell. */
  private static final double MOST_CELLS = 3e7;

  private final Explanation explanation;
  private final Series series;
  private final String title;
  private final List<String> parts = new ArrayList<>();

  /** Starts a page with its heading and a sentence that sums it up. */
  public ExplanationPage(Explanation explanation, String title, String verdict) {
    this.explanation = explanation;
    this.title = title;
    series = explanation.series();
    parts.add(text("h1", title));
    String sentence = Character.toUpperCase(verdict.charAt(0)) + verdict.substring(1);
    parts.add(text("p", sentence, "class", "verdict"));
  }

  /** Returns a split's measure with its parameters and, if the data has several, its channels. */
  public static String describe(Decision decision, int channelsInData) {
    StringJoiner words = new StringJoiner(" ").add(decision.measure());
    decision
        .parameters()
        .forEach((name, value) -> words.add(name + "=" + describeParameter(name, value)));
    if (channelsInData > 1) {
      words.add(
          decision.channels().stream().map(String::valueOf).collect(joining(",", "channels=", "")));
    }
    return words.toString();
  }

  private static String describeParameter(String name, double value) {
    return switch (name) {
      case "gamma" -> Gammas.format(value);
      case "window", "view", "run" -> Formats.exact(value);
      default -> Formats.brief(value);
    };
  }

  /** Adds a table under a heading. */
  public void addTable(String heading, TextTable table) {
    List<List<String>> rows = table.rows();
    String body = rows.stream().skip(1).map(row -> row("td", row)).collect(joining("\n"));
    String markup = element("thead", row("th", rows.get(0))) + element("tbody", body);
    parts.add(text("h2", heading));
    parts.add(element("div", element("table", markup), "class", "scroll"));
  }

  private static String row(String tag, List<String> cells) {
    return element(
        "tr", cells.stream().map(cell -> element(tag, text("div", cell))).collect(joining()));
  }

  /** Plots each exemplar under the measure with which it drew the series most often. */
  public void plotExemplars(List<Exemplar> exemplars) {
    List<Decision> all =
        IntStream.range(0, explanation.trees())
            .mapToObj(explanation::path)
            .flatMap(List::stream)
            .toList();
    addPlots(
        "What it resembles",
        "Blue is the series and orange a training series that drew it, both after the model's"
            + " preprocessing. Each is shown at one of the splits that it won, under its most"
            + " frequent measure. Grey lines are a sample of the time steps that the measure"
            + " pairs; ddtw, dwdtw, dadtw and dlcss pair by slope instead of by value.",
        exemplars.stream().map(exemplar -> typical(exemplar, all)).toList());
  }

  private static Decision typical(Exemplar exemplar, List<Decision> decisions) {
    return decisions.stream()
        .filter(decision -> decision.nearest().row() == exemplar.row())
        .collect(groupingBy(Decision::measure, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .max(comparingInt(List::size))
        .orElseThrow()
        .get(0);
  }

  /** Plots the nearest exemplar at each split of one tree. */
  public void plotPath(int tree) {
    addPlots(
        "Alignments in tree " + tree,
        "The nearest training series at each split, from the root down.",
        explanation.path(tree));
  }

  private void addPlots(String heading, String legend, List<Decision> decisions) {
    if (!decisions.isEmpty()) {
      parts.add(Page.heading(heading, legend));
      String figures = decisions.stream().map(this::figure).collect(joining("\n"));
      parts.add(element("div", figures, "class", "figures alignments"));
    }
  }

  private String figure(Decision decision) {
    Exemplar exemplar = decision.nearest();
    Series other = exemplar.series();
    Optional<Distance> aligner = decision.distance().filter(distance -> fits(distance, other));
    List<Integer> channels = decision.channels().stream().limit(MOST_CHANNELS).toList();
    StringBuilder plots = new StringBuilder();
    for (int channel : channels) {
      double[] x = series.values(channel);
      double[] y = other.values(channel);
      String name = series.channels() > 1 ? "channel " + channel : "";
      plots.append(AlignmentPlot.of(x, y, aligner.map(distance -> distance.align(x, y)), name));
    }
    String name = "Row " + exemplar.row() + ", label '" + exemplar.label() + "'";
    List<String> lines = new ArrayList<>();
    lines.add(
        ("Won "
                + Formats.count(exemplar.splitsWon(), "split", "splits")
                + ". Distance at this one: ")
            + Formats.brief(decision.distanceTo(exemplar)));
    lines.add(describe(decision, series.channels()));
    if (channels.size() < decision.channels().size()) {
      lines.add("The first " + MOST_CHANNELS + " of these channels are plotted.");
    }
    if (decision.distance().isEmpty()) {
      lines.add(
          decision.parameters().containsKey("draw")
              ? "A custom distance has no alignment to draw."
              : "This measure does not pair single time steps.");
    } else if (aligner.isEmpty()) {
      lines.add("The series are too long to align here.");
    }
    String caption = text("b", name) + lines.stream().map(l -> text("div", l)).collect(joining());
    return element("figure", element("figcaption", caption) + plots);
  }

  private boolean fits(Distance distance, Series other) {
    double window = distance.parameters().getOrDefault("window", Double.POSITIVE_INFINITY);
    double band = 2 * Math.max(window, Math.abs(series.length() - other.length())) + 1;
    return series.length() * Math.min(band, other.length()) <= MOST_CELLS;
  }

  /** Returns the whole page. */
  public String html() throws IOException {
    return Page.document(title, parts);
  }
}
