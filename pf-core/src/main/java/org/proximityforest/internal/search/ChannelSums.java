package org.proximityforest.internal.search;

import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.internal.preprocessing.Signal;

/** Bounds the distances of a batch of pairs of signals, summed over some of their channels. */
public final class ChannelSums {
  private final double[][][] queries;
  private final double[][][] references;
  private int[] xs = {};
  private int[] ys = {};
  private double[] cutoffs = {};
  private double[] lower = {};
  private double[] upper = {};

  /** Takes what {@link #valuesOf} returns. */
  public ChannelSums(double[][][] queries, double[][][] references) {
    this.queries = queries;
    this.references = references;
  }

  /** Returns the signals' own arrays of some channels, by channel and then signal. */
  public static double[][][] valuesOf(Signal[] signals, int[] channels) {
    double[][][] values = new double[channels.length][][];
    for (int c = 0; c != channels.length; c++) {
      values[c] = new double[signals.length][];
      for (int s = 0; s != signals.length; s++) {
        values[c][s] = signals[s].channel(channels[c]);
      }
    }
    return values;
  }

  /** Makes room for a batch's pairs, and returns how many of those left it takes. */
  public int open(Batch batch, int pairsLeft) {
    int lanes = Math.min(batch.lanes(), pairsLeft);
    if (lanes > xs.length) {
      xs = new int[lanes];
      ys = new int[lanes];
      cutoffs = new double[lanes];
      lower = new double[lanes];
      upper = new double[lanes];
    }
    return lanes;
  }

  /** Puts a pair in a lane. Its sum is of no interest above the cutoff. */
  public void set(int lane, int query, int reference, double cutoff) {
    xs[lane] = query;
    ys[lane] = reference;
    cutoffs[lane] = cutoff;
    lower[lane] = 0;
    upper[lane] = 0;
  }

  public void run(Batch batch, int lanes) {
    for (int c = 0; c != queries.length; c++) {
      double[][] ofQueries = queries[c];
      double[][] ofReferences = references[c];
      for (int lane = 0; lane != lanes; lane++) {
        batch.set(lane, ofQueries[xs[lane]], ofReferences[ys[lane]], cutoffLeft(lane));
      }
      batch.run(lanes);
      for (int lane = 0; lane != lanes; lane++) {
        lower[lane] += batch.lower(lane);
        upper[lane] += batch.upper(lane);
      }
    }
  }

  /** Returns the next channel's share of the cutoff, which is negative for an abandoned pair. */
  private double cutoffLeft(int lane) {
    // The slack covers the rounding of the sum.
    return lower[lane] == Double.POSITIVE_INFINITY ? -1 : cutoffs[lane] * (1 + 1e-9) - lower[lane];
  }

  int query(int lane) {
    return xs[lane];
  }

  /** Returns the least that a lane's sum can be; ∞ stands for anything above the cutoff. */
  public double lower(int lane) {
    return lower[lane];
  }

  public double upper(int lane) {
    return upper[lane];
  }
}
