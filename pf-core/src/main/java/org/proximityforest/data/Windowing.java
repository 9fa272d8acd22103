package org.proximityforest.data;

import org.proximityforest.data.internal.reading.Limits;

/**
 * How a continuous recording is cut into series.
 *
 * @param size the time steps in a window
 * @param step the time steps from the start of one window to the start of the next
 * @since 1.1
 */
public record Windowing(int size, int step) {
  /**
   * Checks the numbers.
   *
   * @param size from 1 to 1,000,000
   * @param step 1 or more. Below the size, windows overlap
   * @throws IllegalArgumentException if either is out of range
   */
  public Windowing {
    if (size < 1 || size > Limits.SERIES_LENGTH) {
      throw new IllegalArgumentException(
          "`windowSize` must be from 1 to " + Limits.SERIES_LENGTH + ", but is " + size);
    }
    if (step < 1) {
      throw new IllegalArgumentException("`windowStep` must be at least 1, but is " + step);
    }
  }
}
