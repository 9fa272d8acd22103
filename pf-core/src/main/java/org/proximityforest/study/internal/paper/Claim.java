package org.proximityforest.study.internal.paper;

import java.util.List;

/**
 * One of the paper's figures, and what the paper concludes from it.
 *
 * @param id names the figure's file
 * @param text the conclusion, in our own words
 * @param ahead the positions of the entries that are said to be more accurate, or to take longer
 * @param behind the positions of those that they are set against
 */
public record Claim(
    String id,
    String heading,
    String text,
    double noise,
    List<Entry> entries,
    Kind kind,
    List<Integer> ahead,
    List<Integer> behind) {

  /** What a claim says of its entries. */
  public enum Kind {
    /** Each of those ahead is significantly more accurate than each of those behind. */
    MORE_ACCURATE,
    /** No two differ significantly. */
    ALIKE,
    /** None is significantly more accurate than all the others. */
    NO_WINNER,
    /** Which is the most accurate depends on the dataset. */
    BEST_VARIES,
    /** Each of those ahead takes significantly longer to train than each of those behind. */
    SLOWER_TO_TRAIN,
    /** The same, to test. */
    SLOWER_TO_TEST,
    /**
     * The only entry beats the published rivals on every dataset for which the paper lists them.
     */
    BEATS_RIVALS
  }
}
