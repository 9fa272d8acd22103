package org.proximityforest.forest.internal.proximity;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.tree.Routing;

/**
 * The series of a collection in each leaf of a forest. Each tree divides one unit among those in
 * the leaf that a query reaches; a proximity is the mean of these shares. A query is given as its
 * leaf in each tree.
 */
public final class LeafIndex {
  /** In place of a leaf: the tree does not count for this series. */
  public static final int ABSENT = -1;

  private static final int[] NOBODY = {};

  private final int size;

  /** By tree, then leaf. */
  private final int[][][] members;

  /** Takes the leaf of each series, as a function of the series and the tree. */
  public LeafIndex(int size, int trees, IntBinaryOperator leafOf) {
    this.size = size;
    members = new int[trees][][];
    for (int t = 0; t < trees; t++) {
      int tree = t;
      int[] present =
          IntStream.range(0, size).filter(i -> leafOf.applyAsInt(i, tree) != ABSENT).toArray();
      int[] leaves = Arrays.stream(present).map(i -> leafOf.applyAsInt(i, tree)).toArray();
      members[t] = Routing.partition(present, leaves, Arrays.stream(leaves).max().orElse(0) + 1);
    }
  }

  int[] members(int tree, int leaf) {
    return leaf == ABSENT || leaf >= members[tree].length ? NOBODY : members[tree][leaf];
  }

  /** Returns what each tree gives to each series in the query's leaf. */
  double[] shares(int[] query) {
    double[] shares = new double[members.length];
    for (int t = 0; t < shares.length; t++) {
      int sharing = members(t, query[t]).length;
      shares[t] = sharing == 0 ? 0 : 1.0 / sharing;
    }
    return shares;
  }

  /** Returns the sum of the shares that each series gets. */
  public double[] totals(int[] query) {
    double[] totals = new double[size];
    addShares(query, totals);
    return totals;
  }

  void addShares(int[] query, double[] totals) {
    double[] shares = shares(query);
    for (int t = 0; t < shares.length; t++) {
      double share = shares[t];
      for (int member : members(t, query[t])) {
        totals[member] += share;
      }
    }
  }

  /** Returns how many shares a query hands out, which is the work of an exact answer. */
  long work(int[] query) {
    long work = 0;
    for (int t = 0; t < members.length; t++) {
      work += members(t, query[t]).length;
    }
    return work;
  }
}
