package org.proximityforest.data.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * How the rows or samples of any format become series.
 *
 * @param isLive whether each answer is awaited as its rows arrive, so that reading must not run
 *     ahead
 * @param windowSize 0 unless recordings are cut into windows
 * @param maxGap the longest pause within a recording, or 0 for any
 * @param keepsTimes whether intervals or other sensors are to be matched with the time steps
 * @param dayFirst the order of dates such as 01/02/2024, or null if that is open
 * @param isListed whether a file of labels or groups goes with it
 */
public record SeriesPlan(
    Purpose purpose,
    boolean isLive,
    int windowSize,
    int windowStep,
    double maxGap,
    boolean splitsAtBlankLines,
    boolean keepsTimes,
    @Nullable Boolean dayFirst,
    boolean isListed,
    LabelKind labels) {
  private static final int SAMPLE_ROWS = 1_000;

  public boolean cutsWindows() {
    return windowSize > 0;
  }

  /** Returns whether a recording is handed out step by step, and not as a whole. */
  public boolean readsSteps() {
    return cutsWindows() || keepsTimes || maxGap > 0 || splitsAtBlankLines;
  }

  /** Returns how many rows planners may see. A live stream may pause after its first window. */
  public int sampleRows() {
    return isLive ? Math.min(SAMPLE_ROWS, Math.max(2, windowSize)) : SAMPLE_ROWS;
  }
}
