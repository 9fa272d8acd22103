package org.proximityforest.data.internal.table;

import java.util.Arrays;
import java.util.Locale;

/** The sums of the rows so far, by which a spreadsheet's row of totals is known. */
final class ColumnSums {
  private static final double ROUNDING = 1e-6;

  private double[] sums = {};
  private double largest;
  private long rows;

  /**
   * Adds a row, and returns whether it is called a total and each of its values is that of its
   * column.
   */
  boolean areRepeatedBy(double[] values, String name) {
    sums = sums.length < values.length ? Arrays.copyOf(sums, values.length) : sums;
    boolean isTotal = rows++ > 1 && values.length > 0 && Math.abs(values[0]) > 0;
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        largest = Math.max(largest, Math.abs(values[t]));
        isTotal &=
            Math.abs(values[t] - sums[t]) <= ROUNDING * (t == 0 ? Math.abs(values[t]) : largest);
        sums[t] += values[t];
      }
    }
    return isTotal && name.toLowerCase(Locale.ROOT).contains("total");
  }
}
