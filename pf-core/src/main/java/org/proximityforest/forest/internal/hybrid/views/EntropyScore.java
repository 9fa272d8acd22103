package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/** Scores a cut by the entropy of the classes. The rows must be in the order of those. */
final class EntropyScore implements CutScore {
  private final int[] classOf;
  private final double[] countLogCount;
  private final int[] classAbove;

  /** Takes the table of {@link #countLogCount}, and how many cuts a node tries. */
  EntropyScore(int[] classOf, double[] countLogCount, int cuts) {
    this.classOf = classOf;
    this.countLogCount = countLogCount;
    classAbove = new int[cuts];
  }

  /** Returns n · log n for each n up to a count. */
  static double[] countLogCount(int most) {
    double[] table = new double[most + 1];
    for (int count = 1; count <= most; count++) {
      table[count] = count * StrictMath.log(count);
    }
    return table;
  }

  @Override
  public boolean isMixed(int[] rows, int from, int to) {
    return classOf[rows[from]] != classOf[rows[to - 1]];
  }

  @Override
  public void score(RandomCuts cuts, int[] rows, int from, int to, double[] costs, int[] above) {
    Arrays.fill(costs, 0);
    Arrays.fill(above, 0);
    for (int start = from, end = from + 1; end <= to; end++) {
      if (end == to || classOf[rows[end]] != classOf[rows[start]]) {
        addClass(cuts, start - from, end - from, costs, above);
        start = end;
      }
    }
    for (int cut = 0; cut != above.length; cut++) {
      // That of both sides, times their sizes.
      costs[cut] = costs[cut] + countLogCount[above[cut]] + countLogCount[to - from - above[cut]];
    }
  }

  /** Adds the terms of the class that has these places in the node. */
  private void addClass(RandomCuts cuts, int start, int end, double[] costs, int[] above) {
    Arrays.fill(classAbove, 0);
    for (int place = start; place != end; place++) {
      cuts.addAbove(place, 1, classAbove);
    }
    for (int cut = 0; cut != above.length; cut++) {
      costs[cut] -= countLogCount[classAbove[cut]] + countLogCount[end - start - classAbove[cut]];
      above[cut] += classAbove[cut];
    }
  }

  /** Where classes cannot be told apart, the trees' votes share them out. */
  @Override
  public Leaf leaf(int[] rows, int from, int to, RandomStream random) {
    return new Leaf(-1 - classOf[rows[from + random.nextInt(to - from)]], 0);
  }
}
