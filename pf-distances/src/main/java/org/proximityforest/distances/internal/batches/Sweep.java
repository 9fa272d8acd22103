package org.proximityforest.distances.internal.batches;

import java.util.Arrays;
import org.proximityforest.distances.internal.jobs.CancellationCheck;
import org.proximityforest.distances.internal.kernels.Grid;
import org.proximityforest.distances.internal.kernels.Kernel;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * Runs a kernel down the matrices of a batch, strip by strip, over the live columns only.
 *
 * <p>No step has a negative cost and rounding is monotonic, so a cell above the cutoff leads only
 * to cells above it. Leaving such cells out changes no bit of a result within the cutoff.
 */
final class Sweep {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The cutoff of a lane that is unused or finished. */
  private static final double DEAD = -1;

  /**
   * Columns added to a strip on the chance that they are live, which is cheaper than finding out.
   */
  private static final int SLACK = 2;

  /** While its edge is live, a strip grows by so many columns, then by twice as many, and so on. */
  private static final int GROWTH = 4;

  private final Grid grid;
  private final LaneContents pairs;
  private final CancellationCheck check;

  /** After a run, each lane's last cell, or something above its limit. */
  final double[] lastCells;

  Sweep(Grid grid, LaneContents pairs, CancellationCheck check) {
    this.check = check;
    this.grid = grid;
    this.pairs = pairs;
    this.lastCells = new double[grid.lanes];
  }

  /** Computes the cells with |i − j| ≤ band, and some beside them, that are within the limits. */
  void run(Kernel kernel, Measure measure, int band, double[] limits) {
    int rows = pairs.mostRows;
    int columns = pairs.mostColumns;
    grid.fill(Grid.CUTOFFS, Grid.CUTOFFS, DEAD);
    grid.setLanes(Grid.CUTOFFS, limits, pairs.count);
    Arrays.fill(lastCells, INFINITY);

    int height = kernel.rows;
    int row = grid.row;
    // What earlier strips leave in the row beside the live columns is dead, so as good as ∞.
    grid.fill(row, row + columns, INFINITY);
    grid.fill(Grid.EDGE + 1, Grid.EDGE + Kernel.MAX_ROWS, INFINITY);
    grid.fill(Grid.EDGE, Grid.EDGE, 0);
    int from = 1;
    // The last live column of the row above the strip.
    int last = 0;
    for (int top = 1; ; top += height) {
      int limit = Math.min(columns, top + height - 1 + band);
      int to = Math.min(limit, last + height + SLACK);
      for (int next = from, growth = GROWTH; ; growth += GROWTH) {
        pairs.needOffsets(measure, Math.max(to - top, top + height - 1 - from));
        if (top + height <= pairs.fewestRows) {
          kernel.advance(grid, top, next, to);
        } else {
          advanceToEnds(kernel, top, next, to);
        }
        if (to == limit || grid.lastLive(Grid.EDGE + 1, Grid.EDGE + height) == Grid.EDGE) {
          break;
        }
        next = to + 1;
        to = Math.min(limit, to + growth);
      }
      check.count((long) height * (to - from + 1));
      if (top + height > rows) {
        return;
      }
      int inBand = top + height - band;
      last = grid.lastLive(row + from, row + to) - row;
      if (last < Math.max(from, inBand - 1)) {
        return;
      }
      from = grid.startStrip(Math.max(from, inBand), last);
    }
  }

  /** Computes part of a strip, pausing at each column where some lane's matrix ends. */
  private void advanceToEnds(Kernel kernel, int top, int from, int to) {
    if (pairs.sameLengths) {
      kernel.advance(grid, top, from, to);
      if (to == pairs.mostColumns) {
        grid.getLanes(Grid.EDGE + 1 + pairs.mostRows - top, lastCells, pairs.count);
      }
      return;
    }
    int bottom = top + kernel.rows - 1;

    while (from <= to) {
      int pause = to;
      for (int lane = 0; lane != pairs.count; lane++) {
        if (endsIn(lane, top, bottom) && pairs.columns(lane) >= from) {
          pause = Math.min(pause, pairs.columns(lane));
        }
      }
      kernel.advance(grid, top, from, pause);
      for (int lane = 0; lane != pairs.count; lane++) {
        if (endsIn(lane, top, bottom) && pairs.columns(lane) == pause) {
          lastCells[lane] = grid.get(Grid.EDGE + 1 + pairs.rows(lane) - top, lane);
          grid.set(Grid.CUTOFFS, lane, DEAD);
        }
      }
      from = pause + 1;
    }
  }

  private boolean endsIn(int lane, int top, int bottom) {
    return pairs.rows(lane) >= top && pairs.rows(lane) <= bottom;
  }
}
