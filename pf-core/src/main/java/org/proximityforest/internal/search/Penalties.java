package org.proximityforest.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;

/** ADTW's penalties, which are set relative to a typical distance in the training data. */
public final class Penalties {
  private static final int SAMPLED_PAIRS = 4_000;

  /** Keeps this stream apart from those of trees, which are numbered from 0. */
  private static final long STREAM = -1;

  private Penalties() {}

  /** Returns (step / steps)⁵ · scale. */
  public static double at(int step, int steps, double scale) {
    double ratio = (double) step / steps;
    return ratio * ratio * ratio * ratio * ratio * scale;
  }

  /** Returns ω′: the mean direct alignment of one channel over random pairs of distinct series. */
  public static double scale(
      Signal[] signals,
      int channel,
      double gamma,
      boolean onDerivative,
      long seed,
      Workers workers) {
    if (signals.length < 2) {
      return 0;
    }
    RandomStream random = RandomStream.of(seed, STREAM);
    // A distance is the same in either order, and few series have few pairs, so each is measured
    // once.
    Map<List<Integer>, Integer> positions = new HashMap<>();
    List<double[][]> distinct = new ArrayList<>();
    int[] drawn = new int[SAMPLED_PAIRS];
    for (int i = 0; i < SAMPLED_PAIRS; i++) {
      int x = random.nextInt(signals.length);
      int y = (x + 1 + random.nextInt(signals.length - 1)) % signals.length;
      drawn[i] =
          positions.computeIfAbsent(
              List.of(Math.min(x, y), Math.max(x, y)), pair -> distinct.size());
      if (drawn[i] == distinct.size()) {
        distinct.add(
            new double[][] {
              signals[x].transformed(onDerivative).channel(channel),
              signals[y].transformed(onDerivative).channel(channel)
            });
      }
    }
    double[] distances = measure(Measure.dtw(gamma, 0), distinct, workers);
    double sum = 0;
    for (int position : drawn) {
      sum += distances[position];
    }
    return sum / SAMPLED_PAIRS;
  }

  private static double[] measure(Measure direct, List<double[][]> pairs, Workers workers) {
    double[] distances = new double[pairs.size()];
    try (Workspace workspace = workers.workspace()) {
      for (int first = 0; first < distances.length; ) {
        Batch batch = workspace.exact(direct, pairs.get(first)[0].length);
        int lanes = Math.min(batch.lanes(), distances.length - first);
        for (int lane = 0; lane < lanes; lane++) {
          batch.set(
              lane,
              pairs.get(first + lane)[0],
              pairs.get(first + lane)[1],
              Double.POSITIVE_INFINITY);
        }
        batch.run(lanes);
        for (int lane = 0; lane < lanes; lane++) {
          distances[first++] = batch.lower(lane);
        }
      }
    }
    return distances;
  }
}
