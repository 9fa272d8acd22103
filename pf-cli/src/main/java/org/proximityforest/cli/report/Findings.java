package org.proximityforest.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.statistics.Comparison;
import org.proximityforest.study.internal.statistics.Duel;
import org.proximityforest.study.internal.statistics.SignedRanks;

/**
 * A study's statistics, and the words for them.
 *
 * @param datasets those on which the statistics rest
 */
record Findings(Summary summary, List<String> datasets, Comparison comparison) {
  private static final int MOST_NAMED_RIVALS = 4;

  static Findings of(Summary summary) {
    return new Findings(summary, summary.commonDatasets(), summary.compare());
  }

  int size() {
    return summary.columns().size();
  }

  Column column(int classifier) {
    return summary.columns().get(classifier);
  }

  String name(int classifier) {
    return column(classifier).name();
  }

  double trainSeconds(int classifier) {
    return column(classifier).trainSeconds(datasets);
  }

  double testSeconds(int classifier) {
    return column(classifier).testSeconds(datasets);
  }

  String title() {
    return switch (size()) {
      case 1 -> name(0);
      case 2 -> name(1) + " against " + name(0);
      default -> size() + " classifiers compared";
    };
  }

  /** Returns what was run, such as {@code 46 datasets, one split each}. */
  String scope() {
    IntSummaryStatistics resamples = summary.resamples();
    String fewest = resamples.getMin() == resamples.getMax() ? "" : resamples.getMin() + " to ";
    String noise = BigDecimal.valueOf(summary.noise()).stripTrailingZeros().toPlainString();
    return Formats.count(datasets.size(), "dataset", "datasets")
        + (resamples.getMax() == 1
            ? ", one split each"
            : ", means of " + fewest + resamples.getMax() + " resamples ± their standard deviation")
        + (summary.noise() == 0 ? "" : ", with noise of " + noise + " standard deviations");
  }

  /** Returns the outcome in one sentence. */
  String verdict() {
    return switch (size()) {
      case 1 -> name(0) + " has a mean accuracy of " + Formats.share(comparison.mean(0)) + ".";
      case 2 -> verdictOnPair();
      default -> verdictOnMany();
    };
  }

  private String verdictOnPair() {
    Duel duel = comparison.duels().get(0);
    if (duel.reversed().isWon()) {
      duel = duel.reversed();
    }
    String first = name(duel.first());
    String second = name(duel.second());
    if (!duel.isTestable()) {
      return "%s against %s has %s: too few to tell them apart, which takes at least %s datasets that differ."
          .formatted(first, second, tally(duel.test()), Duel.FEWEST_DIFFERENCES);
    }
    String finding =
        duel.isWon() ? "is significantly more accurate than" : "does not differ significantly from";
    return "%s %s %s (%s; %s)."
        .formatted(first, finding, second, tally(duel.test()), significance(duel));
  }

  private String verdictOnMany() {
    int best = comparison.ranking().get(0);
    boolean shared = comparison.meanRank(comparison.ranking().get(1)) == comparison.meanRank(best);
    List<String> beaten =
        comparison.duelsOf(best).stream()
            .filter(Duel::isWon)
            .map(duel -> name(duel.second()))
            .toList();
    String rivals =
        beaten.size() == size() - 1
            ? "all the others"
            : beaten.size() > MOST_NAMED_RIVALS
                ? beaten.size() + " of the other " + (size() - 1)
                : listed(beaten);
    return "%s %s the best mean rank (%s) %s (Wilcoxon with Holm's correction, at %s)."
        .formatted(
            name(best),
            shared ? "shares" : "has",
            Formats.decimal(comparison.meanRank(best), 2),
            beaten.isEmpty()
                ? "but is not significantly more accurate than any other"
                : "and is significantly more accurate than " + rivals,
            Duel.ALPHA);
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  static String tally(SignedRanks test) {
    return String.join(
        ", ",
        Formats.count(test.wins(), "win", "wins"),
        Formats.count(test.ties(), "tie", "ties"),
        Formats.count(test.losses(), "loss", "losses"));
  }

  String significance(Duel duel) {
    String remark = size() > 2 ? " (Holm " + p(duel.holmP()) + ")" : "";
    return "p = "
        + p(duel.test().p())
        + (duel.isTestable() ? remark : " (too few datasets differ)");
  }

  /** Returns three significant digits. */
  static String p(double p) {
    return p < 1e-4
        ? String.format(Locale.ROOT, "%.2e", p).replace("e-0", "e-")
        : new BigDecimal(p, new MathContext(3)).toPlainString();
  }
}
