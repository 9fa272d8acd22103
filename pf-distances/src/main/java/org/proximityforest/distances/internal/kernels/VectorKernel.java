package org.proximityforest.distances.internal.kernels;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;

/** A vector kernel on its way from not loaded to compiled. */
public final class VectorKernel {
  /** The work between attempts to compile: about as long in scalar code as an attempt may take. */
  static final long CELLS_BEFORE_RETRY = 5_000_000_000L;

  /** The work that scalar code has done in its place, in cells. */
  final AtomicLong demand = new AtomicLong();

  private final Lanes lanes;
  private final Kind kind;
  private final Exponent exponent;
  private @Nullable Kernel kernel;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private final CountDownLatch settled = new CountDownLatch(1);
  private final AtomicLong cellsUntilRetry = new AtomicLong();
  private volatile @Nullable Kernel compiled;

  VectorKernel(Lanes lanes, Kind kind, Exponent exponent) {
    this.lanes = lanes;
    this.kind = kind;
    this.exponent = exponent;
  }

  /** Returns the kernel, compiled or not, or null if this machine cannot use it. */
  public @Nullable Kernel load() {
    // Kernels have no state, so a race at worst makes one twice.
    if (kernel == null && lanes.fitIn(VectorSupport.bits())) {
      kernel = lanes.newKernel(kind, exponent);
    }
    return kernel;
  }

  public @Nullable Kernel ifCompiled() {
    return compiled;
  }

  /** A busy machine may compile later what it could not in time. */
  void noteScalarWork(long cells) {
    if (cellsUntilRetry.get() > 0) {
      long left = cellsUntilRetry.addAndGet(-cells);
      if (left <= 0 && left + cells > 0) {
        claimed.set(false);
      }
    }
  }

  /** Returns true to one caller for each attempt, who must then call {@link #compile}. */
  public boolean claim() {
    return !claimed.get() && !claimed.getAndSet(true);
  }

  /** Returns once the kernel is compiled, is of no use on this machine, or has taken too long. */
  public void compile() {
    compile(KernelCompilation::untilCompiled);
  }

  void compile(BiPredicate<Kernel, Grid> compilation) {
    try {
      Kernel loaded = load();
      if (loaded != null) {
        boolean fast = compilation.test(loaded, lanes.newGrid());
        VectorSupport.setOverdue(this, !fast);
        if (fast) {
          compiled = loaded;
        } else {
          cellsUntilRetry.set(CELLS_BEFORE_RETRY);
        }
      }
    } finally {
      settled.countDown();
    }
  }

  /**
   * Returns whether {@link #compile} ended in time. An interruption ends the wait, and stays set.
   */
  public boolean awaitSettled(long nanos) {
    try {
      return settled.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
