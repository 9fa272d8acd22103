package org.proximityforest.forest.internal.training;

import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.tree.Node;

/** What trees learn to tell of each training series: its class, or a number. */
sealed interface TreeTarget permits ClassTarget, NumberTarget {

  /** Returns the rows that a tree is grown on. */
  int[] sample(int tree);

  /** Returns the fewest series that are split. */
  double smallestSplit();

  /** Returns the series that reach a node. */
  NodeData at(int[] rows);

  /** Returns the leaf of a branch that no series took, given its exemplar. */
  Node leafOf(int row);

  /** Returns how many of some series a tree is grown on. */
  static int share(ForestSettings settings, int series) {
    // Without the allowance 0.07 · 100 would round up to 8.
    return Math.max(1, (int) Math.ceil(settings.sampleFraction() * series - 1e-9));
  }
}
