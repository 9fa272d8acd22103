package org.proximityforest.distances.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Decides when a vector kernel is worth compiling. Until it is compiled it is a hundred times
 * slower than the scalar one, which therefore stands in; a short job is over before compiling could
 * pay. Work is counted in cells.
 */
public final class WarmUp {
  /** The work below which a process compiles no vector kernel. */
  private static final long PROCESS_THRESHOLD = 600_000_000;

  /** The work that repays compiling one more kernel. */
  private static final long KERNEL_THRESHOLD = 50_000_000;

  private static final AtomicLong processDemand = new AtomicLong();
  private static volatile boolean longJob;

  private WarmUp() {}

  /** Announces about so much work, so that a long job need not prove itself first. */
  public static void expect(double cells) {
    longJob = cells >= PROCESS_THRESHOLD;
    if (longJob) {
      processDemand.set(PROCESS_THRESHOLD);
    }
  }

  /** Notes that a kernel, not yet compiled, is wanted for some work, perhaps a job's main work. */
  static void noteDemand(VectorKernel kernel, long cells, boolean mainWork) {
    if (longJob && mainWork) {
      // Waiting beats working: scalar code would fill the compiler's queue ahead of the kernel.
      kernel.compile();
    } else if (processDemand.get() < PROCESS_THRESHOLD) {
      processDemand.addAndGet(cells);
    } else if (kernel.demand.get() < KERNEL_THRESHOLD) {
      long before = kernel.demand.getAndAdd(cells);
      if (before < KERNEL_THRESHOLD && before + cells >= KERNEL_THRESHOLD) {
        Background.THREAD.execute(kernel::compile);
      }
    }
  }

  /** A daemon thread that exists only while there are kernels to compile. */
  private static final class Background {
    static final Executor THREAD =
        new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::daemon);

    private static Thread daemon(Runnable task) {
      Thread thread = new Thread(task, "proximity-forest-warm-up");
      thread.setDaemon(true);
      return thread;
    }
  }
}
