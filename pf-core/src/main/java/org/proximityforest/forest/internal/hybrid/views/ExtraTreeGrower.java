package org.proximityforest.forest.internal.hybrid.views;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/** Grows one extra tree until its leaves are pure, splitting where the entropy falls most. */
final class ExtraTreeGrower {
  private final float[][] columns;
  private final int[] classOf;
  private final double[] countLogCount;
  private final RandomCuts cuts;
  private final RandomStream random;

  /** The series, in the order of their classes within each node. */
  private final int[] rows;

  private final int[] spare;

  // One for each cut.
  private final double[] entropies;
  private final int[] above;
  private final int[] classAbove;

  /** Where the series of each class end in the node at hand. */
  private final IntArrayList classEnds = new IntArrayList();

  /**
   * Takes over the rows to grow on, which must be in the order of their classes.
   *
   * @param columns by feature, then series, so that a node finds its values close together
   * @param countLogCount from {@link #countLogCount}
   * @param candidates how many features a node tries
   */
  ExtraTreeGrower(
      float[][] columns,
      int[] classOf,
      int[] rows,
      double[] countLogCount,
      int candidates,
      RandomStream random) {
    this.columns = columns;
    this.classOf = classOf;
    this.rows = rows;
    this.countLogCount = countLogCount;
    cuts = new RandomCuts(columns, candidates, rows.length);
    this.random = random;
    entropies = new double[candidates];
    above = new int[candidates];
    classAbove = new int[candidates];
    spare = new int[rows.length];
  }

  /** Returns n · log n for each n up to a count. */
  static double[] countLogCount(int most) {
    double[] table = new double[most + 1];
    for (int count = 1; count <= most; count++) {
      table[count] = count * StrictMath.log(count);
    }
    return table;
  }

  ExtraTree grow() {
    IntArrayList features = new IntArrayList();
    FloatArrayList thresholds = new FloatArrayList();
    IntArrayList bounds = IntArrayList.of(0, rows.length);
    for (int node = 0; 2 * node < bounds.size(); node++) {
      int from = bounds.getInt(2 * node);
      int to = bounds.getInt(2 * node + 1);
      Cut cut = classOf[rows[from]] == classOf[rows[to - 1]] ? Cut.NONE : bestCut(from, to);
      if (cut.feature < 0) {
        // Where classes cannot be told apart, the trees' votes share them out.
        features.add(-1 - classOf[rows[from + random.nextInt(to - from)]]);
      } else {
        features.add(cut.feature);
        int middle = partition(cut, from, to);
        bounds.addElements(bounds.size(), new int[] {from, middle, middle, to});
      }
      thresholds.add(cut.threshold);
    }
    return ExtraTree.of(features.toIntArray(), thresholds.toFloatArray());
  }

  private record Cut(int feature, float threshold, double entropy) {
    static final Cut NONE = new Cut(-1, 0, Double.POSITIVE_INFINITY);
  }

  private Cut bestCut(int from, int to) {
    classEnds.clear();
    for (int i = from + 1; i <= to; i++) {
      if (i == to || classOf[rows[i]] != classOf[rows[i - 1]]) {
        classEnds.add(i);
      }
    }
    cuts.draw(random, rows, from, to);
    Arrays.fill(entropies, 0);
    Arrays.fill(above, 0);
    for (int c = 0, start = from; c < classEnds.size(); start = classEnds.getInt(c++)) {
      addClass(start - from, classEnds.getInt(c) - from);
    }
    Cut best = Cut.NONE;
    for (int cut = 0; cut != above.length; cut++) {
      int below = to - from - above[cut];
      // That of both sides, times their sizes.
      double entropy = entropies[cut] + countLogCount[above[cut]] + countLogCount[below];
      if (entropy < best.entropy && above[cut] > 0 && below > 0) {
        best = new Cut(cuts.features[cut], cuts.thresholds[cut], entropy);
      }
    }
    return best;
  }

  /** Adds the terms of the class that has these places in the node. */
  private void addClass(int start, int end) {
    Arrays.fill(classAbove, 0);
    for (int place = start; place != end; place++) {
      cuts.countAbove(place, classAbove);
    }
    for (int cut = 0; cut != above.length; cut++) {
      entropies[cut] -=
          countLogCount[classAbove[cut]] + countLogCount[end - start - classAbove[cut]];
      above[cut] += classAbove[cut];
    }
  }

  /** Keeps the order on each side, and returns where the second starts. */
  private int partition(Cut cut, int from, int to) {
    int middle = from;
    int above = 0;
    for (int i = from; i < to; i++) {
      if (columns[cut.feature][rows[i]] <= cut.threshold) {
        rows[middle++] = rows[i];
      } else {
        spare[above++] = rows[i];
      }
    }
    System.arraycopy(spare, 0, rows, middle, above);
    return middle;
  }
}
