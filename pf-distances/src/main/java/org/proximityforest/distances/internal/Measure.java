package org.proximityforest.distances.internal;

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
    if (kind != Kind.ERP) {
      requireNonNegative(parameterName(kind), parameter);
    } else if (!Double.isFinite(parameter)) {
      throw new IllegalArgumentException("gap must be a finite number, but is " + parameter);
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

  /** Returns what users call {@link #parameter()}. */
  public static String parameterName(Kind kind) {
    return switch (kind) {
      case DTW -> "parameter";
      case WDTW -> "steepness";
      case ADTW -> "penalty";
      case ERP -> "gap";
      case LCSS -> "epsilon";
      case MSM -> "cost";
      case TWE -> "nu";
    };
  }

  /** Returns whether no cell can overflow for series up to this long and this far from 0. */
  public boolean isSafeFor(double magnitude, int length) {
    double difference = 2 * reach(magnitude);
    // A power of 2 above difference^γ, so that every machine draws the line at the same place.
    double cost =
        Math.scalb(1.0, (int) Math.ceil(gamma * Math.max(0, Math.getExponent(difference) + 1)));
    double step = cost + (kind == Kind.TWE ? 2.0 * length * parameter : 0) + stepCost();
    return difference < Double.MAX_VALUE && 4.0 * length * step < Double.MAX_VALUE;
  }

  /** Returns the greatest magnitude that enters a difference. */
  double reach(double magnitude) {
    return kind == Kind.ERP ? Math.max(magnitude, Math.abs(parameter)) : magnitude;
  }

  /** Returns the number that the recurrence uses in every cell. */
  double constant() {
    return parameter + lambda;
  }

  /** Returns the number that the recurrence uses where |i − j| is {@code offset}. */
  double offsetValue(int offset, int n, int m) {
    return switch (kind) {
      case DTW, ERP -> offset <= band(n, m) ? 0 : Double.POSITIVE_INFINITY;
      case LCSS -> offset <= band(n, m) ? parameter : 0;
      case WDTW -> 1 / (1 + StrictMath.exp(-parameter * (offset - Math.max(n, m) / 2.0)));
      case TWE -> 2 * parameter * offset;
      case ADTW, MSM -> 0;
    };
  }

  /** Returns the largest |i − j| allowed. */
  int band(int n, int m) {
    return Math.min(Math.max(window, Math.abs(n - m)), Math.max(n, m));
  }

  /** Returns the least that a step off the diagonal costs. */
  double stepCost() {
    return switch (kind) {
      case ADTW, MSM, TWE -> constant();
      case LCSS -> 1;
      case DTW, WDTW, ERP -> 0;
    };
  }

  /**
   * Returns 1 if the matrix has finite borders, else 0. Such borders are computed as an ordinary
   * row and column, by starting both series with {@link #constant()}.
   */
  int border() {
    return kind == Kind.ERP || kind == Kind.LCSS ? 1 : 0;
  }

  /** Returns the distance, given the last cell of the matrix. */
  double distance(double lastCell, int n, int m) {
    if (kind != Kind.LCSS || lastCell == Double.POSITIVE_INFINITY) {
      return lastCell;
    }
    return 1 - Math.max(0, (n + m - lastCell) / 2) / Math.min(n, m);
  }

  /** Returns a value that the last cell cannot exceed if the distance is within the cutoff. */
  double lastCellLimit(double cutoff, int n, int m) {
    if (kind != Kind.LCSS) {
      return cutoff;
    }
    return cutoff >= 1 ? Double.POSITIVE_INFINITY : n + m - 2 * (1 - cutoff) * Math.min(n, m) + 0.5;
  }

  private static void requireNonNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          name + " must be a finite number of 0 or more, but is " + value);
    }
  }
}
