package org.proximityforest.distances.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A vector kernel on its way from not loaded to compiled. */
final class VectorKernel {
  /** The work that scalar code has done in its place, in cells. */
  final AtomicLong demand = new AtomicLong();

  private final Lanes lanes;
  private final Kind kind;
  private final Exponent exponent;
  private @Nullable Kernel kernel;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private final CountDownLatch settled = new CountDownLatch(1);
  private volatile @Nullable Kernel compiled;

  VectorKernel(Lanes lanes, Kind kind, Exponent exponent) {
    this.lanes = lanes;
    this.kind = kind;
    this.exponent = exponent;
  }

  /** Returns the kernel, compiled or not, or null if this machine cannot use it. */
  @Nullable Kernel load() {
    // Kernels have no state, so a race at worst makes one twice.
    if (kernel == null && lanes.fitIn(VectorSupport.bits())) {
      kernel = lanes.newKernel(kind, exponent);
    }
    return kernel;
  }

  @Nullable Kernel ifCompiled() {
    return compiled;
  }

  /** Returns true to the first caller alone, who must then call {@link #compile}. */
  boolean claim() {
    return !claimed.get() && !claimed.getAndSet(true);
  }

  /** Returns once the kernel is compiled, or is known to be of no use on this machine. */
  void compile() {
    try {
      Kernel loaded = load();
      if (loaded != null && KernelCompilation.untilCompiled(loaded, lanes.newGrid())) {
        compiled = loaded;
      }
    } finally {
      settled.countDown();
    }
  }

  /**
   * Returns whether {@link #compile} ended in time. An interruption ends the wait, and stays set.
   */
  boolean awaitSettled(long nanos) {
    try {
      return settled.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
