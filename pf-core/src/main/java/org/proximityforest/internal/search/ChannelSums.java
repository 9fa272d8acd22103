package org.proximityforest.internal.search;

import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.internal.preprocessing.Signal;

/** Bounds the distances of a batch of pairs of signals, summed over some of their channels. */
public final class ChannelSums {
  private final int[] channels;
  private Signal[] xs = {};
  private Signal[] ys = {};
  private double[] cutoffs = {};
  private double[] lower = {};
  private double[] upper = {};

  public ChannelSums(int[] channels) {
    this.channels = channels;
  }

  /** Makes room for a batch's pairs, and returns how many of those left it takes. */
  public int open(Batch batch, int pairsLeft) {
    int lanes = Math.min(batch.lanes(), pairsLeft);
    if (lanes > xs.length) {
      xs = new Signal[lanes];
      ys = new Signal[lanes];
      cutoffs = new double[lanes];
      lower = new double[lanes];
      upper = new double[lanes];
    }
    return lanes;
  }

  /** Puts a pair in a lane. Its sum is of no interest above the cutoff. */
  public void set(int lane, Signal x, Signal y, double cutoff) {
    xs[lane] = x;
    ys[lane] = y;
    cutoffs[lane] = cutoff;
    lower[lane] = 0;
    upper[lane] = 0;
  }

  public void run(Batch batch, int lanes) {
    for (int channel : channels) {
      for (int lane = 0; lane < lanes; lane++) {
        batch.set(lane, xs[lane].channel(channel), ys[lane].channel(channel), cutoffLeft(lane));
      }
      batch.run(lanes);
      for (int lane = 0; lane < lanes; lane++) {
        lower[lane] += batch.lower(lane);
        upper[lane] += batch.upper(lane);
      }
    }
  }

  /** Returns the next channel's share of the cutoff, which is negative for an abandoned pair. */
  private double cutoffLeft(int lane) {
    // The slack covers the rounding of the sum.
    return Double.isInfinite(lower[lane]) ? -1 : cutoffs[lane] * (1 + 1e-9) - lower[lane];
  }

  /** Returns the least that a lane's sum can be; ∞ stands for anything above the cutoff. */
  public double lower(int lane) {
    return lower[lane];
  }

  public double upper(int lane) {
    return upper[lane];
  }
}
