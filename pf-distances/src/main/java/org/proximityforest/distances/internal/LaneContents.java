package org.proximityforest.distances.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of series in a grid's lanes, and the offset values that go with them. What a lane holds
 * already is not written again.
 */
final class LaneContents {
  private static final double[] NONE = {};

  private final Grid grid;
  private final double[][] xs;
  private final double[][] ys;
  private final double[][] loadedXs;
  private final double[][] loadedYs;

  /** The size of each lane's matrix. */
  final int[] rows;

  final int[] columns;
  int count;

  private @Nullable Measure loadedFor;
  private boolean sameLengths;
  private int offsetsLoaded;

  LaneContents(Grid grid) {
    this.grid = grid;
    xs = new double[grid.lanes][];
    ys = new double[grid.lanes][];
    loadedXs = new double[grid.lanes][];
    loadedYs = new double[grid.lanes][];
    rows = new int[grid.lanes];
    columns = new int[grid.lanes];
    forget();
  }

  void set(int lane, double[] x, double[] y) {
    xs[lane] = x;
    ys[lane] = y;
  }

  /** Lets go of the series, which may then change or be collected. */
  void forget() {
    Arrays.fill(xs, NONE);
    Arrays.fill(ys, NONE);
    forgetLoaded();
  }

  private void forgetLoaded() {
    Arrays.fill(loadedXs, NONE);
    Arrays.fill(loadedYs, NONE);
  }

  /** Writes the first {@code count} pairs into the grid. */
  void load(Measure measure, int count) {
    int border = measure.border();
    int size = 0;
    for (int lane = 0; lane < count; lane++) {
      size = Math.max(size, Math.max(xs[lane].length, ys[lane].length));
    }
    boolean lost = grid.reserve(size + border);
    @SuppressWarnings("ReferenceEquality") // Only a shortcut, and must be cheap.
    boolean newMeasure = measure != loadedFor;
    if (lost || loadedFor == null || loadedFor.border() != border) {
      forgetLoaded();
    }
    if (lost || newMeasure) {
      loadedFor = measure;
      grid.constant = measure.constant();
      grid.gamma = measure.gamma();
      grid.fill(grid.xs, grid.xs + border, border * measure.constant());
      grid.fill(grid.ys, grid.ys + border, border * measure.constant());
    }
    boolean wereSame = sameLengths;
    int oldRows = rows[0];
    int oldColumns = columns[0];
    sameLengths = true;
    for (int lane = 0; lane < count; lane++) {
      loadSeries(xs, loadedXs, grid.xs + 1 + border, lane);
      loadSeries(ys, loadedYs, grid.ys + 1 + border, lane);
      rows[lane] = xs[lane].length + border;
      columns[lane] = ys[lane].length + border;
      sameLengths &= rows[lane] == rows[0] && columns[lane] == columns[0];
    }
    boolean sameShape = wereSame && sameLengths && rows[0] == oldRows && columns[0] == oldColumns;
    if (lost || newMeasure || !sameShape) {
      offsetsLoaded = 0;
    }
    this.count = count;
  }

  private void loadSeries(double[][] wanted, double[][] loaded, int slot, int lane) {
    if (wanted[lane] != loaded[lane]) {
      grid.load(slot, lane, wanted[lane]);
      loaded[lane] = wanted[lane];
    }
  }

  /** Writes the offset values up to |i − j| = {@code reach}; pruning spares most of the rest. */
  void loadOffsets(Measure measure, int reach) {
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
    return xs[lane].length;
  }

  int yLength(int lane) {
    return ys[lane].length;
  }
}
