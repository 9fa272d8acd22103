package org.proximityforest.distances.internal;

import org.jspecify.annotations.Nullable;

/**
 * How far a distance computed in 32 bits can be from the 64-bit one: each is at most {@code factor}
 * times the other, plus {@code margin}.
 *
 * <p>Rounding the series moves each difference d by at most δ = 2⁻²³ · magnitude. For γ ≤ 1, (d +
 * δ)^γ ≤ d^γ + δ^γ. For γ in (1, 2], convexity gives (d + δ)^γ ≤ (1 + η) d^γ + (1 + 1/η)^(γ − 1)
 * δ^γ for any η > 0. A path has at most n + m such terms, and all its other roundings are relative
 * to sums that are not negative. What holds for every path holds for the cheapest.
 */
final class Tolerance {
  private static final double ROUNDING = 0x1p-24;
  private static final double ETA = 0x1p-12;

  /** The error of the 32-bit power 2/3. */
  private static final double POWER_ERROR = 4e-4;

  /** More than can be lost in one step to underflow. */
  private static final double UNDERFLOW = 0x1p-120;

  /** Beyond this length the roundings add up to more than a screen can use. */
  private static final int MAX_LENGTH = 20_000;

  /** Keeps the sum of a path's squares far from 32-bit overflow. */
  private static final double MAX_MAGNITUDE = 1e12;

  // A new tolerance is that of an exact batch.
  private double factor = 1;
  private double margin;

  private @Nullable Measure setFor;
  private double magnitudeSetFor;
  private int lengthSetFor;

  /**
   * Returns whether the measure has a screen, and the series are within the limits of the proof.
   */
  static boolean exists(Measure measure, double magnitude, int length) {
    return FloatKernels.has(measure.kind(), Exponent.of(measure.gamma()))
        && length <= MAX_LENGTH
        && measure.reach(magnitude) <= MAX_MAGNITUDE
        && measure.constant() <= MAX_MAGNITUDE * MAX_MAGNITUDE;
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut: a search asks again for each batch.
  void set(Measure measure, double magnitude, int length) {
    if (measure != setFor || magnitude != magnitudeSetFor || length != lengthSetFor) {
      setFor = measure;
      magnitudeSetFor = magnitude;
      lengthSetFor = length;
      compute(measure, magnitude, length);
    }
  }

  private void compute(Measure measure, double magnitude, int length) {
    double gamma = measure.gamma();
    int steps = 2 * length + 2;
    double delta = 2 * ROUNDING * measure.reach(magnitude) + UNDERFLOW;
    double termMargin =
        gamma > 1 ? delta * Math.pow(delta * (1 + 1 / ETA), gamma - 1) : Math.pow(delta, gamma);
    double relative = (2 * steps + 16) * ROUNDING + (gamma > 1 ? ETA : 0);
    relative += Exponent.of(gamma) == Exponent.TWO_THIRDS ? POWER_ERROR : 0;
    // The tenth covers the products of these small errors.
    factor = 1 + 1.1 * relative;
    margin = 1.1 * steps * (termMargin + UNDERFLOW);
  }

  /** Returns the most that the other distance can be. */
  double above(double distance) {
    return distance * factor + margin;
  }

  /** Returns the least that the other distance can be. */
  double below(double distance) {
    return Math.max(0, (distance - margin) / factor);
  }
}
