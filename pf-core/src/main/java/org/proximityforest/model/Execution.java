package org.proximityforest.model;

import java.util.concurrent.Executor;

/**
 * Where a job runs and who hears of its progress. It is immutable, and never changes a result.
 *
 * @since 1.0
 */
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

  /**
   * Runs on as many threads as there are cores.
   *
   * @return the execution
   */
  public static Execution onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs on the calling thread and up to {@code threads − 1} of the library's own.
   *
   * @param threads at least 1
   * @return the execution
   */
  public static Execution onThreads(int threads) {
    return on(DaemonThreads.POOL, threads);
  }

  /**
   * Runs on the calling thread and up to {@code threads − 1} tasks given to the executor. The job
   * finishes even if the executor is too busy to start them.
   *
   * @param executor the source of the other threads
   * @param threads at least 1
   * @return the execution
   */
  public static Execution on(Executor executor, int threads) {
    return new Execution(threads, executor, (done, total) -> {});
  }

  /**
   * {@return a copy that reports to the listener}
   *
   * @param listener who hears of the progress
   */
  public Execution reportingTo(ProgressListener listener) {
    return new Execution(threads, executor, listener);
  }

  /** {@return the most threads that work at once, the calling one included} */
  public int threads() {
    return threads;
  }

  /** {@return the source of the other threads} */
  public Executor executor() {
    return executor;
  }

  /** {@return the listener} */
  public ProgressListener listener() {
    return listener;
  }
}
