package org.proximityforest.distances.internal.measures;

import java.util.List;
import java.util.Locale;

/**
 * The definition of each elastic measure: its parameters, and all that shared code needs to know of
 * it. The generator's {@code Recurrence} of the same name states how a cell is computed.
 */
public enum Kind {
  DTW("gamma", "window") {
    @Override
    double offsetValue(Measure measure, int offset, int n, int m) {
      return offset <= measure.band(n, m) ? 0 : Double.POSITIVE_INFINITY;
    }
  },
  WDTW("gamma", "steepness") {
    @Override
    double offsetValue(Measure measure, int offset, int n, int m) {
      return 1 / (1 + StrictMath.exp(-measure.parameter() * (offset - Math.max(n, m) / 2.0)));
    }
  },
  ADTW("gamma", "penalty") {
    @Override
    double stepCost(Measure measure) {
      return measure.constant();
    }
  },
  ERP("gamma", "gap", "window") {
    @Override
    double offsetValue(Measure measure, int offset, int n, int m) {
      return offset <= measure.band(n, m) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    boolean parameterIsValue() {
      return true;
    }

    @Override
    boolean hasFiniteBorders() {
      return true;
    }

    @Override
    public boolean leavesOut() {
      return true;
    }
  },
  /** The matrix counts the values left unmatched, from which the distance follows. */
  LCSS("epsilon", "window") {
    @Override
    double offsetValue(Measure measure, int offset, int n, int m) {
      return offset <= measure.band(n, m) ? measure.parameter() : Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean countsComparisons() {
      return true;
    }

    @Override
    double stepCost(Measure measure) {
      return 1;
    }

    @Override
    boolean hasFiniteBorders() {
      return true;
    }

    @Override
    double distance(double lastCell, int n, int m) {
      return 1 - Math.max(0, (n + m - lastCell) / 2) / Math.min(n, m);
    }

    @Override
    double lastCellLimit(double cutoff, int n, int m) {
      return cutoff >= 1
          ? Double.POSITIVE_INFINITY
          : n + m - 2 * (1 - cutoff) * Math.min(n, m) + 0.5;
    }
  },
  MSM("cost") {
    @Override
    double stepCost(Measure measure) {
      return measure.constant();
    }
  },
  TWE("nu", "lambda") {
    @Override
    double offsetValue(Measure measure, int offset, int n, int m) {
      return 2 * measure.parameter() * offset;
    }

    @Override
    double stepCost(Measure measure) {
      return measure.constant();
    }

    @Override
    double offsetCost(Measure measure, int length) {
      return 2.0 * length * measure.parameter();
    }

    @Override
    public double fixedGamma() {
      return 2;
    }

    @Override
    public boolean leavesOut() {
      return true;
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  /**
   * Takes what users call the parameters, in the order shown to them: any of {@code gamma}, {@code
   * lambda} and {@code window}, and at most one other, which is {@link Measure#parameter()}.
   */
  Kind(String... parameters) {
    this.parameters = List.of(parameters);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> parameters() {
    return parameters;
  }

  /** Returns the exponent of a measure that has no parameter {@code gamma}. */
  public double fixedGamma() {
    return 1;
  }

  /** Returns whether a step in one series alone leaves a value out, rather than matching it. */
  public boolean leavesOut() {
    return false;
  }

  /** Returns whether the parameter is compared with the series' values, and so may be negative. */
  boolean parameterIsValue() {
    return false;
  }

  /** Returns whether values enter only by whether their difference is below the parameter. */
  public boolean countsComparisons() {
    return false;
  }

  /** Returns whether an alignment may start by leaving values out. */
  boolean hasFiniteBorders() {
    return false;
  }

  /** Returns the number that the recurrence uses where |i − j| is {@code offset}. */
  double offsetValue(Measure measure, int offset, int n, int m) {
    return 0;
  }

  /** Returns the most that an offset's value adds to a cell, for series up to this long. */
  double offsetCost(Measure measure, int length) {
    return 0;
  }

  /** Returns the least that a step off the diagonal costs. */
  double stepCost(Measure measure) {
    return 0;
  }

  /** Returns the distance, given the last cell of the matrix, which is finite. */
  double distance(double lastCell, int n, int m) {
    return lastCell;
  }

  /** Returns a value that the last cell cannot exceed if the distance is within the cutoff. */
  double lastCellLimit(double cutoff, int n, int m) {
    return cutoff;
  }

  /** Returns what users call {@link Measure#parameter()}. */
  String parameterName() {
    for (String name : parameters) {
      if (!name.equals("gamma") && !name.equals("lambda") && !name.equals("window")) {
        return name;
      }
    }
    return "parameter";
  }
}
