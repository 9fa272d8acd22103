package org.proximityforest.distances.internal.batches;

import org.proximityforest.distances.internal.jobs.CancellationCheck;
import org.proximityforest.distances.internal.kernels.Grid;
import org.proximityforest.distances.internal.kernels.Kernel;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * Measures several pairs of series at once, one in each lane: {@link #set} the pairs, {@link #run},
 * then read the bounds. A batch comes from a {@link Workspace} and belongs to its thread.
 */
public final class Batch {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Grid grid;
  private final LaneContents pairs;
  private final Sweep sweep;
  private final Tolerance tolerance = new Tolerance();
  private final double[] cutoffs;
  private final double[] limits;
  private final double[] lower;
  private final double[] upper;

  @SuppressWarnings("NullAway.Init") // The workspace opens a batch before it hands it out.
  private Measure measure;

  @SuppressWarnings("NullAway.Init")
  private Kernel kernel;

  Batch(Grid grid, CancellationCheck check) {
    this.grid = grid;
    pairs = new LaneContents(grid);
    sweep = new Sweep(grid, pairs, check);
    cutoffs = new double[grid.lanes];
    limits = new double[grid.lanes];
    lower = new double[grid.lanes];
    upper = new double[grid.lanes];
  }

  Batch openExact(Measure measure, Kernel kernel) {
    this.measure = measure;
    this.kernel = kernel;
    return this;
  }

  Batch openScreen(Measure measure, Kernel kernel, Lanes lanes, Extent extent) {
    tolerance.set(lanes, measure, extent);
    return openExact(measure, kernel);
  }

  long bytes() {
    return grid.bytes();
  }

  void forget() {
    pairs.forget();
  }

  /** Returns the most pairs that one run takes. */
  public int lanes() {
    return cutoffs.length;
  }

  /** Puts a pair in a lane. Its distance is of no interest above the cutoff. */
  public void set(int lane, double[] x, double[] y, double cutoff) {
    pairs.set(lane, x, y);
    cutoffs[lane] = cutoff;
  }

  /** Measures the pairs in the first {@code count} lanes. */
  public void run(int count) {
    pairs.load(measure, count);
    grid.fill(Grid.CLOSEST_CALLS, Grid.CLOSEST_CALLS, INFINITY);
    boolean unlimited = setLimits();
    int slant = pairs.slant;
    if (unlimited && band() > 4 * (slant + Kernel.MAX_ROWS)) {
      // The best path near the diagonal is cheap to find, and its cost prunes the full search.
      sweep.run(kernel, measure, slant, limits);
      lowerLimits();
    }
    sweep.run(kernel, measure, band(), limits);
    setBounds();
  }

  /** Returns whether some lane has no limit. */
  private boolean setLimits() {
    boolean unlimited = false;
    for (int lane = 0; lane != pairs.count; lane++) {
      double cutoff = tolerance.above(cutoffs[lane]);
      limits[lane] = measure.lastCellLimit(cutoff, pairs.xLength(lane), pairs.yLength(lane));
      unlimited |= limits[lane] == INFINITY;
    }
    return unlimited;
  }

  private void lowerLimits() {
    for (int lane = 0; lane != pairs.count; lane++) {
      limits[lane] = Math.min(limits[lane], sweep.lastCells[lane]);
    }
  }

  private void setBounds() {
    for (int lane = 0; lane != pairs.count; lane++) {
      boolean covered = tolerance.covers(grid, lane);
      double distance = computed(lane);
      double least = covered ? tolerance.below(distance) : 0;
      double most = covered ? tolerance.above(distance) : INFINITY;
      lower[lane] = least <= cutoffs[lane] ? least : INFINITY;
      upper[lane] = least <= cutoffs[lane] ? most : INFINITY;
    }
  }

  /** Returns the largest |i − j| on any path that keeps to the window and to the limit. */
  private int band() {
    double stepCost = measure.stepCost();
    int widest = 0;
    for (int lane = 0; lane != pairs.count; lane++) {
      int n = pairs.xLength(lane);
      int m = pairs.yLength(lane);
      int band = measure.band(n, m);
      if (stepCost > 0) {
        // A path that goes out must come back. The extra hundredth covers rounding.
        double steps = 1.01 * limits[lane] / stepCost;
        // The limit can be less than the steps that the lengths force, if their cost underflowed.
        band = (int) Math.min(band, (Math.max(steps, Math.abs(n - m)) + Math.abs(n - m)) / 2);
      }
      widest = Math.max(widest, band);
    }
    return widest;
  }

  /** Returns the least that a lane's distance can be; ∞ stands for anything above the cutoff. */
  public double lower(int lane) {
    return lower[lane];
  }

  /** Returns the most that a lane's distance can be. In an exact batch both bounds are equal. */
  public double upper(int lane) {
    return upper[lane];
  }

  private double computed(int lane) {
    double lastCell = sweep.lastCells[lane];
    // Past its limit a lane has been pruned, so the cell may be higher than the distance.
    return lastCell <= limits[lane]
        ? measure.distance(lastCell, pairs.xLength(lane), pairs.yLength(lane))
        : INFINITY;
  }
}
