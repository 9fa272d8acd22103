package org.proximityforest.distances.internal.batches;

import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.kernels.Grid;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * How far a screen's distance can be from the exact one: each is at most {@code factor} times the
 * other, plus {@code margin}. What holds for every path holds for the cheapest.
 *
 * <p><b>In 32 bits.</b> Rounding the series moves each difference d by at most δ = 2⁻²³ ·
 * magnitude. For γ ≤ 1, (d + δ)^γ ≤ d^γ + δ^γ. For γ in (1, 2], convexity gives (d + δ)^γ ≤ (1 + η)
 * d^γ + (1 + 1/η)^(γ − 1) δ^γ for any η > 0. A path has at most n + m such terms. The error of an
 * estimated power is relative to its term, and all other roundings, fused or not, are relative to
 * sums that are not negative.
 *
 * <p>For γ below 1, where δ^γ is largest, the mean magnitude can stand in. Each term of a warping
 * path takes a new value v of one series, and its partner is within d of it, so d moves by at most
 * 2⁻²³ · |v| and a tiny share of itself. As the power is concave, those terms sum to no more than
 * if each |v| were its series' mean.
 *
 * <p><b>In 64 bits.</b> The differences are the exact kernel's own, so no weight has an error to
 * magnify. With no tiny values a difference is 0 or at least 2⁻⁶⁵², and its estimated power is 0 or
 * has a relative error. So has every rounding but that of a weighted term that underflows, which
 * loses less than the least normal number.
 *
 * <p><b>Counting comparisons,</b> as LCSS does. Rounding the series, d and ε moves ε − d by at most
 * δ + 2⁻²³ · ε, and a tiny share of itself. If every comparison had more room than that, all came
 * out as the exact kernel's, and so did the count, which 32 bits hold exactly. Otherwise nothing is
 * known.
 */
final class Tolerance {
  private static final double ROUNDING = 0x1p-24;
  private static final double ETA = 0x1p-12;

  /** The error of the generator's {@code Estimates}. */
  private static final double POWER_ERROR = 1.05e-3;

  /** More than can be lost in one step to underflow. */
  private static final double UNDERFLOW = 0x1p-110;

  /** Beyond this length the roundings add up to more than a screen can use. */
  private static final int MAX_LENGTH = 20_000;

  /** Keeps the sum of a path's squares far from 32-bit overflow. */
  private static final double MAX_MAGNITUDE = 1e12;

  // A new tolerance is that of an exact batch.
  private double factor = 1;
  private double inverse = 1;
  private double margin;
  private double roomNeeded = -1;

  private @Nullable Measure setFor;
  private @Nullable Extent extentSetFor;

  /** Returns the lanes of the measure's screen, or exact ones if no proof covers the series. */
  static Lanes lanesFor(Measure measure, Extent extent) {
    Exponent exponent = Exponent.of(measure.gamma());
    if (extent.length() > MAX_LENGTH
        || measure.reach(extent.magnitude()) > MAX_MAGNITUDE
        || measure.constant() > MAX_MAGNITUDE * MAX_MAGNITUDE) {
      return Lanes.DOUBLE;
    } else if (Lanes.FLOAT.hasKernel(measure.kind(), exponent)) {
      return Lanes.FLOAT;
    }
    return Lanes.DOUBLE_SCREEN.hasKernel(measure.kind(), exponent) && !extent.hasTinyValues()
        ? Lanes.DOUBLE_SCREEN
        : Lanes.DOUBLE;
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut: a search asks again for each batch.
  void set(Lanes lanes, Measure measure, Extent extent) {
    if (lanes == Lanes.DOUBLE || (measure == setFor && extent == extentSetFor)) {
      return;
    }
    setFor = measure;
    extentSetFor = extent;
    double gamma = measure.gamma();
    int steps = 2 * extent.length() + 2;
    double magnitude = gamma < 1 ? extent.meanMagnitude() : measure.reach(extent.magnitude());
    double delta = 2 * ROUNDING * magnitude + UNDERFLOW;
    if (measure.kind().countsComparisons()) {
      factor = 1;
      inverse = 1;
      margin = 0;
      roomNeeded = 1.1 * (delta + 2 * ROUNDING * measure.parameter());
      return;
    }
    double relative = gamma == 1 || gamma == 2 ? 0 : POWER_ERROR;
    double termMargin = Double.MIN_NORMAL;
    if (lanes == Lanes.FLOAT) {
      termMargin =
          UNDERFLOW
              + (gamma > 1
                  ? delta * Math.pow(delta * (1 + 1 / ETA), gamma - 1)
                  : Math.pow(delta, gamma));
      relative += (2 * steps + 16) * ROUNDING + (gamma > 1 ? ETA : 0);
    }
    // The tenth covers the products of these small errors, and all rounding in 64 bits.
    factor = 1 + 1.1 * relative;
    inverse = 1 / factor;
    margin = 1.1 * steps * termMargin;
    roomNeeded = -1;
  }

  /** Returns whether the bounds hold for a lane, given the least room that its comparisons had. */
  boolean covers(Grid grid, int lane) {
    return roomNeeded < 0 || grid.get(Grid.CLOSEST_CALLS, lane) > roomNeeded;
  }

  /** Returns the most that the other distance can be. */
  double above(double distance) {
    return distance * factor + margin;
  }

  /** Returns the least that the other distance can be. */
  double below(double distance) {
    return distance > margin ? (distance - margin) * inverse : 0;
  }
}
