package org.proximityforest.cli.pages;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.AlignmentPlot;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Distance;
import org.proximityforest.forest.Decision;
import org.proximityforest.forest.Exemplar;
import org.proximityforest.forest.Explanation;
import org.proximityforest.internal.settings.Gammas;

/** Plots of how the measures of some splits pair the steps of a series with those of exemplars. */
public final class Alignments {
  private static final int MOST_PLOTS = 12;
  private static final int LONGEST_MEASURE = 200;
  private static final int MOST_CHANNELS = 3;

  /** Aligning takes a byte and some tens of nanoseconds for each cell. */
  private static final double MOST_CELLS = 3e7;

  private final Explanation explanation;
  private final Series series;

  Alignments(Explanation explanation) {
    this.explanation = explanation;
    series = explanation.series();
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

  /** Plots each exemplar under the measure with which it won most often. */
  String ofExemplars(List<Exemplar> exemplars) {
    List<Decision> all =
        IntStream.range(0, explanation.trees())
            .mapToObj(explanation::path)
            .flatMap(List::stream)
            .toList();
    return of(exemplars.stream().map(exemplar -> typical(exemplar, all)).toList());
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

  /** Plots the nearest exemplar at each of some splits. */
  String of(List<Decision> decisions) {
    List<Decision> plotted = decisions.stream().limit(MOST_PLOTS).toList();
    return Html.note(
            "Blue is the series and orange the training series. Grey lines are a sample of the"
                + " time steps that the measure pairs; ddtw, dwdtw, dadtw and dlcss pair by slope"
                + " instead of by value."
                + (plotted.size() < decisions.size()
                    ? " Only the first " + MOST_PLOTS + " are plotted."
                    : ""))
        + div("figures alignments", each(plotted, this::figure));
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
    String name = "Row " + exemplar.row() + ", label " + ChartPage.quoted(exemplar.label());
    List<String> lines = new ArrayList<>();
    lines.add(
        "Won " + Formats.count(exemplar.splitsWon(), "split", "splits") + ". This one measures by");
    lines.add(Formats.shortened(describe(decision, series.channels()), LONGEST_MEASURE));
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
}
