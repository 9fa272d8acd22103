package org.proximityforest.distances.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Decides when a vector kernel is worth compiling. Until it is compiled it is a hundred times
 * slower than the scalar one, which therefore stands in; a short job is over before compiling could
 * pay. Work is counted in cells.
 */
public final class WarmUp {
  /** The work below which a process compiles no vector kernel. */
  private static final long PROCESS_THRESHOLD = 2_000_000_000L;

  /** The work that repays compiling one more kernel. */
  private static final long KERNEL_THRESHOLD = 100_000_000;

  /** A job so long that its threads gain by leaving their cores to the compiler at first. */
  private static final double LONG_JOB = 1e10;

  private static final long STAND_ASIDE_NANOS = 300_000;

  private static final AtomicLong processDemand = new AtomicLong();
  private static final AtomicInteger underWay = new AtomicInteger();
  private static volatile boolean longJob;

  private WarmUp() {}

  /** Announces about so much work, so that a long job need not prove itself first. */
  public static void expect(double cells) {
    if (processDemand.get() < PROCESS_THRESHOLD) {
      processDemand.addAndGet((long) Math.min(cells, (double) PROCESS_THRESHOLD));
    }
    longJob = cells >= LONG_JOB;
  }

  /** Notes work that scalar code does in place of a kernel, which gains {@code credit} for it. */
  static void noteDemand(VectorKernel kernel, long cells, long credit) {
    if (processDemand.get() < PROCESS_THRESHOLD) {
      processDemand.addAndGet(cells);
    } else if (kernel.demand.get() < KERNEL_THRESHOLD) {
      long before = kernel.demand.getAndAdd(credit);
      if (before < KERNEL_THRESHOLD && before + credit >= KERNEL_THRESHOLD) {
        start(kernel);
      }
    } else if (longJob && underWay.get() > 0) {
      LockSupport.parkNanos(STAND_ASIDE_NANOS);
    }
  }

  private static void start(VectorKernel kernel) {
    underWay.incrementAndGet();
    Background.THREADS.execute(
        () -> {
          try {
            kernel.compile();
          } finally {
            underWay.decrementAndGet();
          }
        });
  }

  /** Daemon threads that exist only while there are kernels to compile. */
  private static final class Background {
    /** One exercises its kernel while the other waits for the compiler. */
    private static final int COUNT = 2;

    static final Executor THREADS = create();

    private static Executor create() {
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              COUNT, COUNT, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::daemon);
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
