package org.proximityforest.distances.internal.kernels;

import java.util.concurrent.locks.LockSupport;

/**
 * Has the JIT compile a vector kernel, and tells by its speed when that is done.
 *
 * <p>The JIT takes up a method after thousands of calls, and until then each call with vectors
 * takes up to a millisecond. So nearly all calls here have nothing to compute, and the few others
 * show the JIT the rest of the method.
 */
final class KernelCompilation {
  private static final int EMPTY_CALLS = 2_000;

  /** So few that the JIT compiles the method, and not also its loop by itself. */
  private static final int COLUMNS = 2;

  private static final int CALLS_PER_PROBE = 16;

  /** Compiled code takes a tenth of this, and any other several times as long. */
  private static final long COMPILED_PROBE_NANOS = 8_000;

  /** Enough for the JIT to take up a method. Any more without a pause would only take its core. */
  private static final int EAGER_ROUNDS = 5;

  private static final long PAUSE_NANOS = 2_000_000;

  private static final long PATIENCE_NANOS = 15_000_000_000L;

  private KernelCompilation() {}

  /** Returns whether to use the kernel. One that stays slow would lose to scalar code. */
  static boolean untilCompiled(Kernel kernel, Grid grid) {
    grid.reserve(Kernel.MAX_ROWS);
    grid.gamma = 1;
    long start = System.nanoTime();
    for (int round = 0; !isFast(kernel, grid, round); round++) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        return false;
      } else if (round >= EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      for (int call = 0; call < EMPTY_CALLS; call++) {
        call(kernel, grid, 0, 0);
      }
    }
    return true;
  }

  private static boolean isFast(Kernel kernel, Grid grid, int round) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_PROBE; call++) {
      // The scans must see both dead and live cells, or they would soon be compiled again.
      call(kernel, grid, COLUMNS, (round + call) % 2 == 0 ? -1 : Double.POSITIVE_INFINITY);
      if (System.nanoTime() - start > COMPILED_PROBE_NANOS) {
        return false;
      }
    }
    return true;
  }

  private static void call(Kernel kernel, Grid grid, int columns, double cutoff) {
    kernel.advance(grid, 1, 1, columns);
    grid.fill(Grid.CUTOFFS, Grid.CUTOFFS + Math.min(columns, 1) - 1, cutoff);
    grid.copy(grid.row, grid.row + columns);
    grid.firstLive(grid.row + 1, grid.row + columns);
    grid.lastLive(grid.row + 1, grid.row + columns);
  }
}
