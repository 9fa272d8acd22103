package org.proximityforest.distances.internal.kernels;

/**
 * The drill of a distance's kernel and of its grid. The JIT takes up a method after thousands of
 * calls, and until then each call with vectors takes up to a millisecond. So only the probes have
 * anything to compute.
 */
final class GridDrill implements Drill {

  private static final int EMPTY_CALLS = 2_000;

  /** So few that the JIT compiles the method, and not also its loop by itself. */
  private static final int COLUMNS = 2;

  private final Kernel kernel;
  private final Grid grid;
  private final double[] series = new double[COLUMNS];

  GridDrill(Kernel kernel, Grid grid) {
    this.kernel = kernel;
    this.grid = grid;
    grid.reserve(Kernel.MAX_ROWS);
    grid.gamma = 1;
  }

  @Override
  public void repeat() {
    for (int call = 0; call < EMPTY_CALLS; call++) {
      call(0, 0);
    }
  }

  @Override
  public int eagerRounds() {
    return 5;
  }

  @Override
  public void probe(int turn) {
    call(COLUMNS, turn % 2 == 0 ? -1 : Double.POSITIVE_INFINITY);
  }

  private void call(int columns, double cutoff) {
    kernel.advance(grid, 1, 1, columns);
    grid.fill(Grid.CUTOFFS, Grid.CUTOFFS + Math.min(columns, 1) - 1, cutoff);
    grid.broadcast(grid.ys, columns, series);
    grid.lastLive(grid.row + 1, grid.row + columns);
    grid.startStrip(2, 2 * columns);
  }
}
