package org.proximityforest.distances.internal;

import java.util.concurrent.locks.LockSupport;

/** Calls a vector kernel on a tiny matrix until its speed shows that the JIT has compiled it. */
final class KernelCompilation {
  /** So few that the JIT compiles the method, and not also its loop by itself. */
  private static final int COLUMNS = 2;

  private static final int CALLS_PER_PROBE = 16;

  /** Compiled code takes a tenth of this, and any other several times as long. */
  private static final long COMPILED_PROBE_NANOS = 8_000;

  /** Enough calls for the JIT to take up a method. Any more would only take its core. */
  private static final int EAGER_CALLS = Jit.TUNED ? 100 : 6_000;

  private static final long PAUSE_NANOS = 1_000_000;

  private static final long PATIENCE_NANOS = (Jit.TUNED ? 2 : 15) * 1_000_000_000L;

  private KernelCompilation() {}

  /** Returns whether to use the kernel. One that stays slow would lose to scalar code. */
  static boolean untilCompiled(Kernel kernel, Grid grid) {
    grid.reserve(Kernel.MAX_ROWS);
    grid.gamma = 1;
    long start = System.nanoTime();
    for (int calls = 0; !isFast(kernel, grid); calls += CALLS_PER_PROBE) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        // With the launcher's options a kernel is only ever late, and using it hurries the JIT.
        return Jit.TUNED;
      } else if (calls > EAGER_CALLS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return true;
  }

  private static boolean isFast(Kernel kernel, Grid grid) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_PROBE; call++) {
      kernel.advance(grid, 1, 1, COLUMNS);
      // The scans must see both dead and live cells, or they would soon be compiled again.
      grid.fill(Grid.CUTOFFS, Grid.CUTOFFS, call % 2 - 1);
      grid.copy(grid.row, grid.row + 1);
      grid.firstLive(grid.row, grid.row + 1);
      grid.lastLive(grid.row, grid.row + 1);
    }
    return System.nanoTime() - start < COMPILED_PROBE_NANOS;
  }
}
