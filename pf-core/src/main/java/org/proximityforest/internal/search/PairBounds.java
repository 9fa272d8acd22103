package org.proximityforest.internal.search;

import java.util.Arrays;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Extent;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * Bounds on the distance from each of some queries to each of some references. A pair is numbered
 * {@code query · references + reference}.
 */
final class PairBounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Metric.Elastic metric;
  private final double[][][] queries;
  private final double[][][] references;
  private final ChannelSums sums;
  private final Extent extent;

  /** ∞ for a pair known not to be its query's nearest. */
  final double[] lower;

  final double[] upper;

  /** For each query, the lowest upper bound so far. */
  final double[] best;

  PairBounds(Metric.Elastic metric, Signal[] queries, Signal[] references) {
    this.metric = metric;

    Signal[] xs = transformed(queries);
    Signal[] ys = transformed(references);
    extent = Signal.extentOf(xs).with(Signal.extentOf(ys));
    this.queries = ChannelSums.valuesOf(xs, metric.channels());
    this.references = ChannelSums.valuesOf(ys, metric.channels());
    sums = new ChannelSums(this.queries, this.references);
    lower = new double[queries.length * references.length];
    upper = new double[lower.length];
    best = new double[queries.length];
    Arrays.fill(upper, INFINITY);
    Arrays.fill(best, INFINITY);
  }

  /** Returns all pairs, in the order in which they are likely cheapest to measure. */
  int[] order() {
    return SearchOrder.of(queries[0], references[0]);
  }

  int references() {
    return references[0].length;
  }

  private Signal[] transformed(Signal[] signals) {
    if (!metric.onDerivative()) {
      return signals;
    }
    Signal[] result = new Signal[signals.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = signals[i].transformed(true);
    }
    return result;
  }

  /** Bounds the first {@code count} pairs in order, each with its query's best so far as cutoff. */
  void measure(int[] pairs, int count, boolean exactly, Workspace workspace, Workers workers) {
    for (int first = 0; first < count; ) {
      workers.checkCancelled();
      Batch batch =
          exactly
              ? workspace.exact(metric.measure(), extent.length())
              : workspace.screen(metric.measure(), extent);
      int lanes = sums.open(batch, count - first);
      run(batch, pairs, first, lanes);
      first += lanes;
    }
  }

  private void run(Batch batch, int[] pairs, int first, int lanes) {
    int k = references();
    for (int lane = 0; lane != lanes; lane++) {
      int pair = pairs[first + lane];
      int query = pair / k;
      sums.set(lane, query, pair - query * k, best[query]);
    }
    sums.run(batch, lanes);
    for (int lane = 0; lane != lanes; lane++) {
      int pair = pairs[first + lane];
      int query = sums.query(lane);
      lower[pair] = sums.lower(lane);
      upper[pair] = sums.upper(lane);
      if (upper[pair] < best[query]) {
        best[query] = upper[pair];
      }
    }
  }
}
