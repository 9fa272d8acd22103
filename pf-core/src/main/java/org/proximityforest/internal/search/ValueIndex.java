package org.proximityforest.internal.search;

import java.util.Arrays;

/**
 * Finds the steps of a series whose values are within ε of some x, as a bit for each step. They are
 * a range of its sorted values, and change only where x passes a value ± ε. So a table of buckets
 * answers for most x, and the kernels' own comparison for those in a bucket with such a limit.
 */
final class ValueIndex {
  private static final int BUCKETS_PER_STEP = 12;

  // An entry of the table has two counts of 15 bits, and a flag.
  private static final int TOO_LOW = 1 << 16;
  private static final int NOT_TOO_HIGH = 1 << 1;
  private static final int COUNT = (1 << 15) - 1;
  private static final int HAS_LIMIT = 1;

  /** For each block of 64 steps, and each k, the steps that have one of the k lowest values. */
  private final long[][] stepsBelow;

  /** The values in order, and then ∞. */
  private final double[] sorted;

  /** For each bucket, the values that are too low for all its x, and not too high for any. */
  private final int[] table;

  private final double epsilon;
  private double start;
  private double bucketsPerUnit;

  /** Makes room for series up to a length, which must be below 32,768. */
  ValueIndex(int length, double epsilon) {
    this.epsilon = epsilon;
    stepsBelow = new long[(length + Long.SIZE - 1) / Long.SIZE][length + 1];
    sorted = new double[length + 1];
    table = new int[BUCKETS_PER_STEP * length + 3];
  }

  void set(double[] values, int[] stepsByValue) {
    for (int k = 0; k < values.length; k++) {
      sorted[k] = values[stepsByValue[k]];
    }
    sorted[values.length] = Double.POSITIVE_INFINITY;
    for (int block = 0; block < stepsBelow.length; block++) {
      listSteps(block, stepsByValue);
    }
    double span = sorted[values.length - 1] - sorted[0] + 2 * epsilon;
    bucketsPerUnit = Math.min(Double.MAX_VALUE, (table.length - 5) / span);
    start = sorted[0] - epsilon - 1.5 / bucketsPerUnit;
    Arrays.fill(table, 0);
    for (int k = 0; k < values.length; k++) {
      double slack = 4 * Math.ulp(Math.abs(sorted[k]) + epsilon);
      addLimit(sorted[k] + epsilon, slack, TOO_LOW);
      addLimit(sorted[k] - epsilon, slack, NOT_TOO_HIGH);
    }
    addUpCounts();
  }

  private void listSteps(int block, int[] stepsByValue) {
    long[] below = stepsBelow[block];
    long steps = 0;
    for (int k = 0; k < stepsByValue.length; k++) {
      // 1 or 0, without a branch that would be hard to predict.
      long isInBlock = (((stepsByValue[k] >> 6) ^ block) - 1L) >>> 63;
      steps |= isInBlock << stepsByValue[k];
      below[k + 1] = steps;
    }
  }

  /** Flags each bucket in which rounding may put a limit, and counts it in the last of them. */
  private void addLimit(double limit, double slack, int count) {
    int last = bucketOf(limit + slack);
    table[last] = (table[last] | HAS_LIMIT) + count;
    for (int bucket = bucketOf(limit - slack); bucket != last; bucket++) {
      table[bucket] |= HAS_LIMIT;
    }
  }

  private void addUpCounts() {
    int passed = 0;
    for (int bucket = 0; bucket < table.length; bucket++) {
      int own = table[bucket];
      table[bucket] = passed | (own & HAS_LIMIT);
      passed += own & ~HAS_LIMIT;
    }
  }

  /**
   * Writes the range of sorted values that each x matches, in the form that {@link #steps} takes.
   */
  void find(double[] xs, int[] ranges) {
    for (int i = 0; i < xs.length; i++) {
      int entry = table[bucketOf(xs[i])];
      ranges[i] = (entry & HAS_LIMIT) == 0 ? entry : completed(entry, xs[i]);
    }
  }

  private int completed(int entry, double x) {
    while (x - sorted[entry >>> 16] >= epsilon) {
      entry += TOO_LOW;
    }
    while (sorted[entry >>> 1 & COUNT] - x < epsilon) {
      entry += NOT_TOO_HIGH;
    }
    return entry;
  }

  /** Returns what {@link #steps} needs to know of a block of 64 steps. */
  long[] block(int block) {
    return stepsBelow[block];
  }

  /** Returns the steps of a block that have the values of a range. */
  static long steps(long[] block, int range) {
    return block[range >>> 1 & COUNT] & ~block[range >>> 16];
  }

  /** Never falls as the value rises, on which the table's counts rely. */
  private int bucketOf(double value) {
    return Math.max(0, Math.min(table.length - 1, (int) ((value - start) * bucketsPerUnit)));
  }
}
