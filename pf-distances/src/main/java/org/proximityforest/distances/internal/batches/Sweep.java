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

  /** How many columns a strip grows by at a time while its edge is live. */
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
    grid.fill(row, row, 0);
    // The row above the strip is known from `start` to `end`, and live from `first` to `last`.
    int start = 0;
    int end = 0;
    int first = 0;
    int last = 0;
    for (int top = 1; top <= rows; top += height) {
      int from = Math.max(Math.max(first, 1), top - band);
      int limit = Math.min(columns, top + height - 1 + band);
      int to = Math.min(limit, last + height);
      if (from > Math.min(to, last + 1)) {
        return;
      }
      grid.fill(Grid.EDGE, Grid.EDGE + height, INFINITY);
      if (from > start) {
        grid.copy(row + from - 1, Grid.EDGE);
      }
      int next = from;
      while (true) {
        if (to > end) {
          grid.fill(row + end + 1, row + to, INFINITY);
          end = to;
        }
        pairs.needOffsets(measure, Math.max(to - top, top + height - 1 - from));
        if (top + height <= pairs.fewestRows) {
          kernel.advance(grid, top, next, to);
        } else {
          advanceToEnds(kernel, top, next, to);
        }
        if (to == limit || grid.firstLive(Grid.EDGE, Grid.EDGE + height) > Grid.EDGE + height) {
          break;
        }
        next = to + 1;
        to = Math.min(limit, to + GROWTH);
      }
      check.count((long) height * (to - from + 1));
      start = from;
      end = to;
      first = grid.firstLive(row + from, row + to) - row;
      if (first > to) {
        return;
      }
      last = grid.lastLive(row + first, row + to) - row;
    }
  }

  /** Computes part of a strip, pausing at each column where some lane's matrix ends. */
  private void advanceToEnds(Kernel kernel, int top, int from, int to) {
    int bottom = top + kernel.rows - 1;

    while (from <= to) {
      int pause = to;
      for (int lane = 0; lane != pairs.count; lane++) {
        if (endsIn(lane, top, bottom) && pairs.columns[lane] >= from) {
          pause = Math.min(pause, pairs.columns[lane]);
        }
      }
      kernel.advance(grid, top, from, pause);
      for (int lane = 0; lane != pairs.count; lane++) {
        if (endsIn(lane, top, bottom) && pairs.columns[lane] == pause) {
          lastCells[lane] = grid.get(Grid.EDGE + 1 + pairs.rows[lane] - top, lane);
          grid.set(Grid.CUTOFFS, lane, DEAD);
        }
      }
      from = pause + 1;
    }
  }

  private boolean endsIn(int lane, int top, int bottom) {
    return pairs.rows[lane] >= top && pairs.rows[lane] <= bottom;
  }
}
