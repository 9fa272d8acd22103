package org.proximityforest.distances.internal.kernels;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;

/** Vector code, of a distance or of the hybrid, on its way from not loaded to compiled. */
public final class VectorKernel<K> {
  /** The work between attempts to compile: about as long in scalar code as an attempt may take. */
  static final long CELLS_BEFORE_RETRY = 5_000_000_000L;

  /** The work that scalar code has done in its place, in cells. */
  final AtomicLong demand = new AtomicLong();

  /** What it computes, in the plural and in the words of {@link VectorSupport#describe}. */
  final String work;

  private final Supplier<@Nullable K> loader;
  private final Function<K, List<Drill>> drills;
  private @Nullable K kernel;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private final CountDownLatch settled = new CountDownLatch(1);
  private final AtomicLong cellsUntilRetry = new AtomicLong();
  private volatile @Nullable K compiled;

  /** Takes a loader that gives null if this machine cannot use the code. */
  public VectorKernel(String work, Supplier<@Nullable K> loader, Function<K, List<Drill>> drills) {
    this.work = work;
    this.loader = loader;
    this.drills = drills;
  }

  public static VectorKernel<Kernel> of(Lanes lanes, Kind kind, Exponent exponent) {
    return new VectorKernel<>(
        "some distances",
        () -> lanes.fitIn(VectorSupport.bits()) ? lanes.newKernel(kind, exponent) : null,
        kernel -> List.of(new GridDrill(kernel, lanes.newGrid())));
  }

  /** Returns the kernel, compiled or not, or null if this machine cannot use it. */
  public @Nullable K load() {
    // Kernels have no state, so a race at worst makes one twice.
    if (kernel == null) {
      kernel = loader.get();
    }
    return kernel;
  }

  public @Nullable K ifCompiled() {
    return compiled;
  }

  /** A busy machine may compile later what it could not in time. */
  public void noteScalarWork(long cells) {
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
    compile(new KernelCompilation());
  }

  void compile(KernelCompilation compilation) {
    try {
      K loaded = load();
      if (loaded != null) {
        boolean fast = compilation.await(drills.apply(loaded));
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
