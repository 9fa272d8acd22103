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
  private double highestLimit;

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
    setLimits();
    int slant = pairs.slant;
    int band = band();
    if (highestLimit == INFINITY && band > 4 * (slant + Kernel.MAX_ROWS)) {
      // The best path near the diagonal is cheap to find, and its cost prunes the full search.
      sweep.run(kernel, measure, slant, limits);
      lowerLimits();
      band = band();
    }
    sweep.run(kernel, measure, band, limits);
    setBounds();
  }

  private void setLimits() {
    boolean counts = measure.kind().countsComparisons();
    double highest = 0;
    for (int lane = 0; lane != pairs.count; lane++) {
      double limit = tolerance.above(cutoffs[lane]);
      if (counts) {
        limit = measure.lastCellLimit(limit, pairs.xLength(lane), pairs.yLength(lane));
      }
      limits[lane] = limit;
      highest = limit > highest ? limit : highest;
    }
    highestLimit = highest;
  }

  private void lowerLimits() {
    highestLimit = 0;
    for (int lane = 0; lane != pairs.count; lane++) {
      limits[lane] = Math.min(limits[lane], sweep.lastCells[lane]);
      highestLimit = Math.max(highestLimit, limits[lane]);
    }
  }

  private void setBounds() {
    boolean counts = measure.kind().countsComparisons();
    for (int lane = 0; lane != pairs.count; lane++) {
      // Past its limit a lane has been pruned, so the cell may be higher than the distance.
      double distance = sweep.lastCells[lane] <= limits[lane] ? sweep.lastCells[lane] : INFINITY;
      if (counts) {
        distance = measure.distance(distance, pairs.xLength(lane), pairs.yLength(lane));
      }
      boolean covered = tolerance.covers(grid, lane);
      double least = covered ? tolerance.below(distance) : 0;
      double most = covered ? tolerance.above(distance) : INFINITY;
      lower[lane] = least <= cutoffs[lane] ? least : INFINITY;
      upper[lane] = least <= cutoffs[lane] ? most : INFINITY;
    }
  }

  /** Returns a bound on |i − j| for any path that keeps to the window and to the limits. */
  private int band() {
    int slant = pairs.slant;
    int band =
        Math.min(Math.max(measure.window(), slant), Math.max(pairs.mostRows, pairs.mostColumns));
    double stepCost = measure.stepCost();
    if (stepCost == 0) {
      return band;
    }
    // A path that goes out must come back. The extra hundredth covers rounding.
    double steps = 1.01 * highestLimit / stepCost;
    // The limit can be less than the steps that the lengths force, if their cost underflowed.
    return (int) Math.min(band, (Math.max(steps, slant) + slant) / 2);
  }

  /** Returns the least that a lane's distance can be; ∞ stands for anything above the cutoff. */
  public double lower(int lane) {
    return lower[lane];
  }

  /** Returns the most that a lane's distance can be. In an exact batch both bounds are equal. */
  public double upper(int lane) {
    return upper[lane];
  }
}
