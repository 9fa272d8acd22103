package org.proximityforest.internal.search;

import org.proximityforest.distances.Distances;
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
      Signal[] signals, int channel, double gamma, boolean onDerivative, long seed) {
    if (signals.length < 2) {
      return 0;
    }
    RandomStream random = RandomStream.of(seed, STREAM);
    double[][] xs = new double[SAMPLED_PAIRS][];
    double[][] ys = new double[SAMPLED_PAIRS][];
    for (int i = 0; i < SAMPLED_PAIRS; i++) {
      int x = random.nextInt(signals.length);
      int y = (x + 1 + random.nextInt(signals.length - 1)) % signals.length;
      xs[i] = signals[x].transformed(onDerivative).channel(channel);
      ys[i] = signals[y].transformed(onDerivative).channel(channel);
    }
    double[] distances = new double[SAMPLED_PAIRS];
    Distances.direct(gamma).between(xs, ys, distances);
    double sum = 0;
    for (double distance : distances) {
      sum += distance;
    }
    return sum / SAMPLED_PAIRS;
  }
}
