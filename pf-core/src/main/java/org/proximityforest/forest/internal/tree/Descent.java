package org.proximityforest.forest.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/** The way that one series takes from the root of a tree to a leaf. */
public record Descent(List<Turn> turns, Node.Leaf leaf) {
  /** A split, and the branch taken there. */
  public record Turn(Node.Split split, int branch) {
    /** Returns the training row of the exemplar that was nearest. */
    public int row() {
      return split.exemplars()[branch];
    }
  }

  /** Climbs from the leaf that prediction reaches, so that the two cannot disagree. */
  public static Descent of(Forest forest, Tree tree, Signal query, Workers workers) {
    int leaf = forest.leaves(tree, new Signal[] {query}, workers)[0];
    Deque<Turn> turns = new ArrayDeque<>();
    int child = leaf;
    for (int node = leaf - 1; node >= 0; node--) {
      // Of the splits before a node, its parent is the last whose children do not start after it.
      if (tree.nodes().get(node) instanceof Node.Split split && tree.child(node, 0) <= child) {
        turns.addFirst(new Turn(split, child - tree.child(node, 0)));
        child = node;
      }
    }
    return new Descent(List.copyOf(turns), (Node.Leaf) tree.nodes().get(leaf));
  }
}
