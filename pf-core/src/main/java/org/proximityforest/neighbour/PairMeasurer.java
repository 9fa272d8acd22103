package org.proximityforest.neighbour;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Extent;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.ChannelSums;

/** Measures pairs of training series in batches, summing over their channels. */
final class PairMeasurer {
  /** The pairs that a thread takes at a time: a multiple of any number of lanes. */
  static final int CHUNK = 64;

  private final double[][][] values;
  private final Workers workers;
  private final Supplier<Workspace> workspaces;

  private final Extent extent;

  PairMeasurer(References references, Workers workers, Supplier<Workspace> workspaces) {
    this.workspaces = workspaces;
    Signal[] signals = references.signals();
    this.workers = workers;
    this.values =
        ChannelSums.valuesOf(signals, IntStream.range(0, signals[0].channels()).toArray());
    this.extent = Signal.extentOf(signals);
  }

  /** Fills in the pairs' bounds, which are close together or, if asked for, equal. */
  void measure(PairList pairs, Measure measure, boolean exactly) {
    workers.forEach(
        (pairs.size + CHUNK - 1) / CHUNK,
        chunk -> {
          int end = Math.min(pairs.size, (chunk + 1) * CHUNK);
          ChannelSums sums = new ChannelSums(values, values);
          try (Workspace workspace = workspaces.get()) {
            for (int first = chunk * CHUNK; first < end; ) {
              workers.checkCancelled();
              Batch batch =
                  exactly
                      ? workspace.exact(measure, extent.length())
                      : workspace.screen(measure, extent);
              int lanes = sums.open(batch, end - first);
              run(sums, batch, pairs, first, lanes);
              first += lanes;
            }
          }
        });
  }

  private void run(ChannelSums sums, Batch batch, PairList pairs, int first, int lanes) {
    for (int lane = 0, pair = first; lane < lanes; lane++, pair++) {
      sums.set(lane, pairs.queries[pair], pairs.others[pair], pairs.cutoffs[pair]);
    }
    sums.run(batch, lanes);
    for (int lane = 0, pair = first; lane < lanes; lane++, pair++) {
      pairs.lower[pair] = sums.lower(lane);
      pairs.upper[pair] = sums.upper(lane);
    }
  }
}
