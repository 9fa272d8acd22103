package org.proximityforest.forest.internal.hybrid.kernels;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.concurrent.locks.LockSupport;
import org.proximityforest.distances.internal.Jit;

/** Calls each vector kernel on small tiles until its speed shows that the JIT has compiled it. */
final class KernelProbe {
  private static final int KERNELS = 5;
  private static final int ROWS = 1;
  private static final int CALLS = 8;

  /** Compiled code takes a tenth of this, and any other several times as long. */
  private static final long COMPILED_NANOS = 4_000;

  /** Enough calls for the JIT to take up a method. Any more would only take its core. */
  private static final int EAGER_ROUNDS = Jit.TUNED ? 60 : 700;

  private static final long PAUSE_NANOS = 2_000_000;
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  private final FeatureKernels kernels;
  private final float[] values = new float[FeatureKernels.RIVALS * TILE];
  private final float[][] windows = {values};
  private final float[] out = new float[2 * FeatureKernels.RIVALS * TILE];
  private final int[] pooled = new int[4 * TILE];

  KernelProbe(FeatureKernels kernels) {
    this.kernels = kernels;
  }

  /** Returns whether to use the kernels. Any that stay slow would lose to scalar code. */
  boolean awaitCompiled() {
    long start = System.nanoTime();
    boolean[] compiled = new boolean[KERNELS];
    for (int round = 0, left = KERNELS; left > 0; round++) {
      for (int kernel = 0; kernel < KERNELS; kernel++) {
        if (!compiled[kernel] && isFast(kernel)) {
          compiled[kernel] = true;
          left--;
        }
      }
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        return false;
      } else if (round > EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return true;
  }

  private boolean isFast(int kernel) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      switch (kernel) {
        case 0 -> kernels.multiply(values, 0, 1, 1, ROWS, ROWS, values, 0, out, 0, call % 2 == 0);
        case 1 -> kernels.manhattan(windows, ROWS, windows.length, values, out);
        case 2 -> kernels.poolAbove(values, ROWS, values, 0, pooled);
        case 3 -> kernels.poolNearest(values, ROWS, values, pooled);
        default -> kernels.compete(values, TILE, 1, out);
      }
    }
    return System.nanoTime() - start < COMPILED_NANOS;
  }
}
