package org.proximityforest.internal.search;

import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * Measures elastic distances only as far as it takes to tell the nearest.
 *
 * <p>The likely nearest is measured first, so that the others can be abandoned early. Most pairs
 * are settled by 32-bit bounds; only those whose bounds overlap are measured exactly.
 */
final class Contenders {
  private Contenders() {}

  /**
   * Returns a number for each pair that is lowest, within its query, just where the distance is.
   */
  static double[] measure(
      Metric.Elastic metric,
      Signal[] queries,
      Signal[] references,
      Workspace workspace,
      Workers workers) {
    if (BitParallelLcss.suits(metric.measure(), references)) {
      return BitParallelLcss.between(metric, queries, references, workers);
    }
    PairBounds bounds = new PairBounds(metric, queries, references);
    int[] pairs = bounds.order();
    settle(bounds, pairs, pairs.length, workspace, workers);
    return bounds.lower;
  }

  /** Narrows bounds, of which some may be known already, until they show the nearest. */
  static void settle(PairBounds bounds, Workspace workspace, Workers workers) {
    int[] pairs = bounds.order();
    settle(bounds, pairs, keepUnknown(bounds, pairs), workspace, workers);
  }

  private static void settle(
      PairBounds bounds, int[] pairs, int unknown, Workspace workspace, Workers workers) {
    bounds.measure(pairs, unknown, false, workspace, workers);
    bounds.measure(pairs, findUnsettled(bounds, pairs), true, workspace, workers);
  }

  /** Keeps the pairs that have no upper bound yet, and may be their query's nearest. */
  private static int keepUnknown(PairBounds bounds, int[] pairs) {
    int count = 0;
    for (int i = 0; i != pairs.length; i++) {
      int pair = pairs[i];
      if (Double.isInfinite(bounds.upper[pair])
          && (bounds.lower[pair] == 0
              || bounds.lower[pair] <= bounds.best[pair / bounds.references()])) {
        pairs[count++] = pair;
      }
    }
    return count;
  }

  /** Lists the pairs that may be their query's nearest, have a rival, and are not known exactly. */
  private static int findUnsettled(PairBounds bounds, int[] pairs) {
    int references = bounds.references();
    int count = 0;
    for (int q = 0; q < bounds.best.length; q++) {
      int before = count;
      int contenders = 0;
      for (int pair = q * references; pair < (q + 1) * references; pair++) {
        if (bounds.lower[pair] <= bounds.best[q]) {
          contenders++;
          if (bounds.lower[pair] < bounds.upper[pair]) {
            pairs[count++] = pair;
          }
        }
      }
      count = contenders == 1 ? before : count;
    }
    return count;
  }
}
