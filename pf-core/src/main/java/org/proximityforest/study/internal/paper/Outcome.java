package org.proximityforest.study.internal.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.statistics.Comparison;
import org.proximityforest.study.internal.statistics.Duel;

/**
 * A claim with the results that test it.
 *
 * @param summary the claim's entries in their order, and then any published rivals
 */
public record Outcome(Claim claim, Summary summary) {
  /** Returns the statistics on what the claim is about. As in the paper, each test stands alone. */
  public Comparison comparison() {
    return switch (claim.kind()) {
      case SLOWER_TO_TRAIN, SLOWER_TO_TEST ->
          Comparison.of(summary.columns().stream().map(this::seconds).toArray(double[][]::new))
              .uncorrected();
      default -> summary.compare().uncorrected();
    };
  }

  /** Returns the time on each dataset, of the stage that the claim is about. */
  public double[] seconds(Column column) {
    boolean training = claim.kind() == Claim.Kind.SLOWER_TO_TRAIN;
    return summary.commonDatasets().stream()
        .map(List::of)
        .mapToDouble(
            dataset -> training ? column.trainSeconds(dataset) : column.testSeconds(dataset))
        .toArray();
  }

  /** Returns the pairs that the claim is about, each from the side of the one said to be ahead. */
  public List<Duel> duels() {
    Comparison comparison = comparison();
    return claim.ahead().isEmpty()
        ? comparison.duels()
        : claim.ahead().stream()
            .flatMap(first -> claim.behind().stream().map(second -> comparison.duel(first, second)))
            .toList();
  }

  /** Returns whether there are enough datasets for a test to find a difference. */
  public boolean isTestable() {
    return datasets() >= Duel.FEWEST_DIFFERENCES;
  }

  public int datasets() {
    return summary.commonDatasets().size();
  }

  /** Returns how many of the entries are more accurate than all others on some dataset. */
  public int soleWinners() {
    Comparison comparison = comparison();
    return (int) entries().filter(entry -> comparison.timesSoleBest(entry) > 0).count();
  }

  /**
   * A claim that nothing differs does not hold merely because there were too few datasets to fail
   * it.
   */
  public Verdict verdict() {
    Comparison comparison = comparison();
    List<Duel> duels = duels();
    return switch (claim.kind()) {
      case MORE_ACCURATE, SLOWER_TO_TRAIN, SLOWER_TO_TEST ->
          Verdict.of(
              duels.stream().anyMatch(duel -> duel.reversed().isWon()),
              duels.stream().allMatch(Duel::isWon));
      case ALIKE -> Verdict.of(duels.stream().anyMatch(Duel::isSignificant), isTestable());
      case NO_WINNER ->
          Verdict.of(
              entries().anyMatch(entry -> comparison.duelsOf(entry).stream().allMatch(Duel::isWon)),
              isTestable());
      case BEST_VARIES ->
          Verdict.of(
              duels.stream().anyMatch(Duel::isTestable)
                  && entries().anyMatch(entry -> comparison.timesBest(entry) == datasets()),
              2 * soleWinners() > claim.entries().size());
      case BEATS_RIVALS ->
          Verdict.of(
              comparison.timesSoleBest(0) < datasets(), datasets() == PaperTable.RIVALS_DATASETS);
    };
  }

  private IntStream entries() {
    return IntStream.range(0, claim.entries().size());
  }
}
