package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Doubles;

/** How far a view's number may go. A ridge can go wild on an odd series. */
public record TargetRange(double least, double greatest) {

  /** In ranges of the training targets, on either side of them. */
  private static final double REACH = 0.25;

  public static TargetRange around(double[] numbers) {
    double reach = REACH * (Doubles.max(numbers) - Doubles.min(numbers));
    return new TargetRange(Doubles.min(numbers) - reach, Doubles.max(numbers) + reach);
  }

  public double limit(double number) {
    return Math.max(least, Math.min(greatest, number));
  }
}
