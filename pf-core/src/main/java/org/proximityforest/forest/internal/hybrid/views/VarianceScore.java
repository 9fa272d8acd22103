package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/** Scores a cut by the squared error of numbers. */
final class VarianceScore implements CutScore {
  private static final int SMALLEST_CUT = 3;

  private final double[] numbers;
  private final int[] sums;

  /** Takes how many cuts a node tries. */
  VarianceScore(double[] numbers, int cuts) {
    this.numbers = numbers;
    sums = new int[cuts];
  }

  @Override
  public boolean isMixed(int[] rows, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (numbers[rows[i]] != numbers[rows[from]]) {
        return to - from >= SMALLEST_CUT;
      }
    }
    return false;
  }

  /** Sums whole numbers, which compiles to vector code and is exact in any order. */
  @Override
  public void score(RandomCuts cuts, int[] rows, int from, int to, double[] costs, int[] above) {
    double mean = mean(rows, from, to);
    double reach = 0;
    for (int i = from; i < to; i++) {
      reach += Math.abs(numbers[rows[i]] - mean);
    }
    Arrays.fill(sums, 0);
    Arrays.fill(above, 0);
    for (int i = from; i < to; i++) {
      cuts.addAbove(i - from, 1, above);
      cuts.addAbove(i - from, (int) ((numbers[rows[i]] - mean) / reach * (1 << 30)), sums);
    }
    for (int cut = 0; cut != above.length; cut++) {
      // The sums on the two sides are opposite, so the error falls in proportion to this.
      costs[cut] =
          -((double) sums[cut] * sums[cut]) / ((double) above[cut] * (to - from - above[cut]));
    }
  }

  @Override
  public Leaf leaf(int[] rows, int from, int to, RandomStream random) {
    return new Leaf(-1, (float) mean(rows, from, to));
  }

  private double mean(int[] rows, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += numbers[rows[i]];
    }
    return sum / (to - from);
  }
}
