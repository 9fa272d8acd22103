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
final class WarmUp {
  /** The work below which a process compiles no vector kernel. */
  private static final long PROCESS_THRESHOLD = 300_000_000;

  /** The work that repays compiling one more kernel. */
  private static final long KERNEL_THRESHOLD = 20_000_000;

  /**
   * A job waits no longer than it would take in scalar code, nor than compiling takes on a slow
   * machine.
   */
  private static final double WAITING_NANOS_PER_CELL = 2;

  private static final long LONGEST_WAIT_NANOS = 5_000_000_000L;
  private static final long NANOS_PER_CHECK = 50_000_000;

  private static final AtomicLong processDemand = new AtomicLong();

  private WarmUp() {}

  static boolean isLong(double cells) {
    return cells >= PROCESS_THRESHOLD;
  }

  /**
   * Returns for how long from its start a job may wait for kernels, given the work of each thread.
   */
  static long waitingNanos(double cells) {
    return (long) Math.min(LONGEST_WAIT_NANOS, WAITING_NANOS_PER_CELL * cells);
  }

  /** Notes that a kernel, not yet compiled, is wanted for some work, perhaps a job's main work. */
  static void noteDemand(VectorKernel kernel, long cells, JobControl job, boolean mainWork) {
    if (job.isLong() && mainWork) {
      request(kernel);
      // Waiting beats working: scalar code would fill the compiler's queue ahead of the kernel.
      while (job.waitingNanosLeft() > 0
          && !kernel.awaitSettled(Math.min(NANOS_PER_CHECK, job.waitingNanosLeft()))) {
        job.checkCancelled();
        // A helper's own flag would make every wait end at once.
        JobControl.OF_CALLER.checkCancelled();
      }
    } else if (!job.isLong() && processDemand.get() < PROCESS_THRESHOLD) {
      processDemand.addAndGet(cells);
    } else if (kernel.demand.addAndGet(cells) >= KERNEL_THRESHOLD) {
      request(kernel);
    }
  }

  static void request(VectorKernel kernel) {
    if (kernel.claim()) {
      Background.THREADS.execute(kernel::compile);
    }
  }

  /** Daemon threads that exist only while there are kernels to compile. */
  private static final class Background {
    static final Executor THREADS = threads();

    private static Executor threads() {
      // Enough to keep both of the JIT's tiers busy while one more kernel is loaded.
      int count = Math.max(3, Runtime.getRuntime().availableProcessors() / 2);
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              count, count, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::daemon);
      pool.allowCoreThreadTimeOut(true);
      return pool;
    }

    private static Thread daemon(Runnable task) {
      Thread thread = new Thread(task, "proximity-forest-warm-up");
      thread.setDaemon(true);
      return thread;
    }
  }
}
