package org.proximityforest.distances;

import java.util.Arrays;

/** One thread's arrays for derivatives, reused for as long as the lengths stay the same. */
final class DerivativeBuffers {
  private static final ThreadLocal<DerivativeBuffers> OF_THREAD =
      ThreadLocal.withInitial(DerivativeBuffers::new);

  private double[][] buffers = {};

  static DerivativeBuffers ofThread() {
    return OF_THREAD.get();
  }

  /** Returns the derivative, which is valid until the same slot is used again. */
  double[] derive(int slot, double[] x) {
    if (slot >= buffers.length) {
      buffers = Arrays.copyOf(buffers, slot + 1);
    }
    if (buffers[slot] == null || buffers[slot].length != x.length) {
      buffers[slot] = new double[x.length];
    }
    Derivative.write(x, buffers[slot]);
    return buffers[slot];
  }
}
