package org.proximityforest.forest.internal.training;

import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.internal.random.RandomStream;

/** The training series that reach a node, with their targets. */
interface NodeData {

  /** How impure the branches of one split are. Adding a series never lowers it. */
  interface Impurity {

    /** Takes a series by its position among the node's. */
    void add(int position, int branch);

    /** Returns the sum over the branches, given how many series each has. */
    double total(long[] sizes);
  }

  int[] rows();

  /** Returns whether all have one target. */
  boolean isPure();

  /** Returns the training row of each branch's exemplar. */
  int[] drawExemplars(RandomStream random);

  Impurity newImpurity();

  /** Returns what the node holds if it is not split. */
  Node leaf();
}
