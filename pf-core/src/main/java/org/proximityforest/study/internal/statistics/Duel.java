package org.proximityforest.study.internal.statistics;

/**
 * One classifier against another, within a comparison of two or more.
 *
 * @param first the position of the classifier whose wins are counted
 * @param second the position of its rival
 * @param holmP the p-value after Holm's correction over all pairs, if the comparison makes it
 */
public record Duel(int first, int second, SignedRanks test, double holmP) {
  /** The significance level. */
  public static final double ALPHA = 0.05;

  /** With fewer differences the test cannot reach the level. */
  public static final int FEWEST_DIFFERENCES = 6;

  /** Returns whether enough datasets differ for the test to decide anything. */
  public boolean isTestable() {
    return test.wins() + test.losses() >= FEWEST_DIFFERENCES;
  }

  /** Returns whether the two differ significantly. */
  public boolean isSignificant() {
    return holmP < ALPHA;
  }

  /** Returns whether the first is significantly more accurate. */
  public boolean isWon() {
    return isSignificant() && test.winRanks() > test.lossRanks();
  }

  /** Returns the same duel from the other side. */
  public Duel reversed() {
    return new Duel(second, first, test.reversed(), holmP);
  }
}
