package org.proximityforest.forest.internal.hybrid.kernels;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.proximityforest.distances.internal.kernels.Jit;

/** Calls each vector kernel on small tiles until its speed shows that the JIT has compiled it. */
final class KernelProbe {
  private static final int KERNELS = 5;
  private static final int ROWS = 1;
  private static final int CALLS = 8;
  private static final int ATTEMPTS = 4;

  /** Compiled code takes a tenth of this, and any other several times as long. */
  private static final long COMPILED_NANOS = 4_000;

  /** Enough calls for the JIT to take up a method. Any more would only take its core. */
  private static final int EAGER_ROUNDS = Jit.TUNED ? 15 : 175;

  private static final long PAUSE_NANOS = 8_000_000;
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  private final FeatureKernels kernels;
  private final LongSupplier clock;
  private final float[] values = new float[FeatureKernels.RIVALS * TILE];
  private final float[][] windows = {values};
  private final float[] out = new float[2 * FeatureKernels.RIVALS * TILE];
  private final int[] pooled = new int[4 * TILE];

  KernelProbe(FeatureKernels kernels, LongSupplier clock) {
    this.clock = clock;
    this.kernels = kernels;
  }

  /**
   * Returns whether to use the kernels. Any that stay slow would lose to scalar code. It goes on
   * trying for as long as work would gain by them.
   */
  boolean awaitCompiled(BooleanSupplier isWanted) {
    long start = clock.getAsLong();
    boolean[] compiled = new boolean[KERNELS];
    for (int round = 0, left = KERNELS; left > 0; round++) {
      for (int kernel = 0; kernel < KERNELS; kernel++) {
        if (!compiled[kernel] && isFast(kernel)) {
          compiled[kernel] = true;
          left--;
        }
      }
      if (left > 0 && clock.getAsLong() - start > PATIENCE_NANOS) {
        if (!isWanted.getAsBoolean()) {
          return false;
        }
        start = clock.getAsLong();
      } else if (round > EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return true;
  }

  /**
   * After a pause the first calls are slow, whatever their code, so the best of a few tries counts.
   */
  private boolean isFast(int kernel) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      long start = clock.getAsLong();
      call(kernel);
      if (clock.getAsLong() - start < COMPILED_NANOS) {
        return true;
      }
    }
    return false;
  }

  private void call(int kernel) {
    for (int call = 0; call < CALLS; call++) {
      switch (kernel) {
        case 0 -> kernels.multiply(values, 0, 1, ROWS, ROWS, values, 0, out, 0, call % 2 == 0);
        case 1 -> kernels.manhattan(windows, ROWS, windows.length, values, out);
        case 2 -> kernels.poolAbove(values, ROWS, values, 0, pooled);
        case 3 -> kernels.poolNearest(values, ROWS, values, pooled);
        default -> kernels.compete(values, TILE, 1, out);
      }
    }
  }
}
