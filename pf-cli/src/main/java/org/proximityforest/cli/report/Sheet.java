package org.proximityforest.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.statistics.Comparison;
import org.proximityforest.study.internal.statistics.Duel;
import org.proximityforest.study.internal.statistics.SignedRanks;

/** A table of the report, for the terminal and the page alike: names, then columns of figures. */
record Sheet(List<String> header, List<Row> rows) {
  record Row(String name, List<Cell> cells) {}

  record Cell(String text, double value, boolean bold) {
    static Cell of(String text, double value) {
      return new Cell(text, value, false);
    }

    static Cell count(int count) {
      return of(Integer.toString(count), count);
    }

    static Cell accuracy(Column column, String dataset, boolean best) {
      double accuracy = column.accuracy(dataset);
      double deviation = column.deviation(dataset);
      String spread = Double.isNaN(deviation) ? "" : " ± " + Formats.share(deviation);
      return new Cell(Formats.share(accuracy) + spread, accuracy, best);
    }

    static Cell seconds(double seconds) {
      return of(Double.isNaN(seconds) ? "-" : Formats.seconds(seconds), seconds);
    }
  }

  static Sheet ofDatasets(Findings findings, IntFunction<String> name) {
    List<String> header = new ArrayList<>(List.of("Dataset"));
    IntStream.range(0, findings.size()).mapToObj(name).forEach(header::add);
    List<Row> rows = new ArrayList<>();
    for (String dataset : findings.summary().datasets()) {
      List<Column> columns = findings.summary().columns();
      ToDoubleFunction<Column> compared = column -> column.unrounded(dataset, columns);
      double best =
          columns.stream().mapToDouble(compared).filter(v -> !Double.isNaN(v)).max().orElseThrow();
      List<Cell> cells =
          columns.stream()
              .map(
                  c ->
                      Cell.accuracy(
                          c, dataset, SignedRanks.difference(compared.applyAsDouble(c), best) == 0))
              .toList();
      rows.add(new Row(dataset, cells));
    }
    return new Sheet(header, rows);
  }

  static Sheet ofClassifiers(Findings findings, IntFunction<String> name) {
    Comparison comparison = findings.comparison();
    List<Row> rows = new ArrayList<>();
    for (int c = 0; c < findings.size(); c++) {
      List<Cell> cells =
          List.of(
              Cell.of(Formats.share(comparison.mean(c)), comparison.mean(c)),
              Cell.of(Formats.decimal(comparison.meanRank(c), 2), comparison.meanRank(c)),
              Cell.count(comparison.timesBest(c)),
              Cell.seconds(findings.trainSeconds(c)),
              Cell.seconds(findings.testSeconds(c)));
      rows.add(new Row(name.apply(c), cells));
    }
    return new Sheet(
        List.of("Classifier", "Mean accuracy", "Mean rank", "Best on", "Train CPU", "Test CPU"),
        rows);
  }

  static Sheet ofPairs(Findings findings, IntFunction<String> name) {
    List<String> header = List.of("Pair", "Wins", "Ties", "Losses", "Wilcoxon p", "Holm p");
    int figures = findings.size() > 2 ? 5 : 4;
    List<Row> rows = new ArrayList<>();
    for (Duel duel : findings.comparison().duels()) {
      SignedRanks test = duel.test();
      List<Cell> cells =
          List.of(
              Cell.count(test.wins()),
              Cell.count(test.ties()),
              Cell.count(test.losses()),
              new Cell(
                  Findings.p(test.p()), test.p(), findings.size() == 2 && duel.isSignificant()),
              new Cell(Findings.p(duel.holmP()), duel.holmP(), duel.isSignificant()));
      String pair = name.apply(duel.first()) + " vs " + name.apply(duel.second());
      rows.add(new Row(pair, cells.subList(0, figures)));
    }
    return new Sheet(header.subList(0, figures + 1), rows);
  }
}
