package org.proximityforest.forest.internal.proximity;

import java.util.Arrays;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

/** Finds the series with the highest proximity to each query: exactly, unless that is too slow. */
public final class ProximitySearch {
  /** Exact answers may take so many shares for each tree and series, and so time in proportion. */
  private static final int EXACT_WORK = 2500;

  /** The approximate search slows down with k, so the exact one is allowed more. */
  private static final int EXACT_WORK_PER_NEIGHBOUR = 50;

  private static final int QUERIES_PER_TASK = 256;

  private final LeafIndex index;
  private final int[][] queries;
  private final int[][] series;
  private final boolean skipsItself;

  /**
   * Takes the leaves of the queries and of the indexed series.
   *
   * @param skipsItself whether they are one collection, in which no series is its own neighbour
   */
  public ProximitySearch(LeafIndex index, int[][] queries, int[][] series, boolean skipsItself) {
    this.index = index;
    this.queries = queries;
    this.series = series;
    this.skipsItself = skipsItself;
  }

  /** Returns for each query up to k series, scored by the sum of their shares. */
  public TopK[] nearest(int k, Execution execution) {
    if (queries.length == 0 || series.length == 0) {
      return exact(k, execution);
    }
    double allowed =
        Math.max(EXACT_WORK, (double) EXACT_WORK_PER_NEIGHBOUR * k)
            * (queries.length + series.length)
            * queries[0].length;
    return Arrays.stream(queries).mapToDouble(index::work).sum() <= allowed
        ? exact(k, execution)
        : approximate(k, execution);
  }

  TopK[] exact(int k, Execution execution) {
    TopK[] nearest = new TopK[queries.length];
    Workers workers = Workers.of(execution);
    Progress progress = new Progress(execution.listener(), queries.length);
    workers.forEach(
        (queries.length + QUERIES_PER_TASK - 1) / QUERIES_PER_TASK,
        task -> {
          double[] totals = new double[series.length];
          int first = task * QUERIES_PER_TASK;
          int end = Math.min(queries.length, first + QUERIES_PER_TASK);
          for (int q = first; q < end; q++) {
            workers.checkCancelled();
            nearest[q] = exact(q, k, totals);
          }
          progress.advance(end - first);
        });
    return nearest;
  }

  /** Takes totals of 0, and leaves them so. */
  private TopK exact(int q, int k, double[] totals) {
    int[] query = queries[q];
    TopK nearest = new TopK(Math.min(k, series.length));
    index.addShares(query, totals);
    if (skipsItself) {
      totals[q] = 0;
    }
    if (index.work(query) >= totals.length) {
      for (int i = 0; i < totals.length; i++) {
        take(i, totals, nearest);
      }
    } else {
      for (int t = 0; t < query.length; t++) {
        for (int member : index.members(t, query[t])) {
          take(member, totals, nearest);
        }
      }
    }
    return nearest;
  }

  private static void take(int member, double[] totals, TopK nearest) {
    if (totals[member] > 0) {
      nearest.offer(member, totals[member]);
      totals[member] = 0;
    }
  }

  TopK[] approximate(int k, Execution execution) {
    NeighbourGraph graph = new NeighbourGraph(index, series, Progress.stage(execution, 0, 0.5));
    TopK[] nearest = new TopK[queries.length];
    Progress progress = new Progress(Progress.stage(execution, 0.5, 1).listener(), queries.length);
    int[] order = graph.order(queries);
    Workers.of(execution)
        .forEach(
            queries.length,
            turn -> {
              int q = order[turn];
              nearest[q] =
                  graph.nearest(queries[q], Math.min(k, series.length), skipsItself ? q : -1);
              progress.advance(1);
            });
    return nearest;
  }
}
