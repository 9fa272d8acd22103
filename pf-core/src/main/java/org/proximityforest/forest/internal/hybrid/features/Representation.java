package org.proximityforest.forest.internal.hybrid.features;

/** The forms of a channel that features are taken from. Model files hold their positions. */
public enum Representation {
  VALUES,
  /** The mean of each five steps. */
  SMOOTH,
  DIFFERENCE,
  SMOOTH_DIFFERENCE,
  ABSOLUTE_DIFFERENCE,
  SECOND_DIFFERENCE,
  /**
   * The roots of the magnitudes of the discrete Fourier transform, in which weak frequencies still
   * show.
   */
  SPECTRUM,
  /**
   * The values with their own mean 0 and deviation 1, which takes the scatter out of a spectrum.
   */
  STANDARDISED;

  /** Returns its length for a channel of this length. */
  int length(int steps) {
    return switch (this) {
      case VALUES, SMOOTH, STANDARDISED -> steps;
      case DIFFERENCE, SMOOTH_DIFFERENCE, ABSOLUTE_DIFFERENCE -> steps - 1;
      case SECOND_DIFFERENCE -> steps - 2;
      case SPECTRUM -> steps / 2 + 1;
    };
  }

  /** Returns whether neighbouring steps are usually alike. */
  boolean isSmooth() {
    return this == VALUES || this == SMOOTH || this == SMOOTH_DIFFERENCE;
  }
}
