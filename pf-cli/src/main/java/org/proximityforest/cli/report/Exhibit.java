package org.proximityforest.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.report.BarChart.Bar;
import org.proximityforest.cli.report.Figures.Figure;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.paper.Claim;
import org.proximityforest.study.internal.paper.Outcome;
import org.proximityforest.study.internal.statistics.Duel;

/** The figure and the words for the outcome of one of the paper's claims. */
final class Exhibit {
  final Outcome outcome;
  final Claim claim;
  private final Findings findings;

  Exhibit(Outcome outcome) {
    this.outcome = outcome;
    claim = outcome.claim();
    findings =
        new Findings(outcome.summary(), outcome.summary().commonDatasets(), outcome.comparison());
  }

  /** Returns nothing for a claim that has a {@link #table} in its place. */
  Optional<Figure> figure() {
    Optional<Svg> drawing =
        switch (claim.kind()) {
          case MORE_ACCURATE, ALIKE, NO_WINNER ->
              Optional.of(
                  findings.size() == 2
                      ? ScatterPlot.draw(findings, outcome.duels().get(0))
                      : RankDiagram.draw(findings));
          case BEST_VARIES ->
              Optional.of(
                  bars(
                      findings.comparison()::timesBest,
                      Formats::exact,
                      "Datasets on which it is best or tied"));
          case SLOWER_TO_TRAIN, SLOWER_TO_TEST ->
              Optional.of(
                  bars(this::seconds, time -> Formats.decimal(time, 3), "Processor seconds"));
          case BEATS_RIVALS -> Optional.empty();
        };
    return drawing.map(svg -> new Figure(claim.id() + ".svg", svg.markup(claim.heading())));
  }

  private Svg bars(IntToDoubleFunction value, DoubleFunction<String> figure, String axisTitle) {
    List<Bar> bars =
        entries()
            .mapToObj(
                c ->
                    new Bar(
                        findings.name(c),
                        value.applyAsDouble(c),
                        figure.apply(value.applyAsDouble(c))))
            .toList();
    return BarChart.draw(claim.heading(), bars, axisTitle);
  }

  Sheet table() {
    Summary all = outcome.summary();
    Summary listed =
        new Summary(
            all.columns(), findings.datasets(), all.resampleIds(), all.noise(), all.notes());
    return Sheet.ofDatasets(Findings.of(listed), findings::name);
  }

  /** Returns what we found, in a sentence or two. */
  String result() {
    return switch (claim.kind()) {
      case MORE_ACCURATE, ALIKE, NO_WINNER ->
          (findings.size() == 2 ? pair() : significantPairs("more accurate")) + shortfall();
      case BEST_VARIES -> variety();
      case SLOWER_TO_TRAIN, SLOWER_TO_TEST ->
          significantPairs("slower") + " " + ratios() + shortfall();
      case BEATS_RIVALS ->
          "Of the six, PF⁺ was run on %s, and beats all four on %s. They were picked as the published run's wins, and a forest is random, so a new run can be expected to win fewer."
              .formatted(outcome.datasets(), findings.comparison().timesSoleBest(0));
    };
  }

  private String pair() {
    Duel duel = outcome.duels().get(0);
    return "%s has %s; %s. Mean accuracy %s against %s."
        .formatted(
            findings.name(duel.first()),
            Findings.tally(duel.test()),
            findings.significance(duel),
            Formats.share(findings.comparison().mean(duel.first())),
            Formats.share(findings.comparison().mean(duel.second())));
  }

  private String significantPairs(String relation) {
    List<Duel> duels = outcome.duels();
    List<String> found =
        duels.stream()
            .filter(Duel::isSignificant)
            .map(duel -> duel.isWon() ? duel : duel.reversed())
            .map(
                duel ->
                    "%s is %s than %s (p = %s)"
                        .formatted(
                            findings.name(duel.first()),
                            relation,
                            findings.name(duel.second()),
                            Findings.p(duel.test().p())))
            .toList();
    if (found.isEmpty()) {
      double least = duels.stream().mapToDouble(duel -> duel.test().p()).min().orElseThrow();
      return "None of the claim's %s pairs differs significantly; the least p is %s."
          .formatted(duels.size(), Findings.p(least));
    }
    return "The difference is significant in %s of the claim's %s pairs: %s."
        .formatted(found.size(), duels.size(), String.join("; ", found));
  }

  private String shortfall() {
    return outcome.isTestable()
        ? ""
        : " A test needs at least " + Duel.FEWEST_DIFFERENCES + " datasets.";
  }

  private String variety() {
    int most = entries().map(findings.comparison()::timesBest).max().orElseThrow();
    return "Of the %s exponents, %s beat all the others on some dataset. None is best, or tied for it, on more than %s of %s."
        .formatted(findings.size(), outcome.soleWinners(), most, outcome.datasets());
  }

  /** The last entry is γ = 2. */
  private String ratios() {
    double usual = seconds(findings.size() - 1);
    return usual == 0
        ? "The times are too short to measure."
        : "All five take "
            + Formats.decimal(entries().mapToDouble(this::seconds).sum() / usual, 1)
            + " times as long as γ = 2.";
  }

  private double seconds(int entry) {
    return Arrays.stream(outcome.seconds(findings.column(entry))).sum();
  }

  private IntStream entries() {
    return IntStream.range(0, findings.size());
  }
}
