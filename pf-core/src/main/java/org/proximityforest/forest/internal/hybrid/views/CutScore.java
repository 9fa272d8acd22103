package org.proximityforest.forest.internal.hybrid.views;

import org.proximityforest.internal.random.RandomStream;

/** What one extra tree learns: how good the cuts of a node are, and what a leaf holds. */
sealed interface CutScore permits EntropyScore, VarianceScore {

  /** A leaf as {@link ExtraTree} holds it. */
  record Leaf(int code, float value) {}

  /** Returns whether the node that has some of the rows is worth cutting. */
  boolean isMixed(int[] rows, int from, int to);

  /** Fills in each cut's cost, of which less is better, and how many series lie above it. */
  void score(RandomCuts cuts, int[] rows, int from, int to, double[] costs, int[] above);

  Leaf leaf(int[] rows, int from, int to, RandomStream random);
}
