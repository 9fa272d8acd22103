package org.proximityforest.neighbour;

import java.util.function.Supplier;
import org.proximityforest.distances.internal.Batch;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.distances.internal.Workspace;
import org.proximityforest.model.internal.Metric;
import org.proximityforest.model.internal.Signal;
import org.proximityforest.model.internal.Workers;

/** Measures pairs of training series in batches, summing over their channels. */
final class Meter {
  /** The pairs that a thread takes at a time: a multiple of any number of lanes. */
  static final int CHUNK = 64;

  private final Signal[] signals;
  private final Workers workers;
  private final Supplier<Workspace> workspaces;
  private final int length;
  private final double magnitude;

  Meter(References references, Workers workers, Supplier<Workspace> workspaces) {
    this.workspaces = workspaces;
    this.signals = references.signals();
    this.workers = workers;
    this.length = references.preparer().shape().maxLength();
    double largest = 0;
    for (Signal signal : signals) {
      largest = Math.max(largest, signal.magnitude());
    }
    this.magnitude = largest;
  }

  /** Fills in the pairs' bounds, which are close together or, if asked for, equal. */
  void measure(Pairs pairs, Measure measure, boolean exactly) {
    workers.forEach(
        (pairs.size + CHUNK - 1) / CHUNK,
        chunk -> {
          int end = Math.min(pairs.size, (chunk + 1) * CHUNK);
          try (Workspace workspace = workspaces.get()) {
            for (int first = chunk * CHUNK; first < end; ) {
              workers.checkCancelled();
              Batch batch =
                  exactly
                      ? workspace.exact(measure, length)
                      : workspace.screen(measure, length, magnitude);
              int lanes = Math.min(batch.lanes(), end - first);
              run(batch, pairs, first, lanes);
              first += lanes;
            }
          }
        });
  }

  private void run(Batch batch, Pairs pairs, int first, int lanes) {
    for (int channel = 0; channel < signals[0].channels(); channel++) {
      for (int lane = 0, pair = first; lane < lanes; lane++, pair++) {
        batch.set(
            lane,
            signals[pairs.queries[pair]].channel(channel),
            signals[pairs.others[pair]].channel(channel),
            Metric.cutoffLeft(pairs.cutoffs[pair], pairs.lower[pair]));
      }
      batch.run(lanes);
      for (int lane = 0, pair = first; lane < lanes; lane++, pair++) {
        pairs.lower[pair] += batch.lower(lane);
        pairs.upper[pair] += batch.upper(lane);
      }
    }
  }
}
