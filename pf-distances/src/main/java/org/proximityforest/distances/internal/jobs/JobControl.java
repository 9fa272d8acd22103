package org.proximityforest.distances.internal.jobs;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * What the threads of one job share while they measure: whether to stop, and how long to wait for
 * the JIT.
 */
public final class JobControl {
  /** For a call that works on its caller's thread alone, and never waits. */
  public static final JobControl OF_CALLER =
      new JobControl(() -> Thread.currentThread().isInterrupted());

  /** The work below which a process compiles no vector kernel. */
  public static final long LONG_JOB_CELLS = 300_000_000;

  /**
   * A job waits no longer than it would take in scalar code, nor than compiling takes on a slow
   * machine.
   */
  private static final double WAITING_NANOS_PER_CELL = 2;

  private static final long LONGEST_WAIT_NANOS = 5_000_000_000L;

  private final BooleanSupplier cancelled;
  private volatile boolean isLong;
  private volatile long waitingEnds;

  public JobControl(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Announces about so many cells, so that a long job need not prove itself first. */
  public void expect(double cells, int threads) {
    waitingEnds =
        System.nanoTime()
            + (long) Math.min(LONGEST_WAIT_NANOS, WAITING_NANOS_PER_CELL * cells / threads);
    isLong = cells >= LONG_JOB_CELLS;
  }

  public boolean isLong() {
    return isLong;
  }

  public long waitingNanosLeft() {
    return waitingEnds - System.nanoTime();
  }
}
