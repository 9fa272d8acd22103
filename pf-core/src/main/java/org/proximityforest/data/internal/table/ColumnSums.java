package org.proximityforest.data.internal.table;

import java.util.Arrays;

/** The sums of the rows so far, by which a spreadsheet's row of totals is known. */
final class ColumnSums {
  /** Of the largest value. Totals are often shown with fewer digits than the rest. */
  private static final double ROUNDING = 1e-3;

  private double[] sums = {};

  private long rows;

  /** Adds a row, and returns whether each of its values is the sum of its column. */
  boolean areRepeatedBy(double[] values) {
    sums = sums.length < values.length ? Arrays.copyOf(sums, values.length) : sums;
    double largest = 0;
    double worst = 0;
    boolean mayBeTotal = rows++ > 1 && values.length > 0 && Math.abs(values[0]) > 0;
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        largest = Math.max(largest, Math.abs(values[t]));
        worst = Math.max(worst, Math.abs(values[t] - sums[t]));
        sums[t] += values[t];
      }
    }
    return mayBeTotal && worst <= ROUNDING * largest;
  }

  long rows() {
    return rows;
  }
}
