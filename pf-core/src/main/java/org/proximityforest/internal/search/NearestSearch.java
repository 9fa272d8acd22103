package org.proximityforest.internal.search;

import java.util.List;
import org.proximityforest.distances.internal.Extent;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.distances.internal.Workspace;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * Finds the reference nearest to each query, exactly as comparing their 64-bit distances would.
 *
 * <p>The likely nearest is measured first, so that the others can be abandoned early. Most pairs
 * are settled by 32-bit bounds; only those whose bounds overlap are measured exactly.
 */
public final class NearestSearch {
  /** Picks one of several equally near references. */
  @FunctionalInterface
  public interface TieBreak {
    /** Returns a position from 0 to {@code ties − 1} among them, in the references' order. */
    int choose(Signal query, int ties);
  }

  private NearestSearch() {}

  /** Announces searches among some signals, so that their kernels are compiled side by side. */
  public static void expect(List<Measure> measures, Signal[] signals, Workers workers) {
    Extent extent = Signal.extentOf(signals);
    try (Workspace workspace = workers.workspace()) {
      for (Measure measure : measures) {
        if (!BitParallelLcss.suits(measure, signals)) {
          workspace.expectScreen(measure, extent);
        }
      }
    }
  }

  /** Returns the position of each query's nearest reference. Memory grows with their product. */
  public static int[] find(
      Metric metric, Signal[] queries, Signal[] references, TieBreak tieBreak, Workers workers) {
    try (Workspace workspace = workers.workspace()) {
      return find(metric, queries, references, tieBreak, workspace, workers);
    }
  }

  static int[] find(
      Metric metric,
      Signal[] queries,
      Signal[] references,
      TieBreak tieBreak,
      Workspace workspace,
      Workers workers) {
    double[] distances = measure(metric, queries, references, workspace, workers);
    int[] nearest = new int[queries.length];
    for (int q = 0; q < queries.length; q++) {
      nearest[q] =
          smallest(distances, q * references.length, references.length, queries[q], tieBreak);
    }
    return nearest;
  }

  private static double[] measure(
      Metric metric, Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
    if (metric instanceof Metric.Elastic elastic) {
      return measureContenders(elastic, queries, references, workspace, workers);
    } else if (metric instanceof Metric.Scores scores) {
      return scores.between(queries, references);
    } else if (metric instanceof Metric.Averaged averaged) {
      return measureContenders(
          averaged.elastic(),
          Signal.averaged(queries, averaged.run()),
          Signal.averaged(references, averaged.run()),
          workspace,
          workers);
    }
    return measureAll((Metric.Custom) metric, queries, references, workers);
  }

  private static double[] measureAll(
      Metric.Custom metric, Signal[] queries, Signal[] references, Workers workers) {
    double[] distances = new double[queries.length * references.length];
    for (int pair = 0; pair < distances.length; pair++) {
      workers.checkCancelled();
      distances[pair] =
          metric.between(queries[pair / references.length], references[pair % references.length]);
    }
    return distances;
  }

  /**
   * Returns a number for each pair that is lowest, within its query, just where the distance is.
   */
  private static double[] measureContenders(
      Metric.Elastic metric,
      Signal[] queries,
      Signal[] references,
      Workspace workspace,
      Workers workers) {
    if (BitParallelLcss.suits(metric.measure(), references)) {
      return BitParallelLcss.between(metric, queries, references, workers);
    }
    PairBounds bounds = new PairBounds(metric, queries, references);
    int[] pairs = SearchOrder.of(queries, references, metric.channels()[0]);
    bounds.measure(pairs, pairs.length, false, workspace, workers);
    int unsettled = findUnsettled(bounds, references.length, pairs);
    bounds.measure(pairs, unsettled, true, workspace, workers);
    return bounds.lower;
  }

  /** Lists the pairs that may be their query's nearest, have a rival, and are not known exactly. */
  private static int findUnsettled(PairBounds bounds, int references, int[] pairs) {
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

  private static int smallest(
      double[] distances, int from, int count, Signal query, TieBreak tieBreak) {
    int first = from;
    int ties = 0;
    for (int pair = from; pair < from + count; pair++) {
      if (distances[pair] < distances[first]) {
        first = pair;
        ties = 1;
      } else if (distances[pair] == distances[first]) {
        ties++;
      }
    }
    int chosen = first;
    for (int skip = ties == 1 ? 0 : tieBreak.choose(query, ties); skip > 0; ) {
      skip -= distances[++chosen] == distances[first] ? 1 : 0;
    }
    return chosen - from;
  }
}
