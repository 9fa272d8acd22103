package org.proximityforest.distances;

import java.util.Map;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * The elastic distances between series x₁…xₙ and y₁…yₘ.
 *
 * <p>The point cost is d(u, v) = |u − v|^γ for any γ &gt; 0. It is exact up to rounding for γ of
 * 1/2, 1, 3/2 and 2, and within 1e-10 relative otherwise, subnormal numbers aside. No root is taken
 * of a total. Unless said otherwise D(0, 0) = 0, the other borders are ∞, and the distance is D(n,
 * m). A window w allows the cells with |i − j| ≤ max(w, |n − m|), so an alignment always exists.
 *
 * <p>Each method throws {@link IllegalArgumentException}, naming the parameter, for one that is out
 * of range, infinite or NaN.
 *
 * @since 1.0
 */
public final class Distances {
  /** The window that allows every cell. */
  public static final int NO_WINDOW = Measure.NO_WINDOW;

  private Distances() {}

  /**
   * Direct alignment, Σ d(xᵢ, yᵢ): DTW with window 0, and the squared Euclidean distance at γ = 2.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @return the distance
   */
  public static Distance direct(double gamma) {
    return dtw(gamma, 0);
  }

  /**
   * Dynamic time warping without a window.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @return the distance
   */
  public static Distance dtw(double gamma) {
    return dtw(gamma, NO_WINDOW);
  }

  /**
   * Dynamic time warping (Sakoe and Chiba, 1978): D(i, j) = d(xᵢ, yⱼ) + min{D(i−1, j−1), D(i−1, j),
   * D(i, j−1)}.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @param window the widest warp in time steps, or {@link #NO_WINDOW}
   * @return the distance
   */
  public static Distance dtw(double gamma, int window) {
    return of(Measure.dtw(gamma, window));
  }

  /**
   * Weighted DTW (Jeong and others, 2011): each cost is multiplied by 1 / (1 + exp(−g (|i − j| −
   * L/2))), where L = max(n, m) and the steepness g is 0 or more.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @param steepness g, 0 or more
   * @return the distance
   */
  public static Distance wdtw(double gamma, double steepness) {
    return of(Measure.wdtw(gamma, steepness));
  }

  /**
   * Amerced DTW (Herrmann and Webb, 2023): each step off the diagonal also costs the penalty.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @param penalty ω, 0 or more
   * @return the distance
   */
  public static Distance adtw(double gamma, double penalty) {
    return of(Measure.adtw(gamma, penalty));
  }

  /**
   * Edit distance with real penalty (Chen and Ng, 2004): D(i, j) = min{D(i−1, j−1) + d(xᵢ, yⱼ),
   * D(i−1, j) + d(xᵢ, gap), D(i, j−1) + d(yⱼ, gap)}. The borders are running sums of gap costs.
   *
   * @param gamma the exponent γ of the point cost, above 0
   * @param gap the value that a gap stands for
   * @param window the widest warp in time steps, or {@link #NO_WINDOW}
   * @return the distance
   */
  public static Distance erp(double gamma, double gap, int window) {
    return of(Measure.erp(gamma, gap, window));
  }

  /**
   * Longest common subsequence: 1 − K / min(n, m), where K is the most values that can be matched
   * in order. Two values match if |xᵢ − yⱼ| &lt; ε and the window allows the cell.
   *
   * @param epsilon ε, 0 or more
   * @param window the widest warp in time steps, or {@link #NO_WINDOW}
   * @return the distance
   */
  public static Distance lcss(double epsilon, int window) {
    return of(Measure.lcss(epsilon, window));
  }

  /**
   * Move-split-merge (Stefan and others, 2013). A move costs |xᵢ − yⱼ|. A split or a merge costs
   * {@code cost}, plus how far the value lies outside the range from its predecessor to its
   * partner.
   *
   * @param cost the cost of a split or a merge, 0 or more
   * @return the distance
   */
  public static Distance msm(double cost) {
    return of(Measure.msm(cost));
  }

  /**
   * Time warp edit distance (Marteau, 2009), with squared differences. A match costs (xᵢ − yⱼ)² +
   * (xᵢ₋₁ − yⱼ₋₁)² + 2ν|i − j|, and deleting xᵢ costs (xᵢ − xᵢ₋₁)² + ν + λ, with x₀ = y₀ = 0.
   *
   * @param nu the stiffness ν, 0 or more
   * @param lambda the cost λ of a deletion, 0 or more
   * @return the distance
   */
  public static Distance twe(double nu, double lambda) {
    return of(Measure.twe(nu, lambda));
  }

  /**
   * {@return the distance that has a {@linkplain Distance#name() name} and {@linkplain
   * Distance#parameters() parameters}} Every parameter but the window must be given.
   *
   * @param name such as {@code dtw}, or {@code ddtw} on the derivative
   * @param parameters the values by name
   * @throws IllegalArgumentException if the name is unknown, or a parameter is unknown, missing or
   *     out of range
   * @since 1.1
   */
  public static Distance named(String name, Map<String, Double> parameters) {
    for (Kind kind : Kind.values()) {
      if (name.equals(kind.id()) || name.equals("d" + kind.id())) {
        return new Distance(Measure.of(kind, parameters), !name.equals(kind.id()));
      }
    }
    throw new IllegalArgumentException("no distance is named '" + name + "'");
  }

  private static Distance of(Measure measure) {
    return new Distance(measure, false);
  }
}
