package org.proximityforest.distances.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets vector kernels compiled in the background. Until then they are a hundred times slower than
 * scalar ones, which therefore stand in; and a short job is over before compiling could pay.
 */
public final class WarmUp {
  /** The work, in cells, below which a process compiles no vector kernel. */
  private static final long PROCESS_THRESHOLD = Long.getLong("pt", 1_000_000_000);

  /** The work that repays compiling one more kernel. */
  private static final long KERNEL_THRESHOLD = Long.getLong("kt", 100_000_000);

  private static final int COLUMNS = 2;
  private static final int CALLS_PER_PROBE = 16;

  /** A compiled kernel takes a tenth of this, and any other several times as long. */
  private static final long COMPILED_PROBE_NANOS = 4_000;

  /** Enough calls for the JIT to take up a method. */
  private static final int EAGER_PROBES =
      Integer.getInteger("pf.warmUpCalls", 6_000) / CALLS_PER_PROBE;

  private static final long PAUSE_NANOS = 1_000_000;

  /** On a machine too slow ever to pass the probe, the kernel is compiled long before this. */
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  private static final AtomicLong processDemand = new AtomicLong();
  private static final AtomicInteger underWay = new AtomicInteger();

  private WarmUp() {}

  /** Announces about so many cells of work, so that a long job need not prove itself first. */
  public static void expect(double cells) {
    processDemand.addAndGet((long) Math.min(cells, (double) PROCESS_THRESHOLD));
  }

  /** Notes work that scalar code does in place of a kernel, which gains {@code credit} for it. */
  static void noteDemand(VectorKernel kernel, long cells, long credit) {
    if (processDemand.get() < PROCESS_THRESHOLD) {
      processDemand.addAndGet(cells);
    } else if (kernel.demand.get() < KERNEL_THRESHOLD) {
      long before = kernel.demand.getAndAdd(credit);
      if (before < KERNEL_THRESHOLD && before + credit >= KERNEL_THRESHOLD) {
        underWay.incrementAndGet();
        Background.THREAD.execute(() -> warm(kernel));
      }
    } else if (underWay.get() > 0) {
      yieldToCompiler();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only a hint: on few cores compiling is the better use.
  private static void yieldToCompiler() {
    if (YIELD == 1) Thread.yield();
    if (YIELD == 2) LockSupport.parkNanos(300_000);
  }

  private static final int YIELD = Integer.getInteger("yield", 1);

  private static void warm(VectorKernel slot) {
    try {
      Kernel kernel = slot.load();
      if (kernel == null) {
        return;
      }
      Grid grid = slot.lanes.newGrid();
      grid.reserve(Kernel.MAX_ROWS);
      grid.gamma = 1;
      long start = System.nanoTime();
      for (int probes = 0;
          !isFast(kernel, grid) && System.nanoTime() - start < PATIENCE_NANOS;
          probes++) {
        if (probes > EAGER_PROBES) {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
      slot.markCompiled();
      if (Boolean.getBoolean("trace"))
        System.err.println(
            kernel.getClass().getSimpleName()
                + " "
                + (System.nanoTime() - start) / 1000000
                + " at "
                + java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime());
    } finally {
      underWay.decrementAndGet();
    }
  }

  private static boolean isFast(Kernel kernel, Grid grid) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS_PER_PROBE; call++) {
      kernel.advance(grid, 1, 1, COLUMNS);
    }
    return System.nanoTime() - start < COMPILED_PROBE_NANOS;
  }

  /** A daemon thread that exists only while there is a kernel to warm. */
  private static final class Background {
    static final Executor THREAD = create();

    private static Executor create() {
      int threads = Integer.getInteger("wt", 2);
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              threads,
              threads,
              1,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              task -> {
                Thread thread = new Thread(task, "proximity-forest-warm-up");
                thread.setDaemon(true);
                return thread;
              });
      pool.allowCoreThreadTimeOut(true);
      return pool;
    }
  }
}
