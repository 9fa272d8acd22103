package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Routing;
import org.proximityforest.internal.concurrent.Workers;

/**
 * A split on trial, which sorts a node's series a few at a time. Its impurity never falls as series
 * are added, so at any point it is a lower bound on the final one.
 */
final class SplitCandidate {
  private static final int LANES = 16;

  /** A large node is sorted in about this many steps. */
  private static final int STEPS = 16;

  final Node.Split split;

  /** The branch of each of the node's series, as far as they are sorted. */
  final int[] branches;

  private final NodeData node;

  /** By branch and class. A table would grow with the square of the classes. */
  private final Long2IntOpenHashMap classCounts = new Long2IntOpenHashMap();

  private final long[] sizes;
  private final long[] squaredCounts;
  private int sorted;
  private double impurity;

  SplitCandidate(Node.Split split, NodeData node) {
    this.split = split;
    this.node = node;
    int classes = split.exemplars().length;
    branches = new int[node.rows.length];
    sizes = new long[classes];
    squaredCounts = new long[classes];
  }

  /** Returns the weighted Gini impurity of the series sorted so far, times their number. */
  double impurity() {
    return impurity;
  }

  boolean isFinished() {
    return sorted == branches.length;
  }

  /** Returns whether every series took the same branch. */
  boolean isNoSplit() {
    return isFinished() && sizes[branches[0]] == sorted;
  }

  void advance(TrainingSet training, Workers workers) {
    int step = LANES * Math.max(1, branches.length / (LANES * STEPS));
    int end = Math.min(branches.length, sorted + step);
    Routing.route(
        split,
        row -> training.exemplars[row],
        training.signals,
        node.rows,
        sorted,
        end,
        branches,
        training.distances,
        workers);
    for (; sorted < end; sorted++) {
      int branch = branches[sorted];
      sizes[branch]++;
      int before = classCounts.addTo((long) branch * sizes.length + node.localClasses[sorted], 1);
      squaredCounts[branch] += 2L * before + 1;
    }
    // One rounding of an exact ratio for each branch, so that rounding cannot make the sum fall.
    impurity = 0;
    for (int b = 0; b < sizes.length; b++) {
      impurity += sizes[b] == 0 ? 0 : (double) (sizes[b] * sizes[b] - squaredCounts[b]) / sizes[b];
    }
  }
}
