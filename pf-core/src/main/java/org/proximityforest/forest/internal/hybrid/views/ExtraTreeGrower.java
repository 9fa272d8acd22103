package org.proximityforest.forest.internal.hybrid.views;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.proximityforest.internal.random.RandomStream;

/**
 * Grows one extra tree until its leaves are pure, taking the best of some random cuts at each node.
 */
final class ExtraTreeGrower {
  private final float[][] columns;
  private final CutScore score;
  private final RandomCuts cuts;
  private final RandomStream random;

  /** The series, which keep their order within each node. */
  private final int[] rows;

  private final int[] spare;

  // One for each cut.
  private final double[] costs;
  private final int[] above;

  /**
   * Takes over the rows to grow on.
   *
   * @param columns by feature, then series, so that a node finds its values close together
   * @param candidates how many features a node tries
   */
  ExtraTreeGrower(
      float[][] columns, CutScore score, int[] rows, int candidates, RandomStream random) {
    this.columns = columns;
    this.score = score;
    this.rows = rows;
    cuts = new RandomCuts(columns, candidates, rows.length);
    this.random = random;
    costs = new double[candidates];
    above = new int[candidates];
    spare = new int[rows.length];
  }

  ExtraTree grow() {
    IntArrayList features = new IntArrayList();
    FloatArrayList thresholds = new FloatArrayList();
    IntArrayList bounds = IntArrayList.of(0, rows.length);
    for (int node = 0; 2 * node < bounds.size(); node++) {
      int from = bounds.getInt(2 * node);
      int to = bounds.getInt(2 * node + 1);
      Cut cut = score.isMixed(rows, from, to) ? bestCut(from, to) : Cut.NONE;
      if (cut.feature < 0) {
        CutScore.Leaf leaf = score.leaf(rows, from, to, random);
        features.add(leaf.code());
        thresholds.add(leaf.value());
      } else {
        features.add(cut.feature);
        thresholds.add(cut.threshold);
        int middle = partition(cut, from, to);
        bounds.addElements(bounds.size(), new int[] {from, middle, middle, to});
      }
    }
    return ExtraTree.of(features.toIntArray(), thresholds.toFloatArray());
  }

  private record Cut(int feature, float threshold, double cost) {
    static final Cut NONE = new Cut(-1, 0, Double.POSITIVE_INFINITY);
  }

  private Cut bestCut(int from, int to) {
    cuts.draw(random, rows, from, to);
    score.score(cuts, rows, from, to, costs, above);
    Cut best = Cut.NONE;
    for (int cut = 0; cut != above.length; cut++) {
      if (costs[cut] < best.cost && above[cut] > 0 && above[cut] < to - from) {
        best = new Cut(cuts.features[cut], cuts.thresholds[cut], costs[cut]);
      }
    }
    return best;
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
