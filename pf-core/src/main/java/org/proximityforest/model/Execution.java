package org.proximityforest.model;

import java.util.concurrent.Executor;

/** Where a job runs and who hears of its progress. It is immutable, and never changes a result. */
public final class Execution {
  private final int threads;
  private final Executor executor;
  private final ProgressListener listener;

  private Execution(int threads, Executor executor, ProgressListener listener) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    this.threads = threads;
    this.executor = executor;
    this.listener = listener;
  }

  /** Runs on as many threads as there are cores. */
  public static Execution onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** Runs on the calling thread and up to {@code threads − 1} of the library's own. */
  public static Execution onThreads(int threads) {
    return on(DaemonThreads.POOL, threads);
  }

  /**
   * Runs on the calling thread and up to {@code threads − 1} tasks given to the executor. The job
   * finishes even if the executor is too busy to start them.
   */
  public static Execution on(Executor executor, int threads) {
    return new Execution(threads, executor, (done, total) -> {});
  }

  /** Returns a copy that reports to the listener. */
  public Execution reportingTo(ProgressListener listener) {
    return new Execution(threads, executor, listener);
  }

  /** Returns the most threads that work at once, the calling one included. */
  public int threads() {
    return threads;
  }

  /** Returns the source of the other threads. */
  public Executor executor() {
    return executor;
  }

  /** Returns the listener. */
  public ProgressListener listener() {
    return listener;
  }
}
