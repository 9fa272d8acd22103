package org.proximityforest.internal.preprocessing;

import org.proximityforest.data.DataException;

/** Refuses data whose values lie so close together that all their costs would round to about 0. */
public final class Underflow {
  /** The smallest number is 2⁻¹⁰⁷⁴, so this leaves the costs of lesser differences a few digits. */
  private static final double MIN_COST_EXPONENT = -1040;

  private Underflow() {}

  /** Takes signals with the same channels, and the largest exponent of their costs. */
  public static void check(Signal[] signals, double gamma) {
    double widest = 0;
    for (int c = 0; signals.length > 0 && c < signals[0].channels(); c++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (Signal signal : signals) {
        for (double value : signal.channel(c)) {
          least = Math.min(least, value);
          greatest = Math.max(greatest, value);
        }
        widest = Math.max(widest, greatest - least);
        if (widest > 0 && gamma * Math.getExponent(widest) >= MIN_COST_EXPONENT) {
          return;
        }
      }
    }
    if (widest > 0) {
      throw new DataException(
          "the values differ by at most "
              + widest
              + ", so little that their costs would round to 0; scale them up, or train with `normalize=z`");
    }
  }
}
