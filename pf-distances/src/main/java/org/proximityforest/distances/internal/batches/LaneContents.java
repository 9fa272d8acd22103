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
  private final double[][] loadedXs;
  private final double[][] loadedYs;

  /** The size of each lane's matrix. */
  final int[] rows;

  final int[] columns;
  int count;

  /** The most by which the two lengths of a pair differ. */
  int slant;

  int fewestRows;
  int mostRows;
  int mostColumns;

  private @Nullable Measure loadedFor;
  private int border;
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
    if (xs[0] == NONE) {
      return;
    }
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
    this.count = count;
    @SuppressWarnings("ReferenceEquality") // Only a shortcut, and must be cheap.
    boolean newMeasure = measure != loadedFor;
    if (newMeasure && border != measure.border()) {
      border = measure.border();
      forgetLoaded();
    }
    boolean sameShape = loadShapes();
    boolean lost = grid.reserve(Math.max(mostRows, mostColumns));
    if (lost) {
      forgetLoaded();
    }
    if (lost || newMeasure) {
      loadConstants(measure);
    }
    if (lost || newMeasure || !sameShape) {
      offsetsLoaded = 0;
    }
    loadSeries(xs, loadedXs, grid.xs + 1 + border);
    loadSeries(ys, loadedYs, grid.ys + 1 + border);
  }

  /** Returns whether all matrices have one size, and had it in the last batch too. */
  private boolean loadShapes() {
    boolean asBefore =
        sameLengths && rows[0] == xs[0].length + border && columns[0] == ys[0].length + border;
    int fewestColumns = Integer.MAX_VALUE;
    fewestRows = Integer.MAX_VALUE;
    mostRows = 0;
    mostColumns = 0;
    slant = 0;
    for (int lane = 0; lane != count; lane++) {
      rows[lane] = xs[lane].length + border;
      columns[lane] = ys[lane].length + border;
      fewestRows = Math.min(fewestRows, rows[lane]);
      fewestColumns = Math.min(fewestColumns, columns[lane]);
      mostRows = Math.max(mostRows, rows[lane]);
      mostColumns = Math.max(mostColumns, columns[lane]);
      slant = Math.max(slant, Math.abs(rows[lane] - columns[lane]));
    }
    sameLengths = fewestRows == mostRows && fewestColumns == mostColumns;
    return asBefore && sameLengths;
  }

  private void loadConstants(Measure measure) {
    loadedFor = measure;
    grid.constant = measure.constant();
    grid.gamma = measure.gamma();
    grid.fill(grid.xs, grid.xs + border, border * measure.constant());
    grid.fill(grid.ys, grid.ys + border, border * measure.constant());
  }

  private void loadSeries(double[][] wanted, double[][] loaded, int slot) {
    for (int lane = 0; lane != count; lane++) {
      if (wanted[lane] != loaded[lane]) {
        grid.load(slot, lane, wanted[lane]);
        loaded[lane] = wanted[lane];
      }
    }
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
    return xs[lane].length;
  }

  int yLength(int lane) {
    return ys[lane].length;
  }
}
