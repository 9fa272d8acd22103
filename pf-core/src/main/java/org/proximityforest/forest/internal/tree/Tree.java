package org.proximityforest.forest.internal.tree;

import java.util.List;

/**
 * An immutable tree, as a list of nodes level by level. The root is node 0, and a split's children
 * follow one another, so nothing about a tree needs recursion.
 */
public final class Tree {
  private final List<Node> nodes;
  private final int[] firstChild;
  private final int depth;

  /** Refuses a list that is not exactly one tree. */
  public Tree(List<Node> nodes) {
    this.nodes = List.copyOf(nodes);
    firstChild = new int[nodes.size()];
    long next = 1;
    long levelEnd = 1;
    int level = 0;
    for (int i = 0; i < nodes.size() && i < next; i++) {
      if (i == levelEnd) {
        level++;
        levelEnd = next;
      }
      if (nodes.get(i) instanceof Node.Split split) {
        firstChild[i] = (int) next;
        next += split.exemplars().length;
      }
    }
    if (next != nodes.size()) {
      throw new IllegalArgumentException("the branches of a tree do not match its nodes");
    }
    depth = level;
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the node at the end of a split's branch. */
  public int child(int node, int branch) {
    return firstChild[node] + branch;
  }

  /** Returns the most splits that a series can meet. */
  public int depth() {
    return depth;
  }
}
