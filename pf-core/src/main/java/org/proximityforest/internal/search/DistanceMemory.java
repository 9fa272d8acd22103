package org.proximityforest.internal.search;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * Remembers what searches have found out about the distances among some training series. Full DTW
 * draws no parameter but its exponent, so it meets the same pairs in tree after tree. It changes no
 * result, and is safe for many threads.
 */
public final class DistanceMemory {
  public static final DistanceMemory NONE = new DistanceMemory(new Signal[0]);

  /** Among more series, or over subsets of channels, pairs seldom come again. */
  private static final int MOST_SERIES = 512;

  /** Each takes up to a megabyte. */
  private static final int MOST_TABLES = 16;

  /** By a signal's values, which its copies with other scores share. */
  private final IdentityHashMap<double[], Integer> rows = new IdentityHashMap<>();

  /** By exponent and derivative. Hashing a record would make JDK 17 keep the library loaded. */
  private final Map<List<Object>, BoundsTable> tables = new HashMap<>();

  public DistanceMemory(Signal[] signals) {
    if (signals.length > MOST_SERIES) {
      return;
    }
    for (Signal signal : signals) {
      if (signal.channels() == 1) {
        rows.putIfAbsent(signal.channel(0), rows.size());
      }
    }
  }

  /** Does what {@link Metric#compare} does, for signals that are among its own. */
  double[] compare(
      Metric metric, Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
    if (!rows.isEmpty()
        && metric instanceof Metric.Elastic elastic
        && isFullDtw(elastic.measure())) {
      BoundsTable table = tableOf(List.of(elastic.measure().gamma(), elastic.onDerivative()));
      if (table != null) {
        int[] queryRows = rowsOf(queries);
        int[] referenceRows = rowsOf(references);
        PairBounds bounds = new PairBounds(elastic, queries, references);
        table.recall(queryRows, referenceRows, bounds);
        Contenders.settle(bounds, workspace, workers);
        table.remember(queryRows, referenceRows, bounds);
        return bounds.lower;
      }
    }
    return metric.compare(queries, references, workspace, workers);
  }

  private static boolean isFullDtw(Measure measure) {
    return measure.kind() == Kind.DTW && measure.window() == Measure.NO_WINDOW;
  }

  private synchronized @Nullable BoundsTable tableOf(List<Object> key) {
    return tables.computeIfAbsent(
        key, absent -> tables.size() < MOST_TABLES ? new BoundsTable(rows.size()) : null);
  }

  private int[] rowsOf(Signal[] signals) {
    int[] found = new int[signals.length];
    for (int i = 0; i != found.length; i++) {
      found[i] = Objects.requireNonNull(rows.get(signals[i].channel(0)));
    }
    return found;
  }
}
