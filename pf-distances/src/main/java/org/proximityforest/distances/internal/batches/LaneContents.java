package org.proximityforest.distances.internal.batches;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.kernels.Grid;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * The pairs of series in a grid's lanes, and the offset values that go with them. What a lane holds
 * already is not written again.
 */
final class LaneContents {
  private static final double[] NONE = {};

  private final Grid grid;
  private final double[][] xs;
  private final double[][] ys;

  /** A bit for each lane whose series is not in the grid yet. */
  private long newXs;

  private long newYs;

  private final int[] xLengths;
  private final int[] yLengths;
  private boolean newLengths;

  int count;

  /** The most by which the two lengths of a pair differ. */
  int slant;

  int fewestRows;
  int mostRows;
  int mostColumns;
  boolean sameLengths;

  private @Nullable Measure loadedFor;
  private int border;

  private int offsetsLoaded;

  LaneContents(Grid grid) {
    this.grid = grid;
    xs = new double[grid.lanes][];
    ys = new double[grid.lanes][];
    xLengths = new int[grid.lanes];
    yLengths = new int[grid.lanes];
    forget();
  }

  void set(int lane, double[] x, double[] y) {
    if (x != xs[lane]) {
      xs[lane] = x;
      newXs |= 1L << lane;
      newLengths |= x.length != xLengths[lane];
      xLengths[lane] = x.length;
    }
    if (y != ys[lane]) {
      ys[lane] = y;
      newYs |= 1L << lane;
      newLengths |= y.length != yLengths[lane];
      yLengths[lane] = y.length;
    }
  }

  /** Lets go of the series, which may then change or be collected. */
  void forget() {
    if (xs[0] != NONE) {
      Arrays.fill(xs, NONE);
      Arrays.fill(ys, NONE);
    }
  }

  /** Writes the first {@code count} pairs into the grid. */
  void load(Measure measure, int count) {
    @SuppressWarnings("ReferenceEquality") // Only a shortcut, and must be cheap.
    boolean newMeasure = measure != loadedFor;
    boolean moved = newMeasure && border != measure.border();
    boolean newShape = moved || newLengths || count != this.count;
    if (newShape) {
      this.count = count;
      border = measure.border();
      loadShapes();
      moved |= grid.reserve(Math.max(mostRows, mostColumns));
    }
    if (moved) {
      newXs = -1;
      newYs = -1;
    }
    if (moved || newMeasure) {
      loadConstants(measure);
      offsetsLoaded = 0;
    }
    long used = -1L >>> (Long.SIZE - count);
    grid.load(grid.xs + 1 + border, newXs & used, xs);
    loadShared(ys, newYs & used, grid.ys + 1 + border);
    newXs &= ~used;
    newYs &= ~used;
  }

  private void loadShapes() {
    boolean asBefore = sameLengths && mostRows == rows(0) && mostColumns == columns(0);
    int fewestColumns = Integer.MAX_VALUE;
    fewestRows = Integer.MAX_VALUE;
    mostRows = 0;
    mostColumns = 0;
    slant = 0;
    for (int lane = 0; lane != count; lane++) {
      fewestRows = Math.min(fewestRows, rows(lane));
      fewestColumns = Math.min(fewestColumns, columns(lane));
      mostRows = Math.max(mostRows, rows(lane));
      mostColumns = Math.max(mostColumns, columns(lane));
      slant = Math.max(slant, Math.abs(rows(lane) - columns(lane)));
    }
    sameLengths = fewestRows == mostRows && fewestColumns == mostColumns;
    newLengths = false;
    if (!asBefore || !sameLengths) {
      offsetsLoaded = 0;
    }
  }

  private void loadConstants(Measure measure) {
    loadedFor = measure;
    grid.constant = measure.constant();
    grid.gamma = measure.gamma();
    grid.fill(grid.xs, grid.xs + border, border * measure.constant());
    grid.fill(grid.ys, grid.ys + border, border * measure.constant());
  }

  /** A search has the same reference in many lanes, which are then written together. */
  private void loadShared(double[][] series, long lanes, int slot) {
    long alone = 0;
    while (lanes != 0) {
      int first = Long.numberOfTrailingZeros(lanes);
      long alike = 0;
      for (int lane = first; lane != count; lane++) {
        alike |= (series[lane] == series[first] ? 1L : 0L) << lane;
      }
      if (alike == 1L << first) {
        alone |= alike;
      } else {
        grid.broadcast(slot, alike, series[first]);
      }
      lanes &= ~alike;
    }
    grid.load(slot, alone, series);
  }

  /** Writes the offset values up to |i − j| = {@code reach}; pruning spares most of the rest. */
  void needOffsets(Measure measure, int reach) {
    if (reach >= offsetsLoaded) {
      loadOffsets(measure, reach);
    }
  }

  private void loadOffsets(Measure measure, int reach) {
    for (; offsetsLoaded <= reach; offsetsLoaded++) {
      int above = grid.offsets + offsetsLoaded;
      int below = grid.offsets - offsetsLoaded;
      if (sameLengths) {
        double value = measure.offsetValue(offsetsLoaded, xLength(0), yLength(0));
        grid.fill(above, above, value);
        grid.fill(below, below, value);
        continue;
      }
      for (int lane = 0; lane < count; lane++) {
        double value = measure.offsetValue(offsetsLoaded, xLength(lane), yLength(lane));
        grid.set(above, lane, value);
        grid.set(below, lane, value);
      }
    }
  }

  int xLength(int lane) {
    return xLengths[lane];
  }

  int yLength(int lane) {
    return yLengths[lane];
  }

  /** Returns the height of a lane's matrix. */
  int rows(int lane) {
    return xLengths[lane] + border;
  }

  int columns(int lane) {
    return yLengths[lane] + border;
  }
}
