package org.proximityforest.internal.search;

import java.util.List;
import org.proximityforest.distances.internal.batches.Extent;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/** Finds the reference nearest to each query, exactly as comparing their 64-bit distances would. */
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
    return find(metric, queries, references, tieBreak, DistanceMemory.NONE, workers);
  }

  /** The same, among signals of which a memory may know some distances. */
  public static int[] find(
      Metric metric,
      Signal[] queries,
      Signal[] references,
      TieBreak tieBreak,
      DistanceMemory memory,
      Workers workers) {
    try (Workspace workspace = workers.workspace()) {
      return nearest(
          memory.compare(metric, queries, references, workspace, workers), queries, tieBreak);
    }
  }

  /** Takes what {@link Metric#compare} returns. */
  static int[] nearest(double[] distances, Signal[] queries, TieBreak tieBreak) {
    int[] nearest = new int[queries.length];
    for (int q = 0; q < queries.length; q++) {
      int references = distances.length / queries.length;
      nearest[q] = smallest(distances, q * references, references, queries[q], tieBreak);
    }
    return nearest;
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
