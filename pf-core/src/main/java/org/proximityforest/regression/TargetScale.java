package org.proximityforest.regression;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/** Brings targets of any size to mean 0 and deviation 1, and back. */
final class TargetScale {

  /** Scaling by a power of 2 is exact, and keeps squares in range. */
  private final int exponent;

  private final double mean;
  private final double deviation;

  TargetScale(double[] targets) {
    exponent = Math.getExponent(Math.max(Doubles.max(targets), -Doubles.min(targets)));
    // Counting from the first makes the deviation of constant targets exactly 0.
    double first = Math.scalb(targets[0], -exponent);
    double shift = 0;
    for (double target : targets) {
      shift += Math.scalb(target, -exponent) - first;
    }
    mean = first + shift / targets.length;
    double squares = 0;
    for (double target : targets) {
      double gap = Math.scalb(target, -exponent) - mean;
      squares += gap * gap;
    }
    deviation = Math.sqrt(squares / targets.length);
  }

  double[] standardized(double[] targets) {
    return Arrays.stream(targets)
        .map(target -> deviation == 0 ? 0 : (Math.scalb(target, -exponent) - mean) / deviation)
        .toArray();
  }

  double target(double standardized) {
    return unscaled(mean + deviation * standardized);
  }

  /** Does the same for a difference between two. */
  double difference(double standardized) {
    return unscaled(deviation * standardized);
  }

  private double unscaled(double scaled) {
    return Doubles.constrainToRange(
        Math.scalb(scaled, exponent), -Double.MAX_VALUE, Double.MAX_VALUE);
  }
}
