package org.proximityforest.forest.internal.tree;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceMemory;

/** Sends numbered signals through splits, in pieces that idle threads can share. */
public final class Routing {
  /** Enough queries to fill the lanes, and few enough that their series stay in the cache. */
  private static final int PIECE = 128;

  private Routing() {}

  /**
   * Writes the branch of each of {@code members[from..to)} to the same place in {@code branches}.
   */
  public static void route(
      Node.Split split,
      IntFunction<Signal> exemplarAt,
      Signal[] signals,
      int[] members,
      int from,
      int to,
      int[] branches,
      DistanceMemory memory,
      Workers workers) {
    Signal[] references = split.references(exemplarAt);
    workers.forEach(
        (to - from + PIECE - 1) / PIECE,
        piece -> {
          int start = from + piece * PIECE;
          Signal[] queries = new Signal[Math.min(PIECE, to - start)];
          for (int q = 0; q < queries.length; q++) {
            queries[q] = signals[members[start + q]];
          }
          int[] nearest = split.route(queries, references, memory, workers);
          System.arraycopy(nearest, 0, branches, start, nearest.length);
        });
  }

  /** Returns the members of each group, in their order. */
  public static int[][] partition(int[] members, int[] groupOfMember, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOfMember) {
      sizes[group]++;
    }
    int[][] parts = new int[groups][];
    for (int group = 0; group < groups; group++) {
      parts[group] = new int[sizes[group]];
    }
    Arrays.fill(sizes, 0);
    for (int i = 0; i < members.length; i++) {
      parts[groupOfMember[i]][sizes[groupOfMember[i]]++] = members[i];
    }
    return parts;
  }
}
