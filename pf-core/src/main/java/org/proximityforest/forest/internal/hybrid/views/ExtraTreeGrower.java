package org.proximityforest.forest.internal.hybrid.views;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.proximityforest.internal.random.RandomStream;

/** Grows one extra tree until its leaves are pure, splitting where the entropy falls most. */
final class ExtraTreeGrower {
  private final float[][] columns;
  private final int[] classOf;
  private final double[] countLogCount;
  private final int candidates;
  private final RandomStream random;

  /** The series, in the order of their classes within each node. */
  private final int[] rows;

  private final float[] values;
  private final int[] spare;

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
    this.candidates = candidates;
    this.random = random;
    values = new float[rows.length];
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
    Cut best = Cut.NONE;
    for (int tried = 0; tried < candidates; tried++) {
      int feature = random.nextInt(columns.length);
      float threshold = drawThreshold(columns[feature], from, to);
      double entropy = entropy(threshold, from, to);
      best = entropy < best.entropy ? new Cut(feature, threshold, entropy) : best;
    }
    return best;
  }

  /** Gathers the node's values, and returns a number from their range. */
  private float drawThreshold(float[] column, int from, int to) {
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (int i = from; i != to; i++) {
      values[i] = column[rows[i]];
      int key = flipNegative(Float.floatToRawIntBits(values[i]));
      least = Math.min(least, key);
      greatest = Math.max(greatest, key);
    }
    float low = Float.intBitsToFloat(flipNegative(least));
    return low + (float) random.nextDouble() * (Float.intBitsToFloat(flipNegative(greatest)) - low);
  }

  /** Turns a float's bits into an int of the same order, which is quicker to compare, and back. */
  private static int flipNegative(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  /** Returns the entropy of both sides times their sizes, or ∞ if one is empty. */
  private double entropy(float threshold, int from, int to) {
    double entropy = 0;
    int above = 0;
    for (int c = 0, i = from; c < classEnds.size(); c++) {
      int end = classEnds.getInt(c);
      int size = end - i;
      int classAbove = 0;
      for (; i < end; i++) {
        // The sign, since a branch here would be taken at random. Adding 0 turns −0 into 0.
        classAbove += Float.floatToRawIntBits(threshold - values[i] + 0f) >>> 31;
      }
      entropy -= countLogCount[classAbove] + countLogCount[size - classAbove];
      above += classAbove;
    }
    return above == 0 || above == to - from
        ? Double.POSITIVE_INFINITY
        : entropy + countLogCount[above] + countLogCount[to - from - above];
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
