package org.proximityforest.distances.internal;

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
    waitingEnds = System.nanoTime() + WarmUp.waitingNanos(cells / threads);
    isLong = WarmUp.isLong(cells);
  }

  boolean isLong() {
    return isLong;
  }

  long waitingNanosLeft() {
    return waitingEnds - System.nanoTime();
  }
}
