package org.proximityforest.model.internal;

import java.util.Arrays;
import org.proximityforest.distances.internal.Batch;
import org.proximityforest.distances.internal.Workspace;

/**
 * Bounds on the distance from each of some queries to each of some references. A pair is numbered
 * {@code query · references + reference}.
 */
final class PairBounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Metric.Elastic metric;
  private final Signal[] queries;
  private final Signal[] references;
  private final int length;
  private final double magnitude;

  /** ∞ for a pair known not to be its query's nearest. */
  final double[] lower;

  final double[] upper;

  /** For each query, the lowest upper bound so far. */
  final double[] best;

  PairBounds(Metric.Elastic metric, Signal[] queries, Signal[] references) {
    this.metric = metric;
    this.queries = transformed(queries);
    this.references = transformed(references);
    int longest = 0;
    double largest = 0;
    for (Signal[] signals : new Signal[][] {this.queries, this.references}) {
      for (Signal signal : signals) {
        longest = Math.max(longest, signal.length());
        largest = Math.max(largest, signal.magnitude());
      }
    }
    length = longest;
    magnitude = largest;
    lower = new double[queries.length * references.length];
    upper = new double[lower.length];
    best = new double[queries.length];
    Arrays.fill(best, INFINITY);
  }

  private Signal[] transformed(Signal[] signals) {
    Signal[] result = new Signal[signals.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = signals[i].transformed(metric.onDerivative());
    }
    return result;
  }

  /** Bounds the first {@code count} pairs in order, each with its query's best so far as cutoff. */
  void measure(int[] pairs, int count, boolean exactly, Workspace workspace, Workers workers) {
    for (int first = 0; first < count; ) {
      workers.checkCancelled();
      Batch batch =
          exactly
              ? workspace.exact(metric.measure(), length)
              : workspace.screen(metric.measure(), length, magnitude);
      int lanes = Math.min(batch.lanes(), count - first);
      run(batch, pairs, first, lanes);
      first += lanes;
    }
  }

  private void run(Batch batch, int[] pairs, int first, int lanes) {
    for (int i = first; i < first + lanes; i++) {
      lower[pairs[i]] = 0;
      upper[pairs[i]] = 0;
    }
    for (int channel : metric.channels()) {
      for (int lane = 0; lane < lanes; lane++) {
        int pair = pairs[first + lane];
        int query = pair / references.length;
        double cutoff = Metric.cutoffLeft(best[query], lower[pair]);
        Signal reference = references[pair - query * references.length];
        batch.set(lane, queries[query].channel(channel), reference.channel(channel), cutoff);
      }
      batch.run(lanes);
      for (int lane = 0; lane < lanes; lane++) {
        lower[pairs[first + lane]] += batch.lower(lane);
        upper[pairs[first + lane]] += batch.upper(lane);
      }
    }
    for (int i = first; i < first + lanes; i++) {
      int query = pairs[i] / references.length;
      best[query] = Math.min(best[query], upper[pairs[i]]);
    }
  }
}
