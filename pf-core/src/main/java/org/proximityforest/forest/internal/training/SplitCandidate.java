package org.proximityforest.forest.internal.training;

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

  private final int[] rows;
  private final NodeData.Impurity score;
  private final long[] sizes;
  private int sorted;
  private double impurity;

  SplitCandidate(Node.Split split, NodeData node) {
    this.split = split;
    rows = node.rows();
    score = node.newImpurity();
    branches = new int[rows.length];
    sizes = new long[split.exemplars().length];
  }

  /** Returns that of the series sorted so far. */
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
        rows,
        sorted,
        end,
        branches,
        training.distances,
        workers);
    for (; sorted < end; sorted++) {
      sizes[branches[sorted]]++;
      score.add(sorted, branches[sorted]);
    }
    impurity = score.total(sizes);
  }
}
