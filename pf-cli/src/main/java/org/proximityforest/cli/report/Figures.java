package org.proximityforest.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.report.BarChart.Bar;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.FileNames;
import org.proximityforest.study.internal.statistics.Duel;

/** Decides which figures a report has, and what they and their files are called. */
final class Figures {
  private static final int MOST_FOR_ALL_PAIRS = 6;

  record Figure(String file, String markup) {}

  record Section(String heading, String explanation, List<Figure> figures) {}

  private final Findings findings;
  private final List<String> fileNames = new ArrayList<>();

  private Figures(Findings findings) {
    this.findings = findings;
  }

  static List<Section> of(Findings findings) {
    Figures figures = new Figures(findings);
    Stream<Section> contests =
        findings.size() == 1
            ? Stream.of()
            : Stream.of(figures.pairs(), figures.ranks(), figures.best());
    return Stream.concat(contests, Stream.of(figures.gammas(), figures.measures(), figures.time()))
        .filter(section -> !section.figures().isEmpty())
        .toList();
  }

  private Section pairs() {
    boolean all = findings.size() <= MOST_FOR_ALL_PAIRS;
    List<Duel> duels =
        all
            ? findings.comparison().duels()
            : findings.comparison().duelsOf(findings.comparison().ranking().get(0));
    return new Section(
        "Dataset by dataset",
        "A dot is a dataset: hover over it for its name. Wins and losses are those of the classifier"
            + " on the vertical axis."
            + (all ? "" : " The best by mean rank meets each of the others."),
        duels.stream().map(this::scatter).toList());
  }

  private Figure scatter(Duel duel) {
    String first = findings.name(duel.first());
    String second = findings.name(duel.second());
    return figure(
        "scatter-" + first + "-vs-" + second,
        "Accuracy of " + first + " against " + second,
        ScatterPlot.draw(findings, duel));
  }

  private Section ranks() {
    return new Section(
        "Critical difference",
        "Classifiers with dots on the same line do not differ significantly (Wilcoxon signed ranks"
            + " with Holm's correction, at "
            + Duel.ALPHA
            + ").",
        List.of(figure("critical-difference", "Mean ranks", RankDiagram.draw(findings))));
  }

  private Section best() {
    String heading = "Highest test accuracy";
    List<Bar> bars = IntStream.range(0, findings.size()).mapToObj(this::timesBest).toList();
    return new Section(
        "How often each was best",
        "A dataset counts for every classifier that shares its highest accuracy.",
        List.of(figure("best", heading, BarChart.draw(heading, bars, "Datasets"))));
  }

  private Bar timesBest(int classifier) {
    int count = findings.comparison().timesBest(classifier);
    return new Bar(findings.name(classifier), count, Integer.toString(count));
  }

  private Section gammas() {
    return new Section(
        "How often each γ was chosen",
        "For a forest, the share of its splits that have an exponent; for a nearest neighbour, of"
            + " its models. Every dataset weighs the same.",
        choices("gammas", c -> c.gammaShares(findings.datasets()), g -> "γ = " + Gammas.format(g)));
  }

  private Section measures() {
    return new Section(
        "How often each measure was chosen",
        "The share of a forest's splits. Every dataset weighs the same.",
        choices("measures", c -> c.measureShares(findings.datasets()), measure -> measure));
  }

  /** Returns a chart for each classifier that chose in more than one way. */
  private <K> List<Figure> choices(
      String kind, Function<Column, Map<K, Double>> sharesOf, Function<K, String> nameOf) {
    List<Figure> figures = new ArrayList<>();
    for (Column column : findings.summary().columns()) {
      List<Bar> bars = new ArrayList<>();
      sharesOf
          .apply(column)
          .forEach(
              (key, share) ->
                  bars.add(
                      new Bar(nameOf.apply(key), 100 * share, Formats.decimal(100 * share, 1))));
      if (bars.size() > 1) {
        Svg chart = BarChart.draw(column.name(), bars, "Share of choices (%)");
        figures.add(
            figure(kind + "-" + column.name(), "The " + kind + " of " + column.name(), chart));
      }
    }
    return figures;
  }

  private Section time() {
    String heading = "Accuracy against time";
    return new Section(
        heading,
        "The time is for one run on every dataset, summed over threads.",
        List.of(figure("accuracy-time", heading, TimePlot.draw(findings))));
  }

  private Figure figure(String name, String description, Svg svg) {
    String file = FileNames.safe(name, fileNames);
    fileNames.add(file);
    return new Figure(file + ".svg", svg.markup(description));
  }
}
