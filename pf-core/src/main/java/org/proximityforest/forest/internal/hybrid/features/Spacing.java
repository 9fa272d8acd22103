package org.proximityforest.forest.internal.hybrid.features;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;

/** How many of a series' windows its shapelets and words look at. */
public enum Spacing {
  /** Every one. */
  DENSE,
  /**
   * Fewer, where neighbouring windows say much the same. Convolutions stay dense, and so do
   * shapelets of differences and spectra: striding those cost accuracy.
   */
  STRIDED;

  /** Fewer windows than this would make their counts noisy. */
  private static final int LEAST_WINDOWS = 50;

  private static final int LONGEST_STRIDE = 5;

  /** Enough values for the few Fourier coefficients that make a word. */
  private static final int LEAST_RUNS = 16;

  /** Returns the steps from one window to the next, for shapelets on so many steps. */
  int stride(Taps taps, int steps) {
    if (this == DENSE || !taps.representation().isSmooth()) {
      return 1;
    }
    int stride = Math.max(1, Ints.min(LONGEST_STRIDE, taps.dilation(), steps / LEAST_WINDOWS));
    // With a common factor, no window would ever hold some of the steps.
    while (IntMath.gcd(stride, taps.dilation()) > 1) {
      stride--;
    }
    return stride;
  }

  /** Returns how many of the steps may be averaged into one, for words of a window so long. */
  int run(int window, int steps) {
    return this == DENSE ? 1 : Math.max(1, Math.min(window / LEAST_RUNS, steps / LEAST_WINDOWS));
  }
}
