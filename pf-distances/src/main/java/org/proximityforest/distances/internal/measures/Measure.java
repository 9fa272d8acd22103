package org.proximityforest.distances.internal.measures;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A recurrence with all its parameters, and what the shared code needs to know about it.
 *
 * @param parameter g of WDTW and ERP, ω of ADTW, ε of LCSS, c of MSM, or ν of TWE
 * @param lambda λ of TWE
 */
public record Measure(Kind kind, double gamma, int window, double parameter, double lambda) {
  /** The window that allows every cell. */
  public static final int NO_WINDOW = Integer.MAX_VALUE;

  /** The longest series whose grid fits in an array. */
  public static final int MAX_LENGTH = 10_000_000;

  /** Refuses parameters outside the measure's definition. */
  public Measure {
    if (!(gamma > 0 && Double.isFinite(gamma))) {
      throw new IllegalArgumentException("gamma must be a finite number above 0, but is " + gamma);
    }
    if (window < 0) {
      throw new IllegalArgumentException("window must not be negative, but is " + window);
    }
    requireNonNegative("lambda", lambda);
    if (!kind.parameterIsValue()) {
      requireNonNegative(kind.parameterName(), parameter);
    } else if (!Double.isFinite(parameter)) {
      throw new IllegalArgumentException(
          kind.parameterName() + " must be a finite number, but is " + parameter);
    }
    // Kernels order numbers by their bits, in which −0 is not 0.
    parameter += 0.0;
    lambda += 0.0;
  }

  public static Measure dtw(double gamma, int window) {
    return new Measure(Kind.DTW, gamma, window, 0, 0);
  }

  public static Measure wdtw(double gamma, double steepness) {
    return new Measure(Kind.WDTW, gamma, NO_WINDOW, steepness, 0);
  }

  public static Measure adtw(double gamma, double penalty) {
    return new Measure(Kind.ADTW, gamma, NO_WINDOW, penalty, 0);
  }

  public static Measure erp(double gamma, double gap, int window) {
    return new Measure(Kind.ERP, gamma, window, gap, 0);
  }

  public static Measure lcss(double epsilon, int window) {
    return new Measure(Kind.LCSS, 1, window, epsilon, 0);
  }

  public static Measure msm(double cost) {
    return new Measure(Kind.MSM, 1, NO_WINDOW, cost, 0);
  }

  public static Measure twe(double nu, double lambda) {
    return new Measure(Kind.TWE, 2, NO_WINDOW, nu, lambda);
  }

  /** Returns the measure with the parameters that {@link #parameters()} names. */
  public static Measure of(Kind kind, Map<String, Double> given) {
    for (String name : given.keySet()) {
      if (!kind.parameters().contains(name)) {
        throw new IllegalArgumentException(kind.id() + " has no parameter '" + name + "'");
      }
    }
    for (String name : kind.parameters()) {
      if (!name.equals("window") && !given.containsKey(name)) {
        throw new IllegalArgumentException(kind.id() + " needs the parameter " + name);
      }
    }
    double window = given.getOrDefault("window", (double) NO_WINDOW);
    if (window != (int) window) {
      throw new IllegalArgumentException("window must be a whole number, but is " + window);
    }
    return new Measure(
        kind,
        given.getOrDefault("gamma", kind.fixedGamma()),
        (int) window,
        given.getOrDefault(kind.parameterName(), 0.0),
        given.getOrDefault("lambda", 0.0));
  }

  /**
   * Returns the parameters under the names that users know. A window is left out if there is none.
   */
  public Map<String, Double> parameters() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : kind.parameters()) {
      values.put(
          name,
          switch (name) {
            case "gamma" -> gamma;
            case "lambda" -> lambda;
            case "window" -> (double) window;
            default -> parameter;
          });
    }
    values.remove("window", (double) NO_WINDOW);
    return Collections.unmodifiableMap(values);
  }

  /** Returns whether no cell can overflow for series up to this long and this far from 0. */
  public boolean isSafeFor(double magnitude, int length) {
    double difference = 2 * reach(magnitude);
    // A power of 2 above difference^γ, so that every machine draws the line at the same place.
    double cost =
        Math.scalb(1.0, (int) Math.ceil(gamma * Math.max(0, Math.getExponent(difference) + 1)));
    double step = cost + kind.offsetCost(this, length) + stepCost();
    return difference < Double.MAX_VALUE && 4.0 * length * step < Double.MAX_VALUE;
  }

  /** Returns the greatest magnitude that enters a difference. */
  public double reach(double magnitude) {
    return kind.parameterIsValue() ? Math.max(magnitude, Math.abs(parameter)) : magnitude;
  }

  /** Returns the number that the recurrence uses in every cell. */
  public double constant() {
    return parameter + lambda;
  }

  /** Returns the number that the recurrence uses where |i − j| is {@code offset}. */
  public double offsetValue(int offset, int n, int m) {
    return kind.offsetValue(this, offset, n, m);
  }

  /** Returns the largest |i − j| allowed. */
  public int band(int n, int m) {
    return Math.min(Math.max(window, Math.abs(n - m)), Math.max(n, m));
  }

  /** Returns the least that a step off the diagonal costs. */
  public double stepCost() {
    return kind.stepCost(this);
  }

  /**
   * Returns 1 if the matrix has finite borders, else 0. Such borders are computed as an ordinary
   * row and column, by starting both series with {@link #constant()}.
   */
  public int border() {
    return kind.hasFiniteBorders() ? 1 : 0;
  }

  /** Returns the distance, given the last cell of the matrix. */
  public double distance(double lastCell, int n, int m) {
    return lastCell == Double.POSITIVE_INFINITY ? lastCell : kind.distance(lastCell, n, m);
  }

  /** Returns a value that the last cell cannot exceed if the distance is within the cutoff. */
  public double lastCellLimit(double cutoff, int n, int m) {
    return kind.lastCellLimit(cutoff, n, m);
  }

  private static void requireNonNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          name + " must be a finite number of 0 or more, but is " + value);
    }
  }
}
