package org.proximityforest.distances.internal.kernels;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.jobs.JobControl;

/**
 * Decides when a vector kernel is worth compiling. Until it is compiled it is a hundred times
 * slower than the scalar one, which therefore stands in; a short job is over before compiling could
 * pay. Work is counted in cells.
 */
public final class WarmUp {
  /** The work that repays compiling one more kernel. */
  private static final long KERNEL_THRESHOLD = 20_000_000;

  private static final long NANOS_PER_CHECK = 50_000_000;

  private static final AtomicLong processDemand = new AtomicLong();

  private WarmUp() {}

  /**
   * Notes that a kernel, not yet compiled, is wanted for some work, perhaps a job's main work.
   * Returns the kernel if the job waited for it, and it came in time.
   */
  public static <K> @Nullable K noteDemand(
      VectorKernel<K> kernel, long cells, JobControl job, boolean mainWork) {
    kernel.noteScalarWork(cells);
    if (job.isLong() && mainWork) {
      request(kernel);
      // Waiting beats working: scalar code would fill the compiler's queue ahead of the kernel.
      for (long left = job.waitingNanosLeft(); left > 0; left = job.waitingNanosLeft()) {
        if (kernel.awaitSettled(Math.min(NANOS_PER_CHECK, left))) {
          return kernel.ifCompiled();
        }
        job.checkCancelled();
        // A helper's own flag would make every wait end at once.
        JobControl.OF_CALLER.checkCancelled();
      }
    } else if (!job.isLong() && processDemand.get() < JobControl.LONG_JOB_CELLS) {
      processDemand.addAndGet(cells);
    } else if (kernel.demand.addAndGet(cells) >= KERNEL_THRESHOLD) {
      request(kernel);
    }
    return null;
  }

  /** Has a kernel compiled in the background, unless that is under way or has just failed. */
  public static void request(VectorKernel<?> kernel) {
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
