package org.proximityforest.forest.internal.proximity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

/**
 * An approximate search whose cost for a query hardly grows with the collection. It starts from the
 * series in the query's smallest leaves and from those that sort beside it by their leaves, and
 * goes on to the neighbours of the best so far. Series that agree in every leaf are one vertex.
 */
final class NeighbourGraph {
  private static final int SORT_ORDERS = 8;
  private static final int SORTED_ON_EACH_SIDE = 4;

  /** The most series that are taken from the smallest leaves. */
  private static final int FROM_SMALL_LEAVES = 200;

  private static final int LINKS = 16;

  /** How many of the best are followed up while linking, and beyond k for a query. */
  private static final int BEAM = 24;

  /** The first round has no links to follow; the second improves on those of the first. */
  private static final int ROUNDS = 2;

  private final LeafIndex index;
  private final int[] vertexOf;

  // By vertex.
  private final int[][] leaves;
  private final int[][] seriesOf;
  private final int[][] links;

  private final int[][] treeOrders = new int[SORT_ORDERS][];
  private final int[][] sorted = new int[SORT_ORDERS][];

  NeighbourGraph(LeafIndex index, int[][] series, Execution execution) {
    this.index = index;
    Map<IntArrayList, IntArrayList> alike = new LinkedHashMap<>();
    for (int i = 0; i < series.length; i++) {
      alike.computeIfAbsent(IntArrayList.wrap(series[i]), key -> new IntArrayList()).add(i);
    }
    Arrays.setAll(treeOrders, order -> RandomStream.of(order).permutation(series[0].length));
    // Like vertices lie together in memory, and are searched one after another.
    seriesOf =
        alike.values().stream()
            .map(IntArrayList::toIntArray)
            .sorted((a, b) -> compare(0, series[a[0]], series[b[0]]))
            .toArray(int[][]::new);
    leaves = Arrays.stream(seriesOf).map(some -> series[some[0]].clone()).toArray(int[][]::new);
    vertexOf = new int[series.length];
    for (int vertex = 0; vertex < seriesOf.length; vertex++) {
      for (int i : seriesOf[vertex]) {
        vertexOf[i] = vertex;
      }
    }
    links = new int[leaves.length][0];
    Workers workers = Workers.of(execution);
    workers.forEach(SORT_ORDERS, this::sort);
    Progress progress = new Progress(execution.listener(), (long) ROUNDS * leaves.length);
    for (int round = 0; round < ROUNDS; round++) {
      link(workers, progress);
    }
  }

  private void sort(int order) {
    sorted[order] = IntStream.range(0, leaves.length).toArray();
    IntArrays.quickSort(sorted[order], (a, b) -> compare(order, leaves[a], leaves[b]));
  }

  private int compare(int order, int[] one, int[] other) {
    for (int tree : treeOrders[order]) {
      if (one[tree] != other[tree]) {
        return Integer.compare(one[tree], other[tree]);
      }
    }
    return 0;
  }

  /** Links each vertex to its nearest, and to some that have it among theirs. */
  private void link(Workers workers, Progress progress) {
    int[][] nearest = new int[leaves.length][];
    workers.forEach(
        leaves.length,
        vertex -> {
          Search search = new Search(leaves[vertex], LINKS);
          search.seen.add(vertex);
          Arrays.stream(links[vertex]).forEach(search::visit);
          nearest[vertex] = search.run().indices();
          progress.advance(1);
        });
    IntArrayList[] both =
        Arrays.stream(nearest).map(IntArrayList::new).toArray(IntArrayList[]::new);
    for (int rank = 0; rank < LINKS; rank++) {
      for (int vertex = 0; vertex < nearest.length; vertex++) {
        if (rank < nearest[vertex].length) {
          IntArrayList back = both[nearest[vertex][rank]];
          if (back.size() < 2 * LINKS && !back.contains(vertex)) {
            back.add(vertex);
          }
        }
      }
    }
    Arrays.setAll(links, vertex -> both[vertex].toIntArray());
  }

  /** Returns an order of the queries in which each finds in the cache much of what it visits. */
  int[] order(int[][] queries) {
    int[] order = IntStream.range(0, queries.length).toArray();
    IntArrays.quickSort(order, (a, b) -> compare(0, queries[a], queries[b]));
    return order;
  }

  /** Returns up to k series other than the skipped one, each with the exact sum of its shares. */
  TopK nearest(int[] query, int k, int skipped) {
    Search search = new Search(query, k + BEAM);
    TopK nearest = new TopK(k);
    for (int vertex : search.run().indices()) {
      double total = 0;
      for (int t = 0; t < query.length; t++) {
        total += query[t] == leaves[vertex][t] ? search.shares[t] : 0;
      }
      for (int i = 0; total > 0 && i <= k && i < seriesOf[vertex].length; i++) {
        if (seriesOf[vertex][i] != skipped) {
          nearest.offer(seriesOf[vertex][i], total);
        }
      }
    }
    return nearest;
  }

  private final class Search {
    private final int[] query;
    private final double[] shares;

    /** The shares as whole numbers, whose sum compiles to vector code. */
    private final int[] weights;

    private final IntSet seen = new IntOpenHashSet(1024);
    private final TopK best;

    Search(int[] query, int beam) {
      this.query = query;
      shares = index.shares(query);
      double total = 0;
      for (double share : shares) {
        total += share;
      }
      weights = new int[shares.length];
      for (int t = 0; t < shares.length; t++) {
        weights[t] = (int) (shares[t] / total * (1 << 30));
      }
      best = new TopK(beam);
    }

    TopK run() {
      visitSmallLeaves();
      for (int order = 0; order < SORT_ORDERS; order++) {
        visitSortedBeside(order);
      }
      IntSet followed = new IntOpenHashSet();
      for (int rank = 0; rank < best.size(); rank++) {
        int vertex = best.index(rank);
        if (followed.add(vertex)) {
          for (int link : links[vertex]) {
            visit(link);
          }
          rank = -1;
        }
      }
      return best;
    }

    private void visitSmallLeaves() {
      TopK smallest = new TopK(FROM_SMALL_LEAVES);
      for (int t = 0; t < query.length; t++) {
        if (shares[t] * FROM_SMALL_LEAVES >= 1) {
          smallest.offer(t, shares[t]);
        }
      }
      for (int t : smallest.indices()) {
        if (seen.size() > FROM_SMALL_LEAVES) {
          return;
        }
        for (int member : index.members(t, query[t])) {
          visit(vertexOf[member]);
        }
      }
    }

    private void visitSortedBeside(int order) {
      int[] vertices = sorted[order];
      int low = 0;
      for (int high = vertices.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (compare(order, leaves[vertices[middle]], query) < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      int end = Math.min(vertices.length, low + SORTED_ON_EACH_SIDE + 1);
      for (int at = Math.max(0, low - SORTED_ON_EACH_SIDE); at < end; at++) {
        visit(vertices[at]);
      }
    }

    void visit(int vertex) {
      if (seen.add(vertex)) {
        best.offer(vertex, sharedWeight(query, leaves[vertex], weights));
      }
    }
  }

  private static int sharedWeight(int[] one, int[] other, int[] weights) {
    int sum = 0;
    for (int t = 0; t < weights.length; t++) {
      // All ones where the leaves are equal.
      sum += weights[t] & (((one[t] ^ other[t]) - 1) >> 31);
    }
    return sum;
  }
}
