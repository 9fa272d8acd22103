package org.proximityforest.internal.concurrent;

import org.proximityforest.model.Execution;
import org.proximityforest.model.ProgressListener;

/** Counts the steps that a job's threads finish, and tells the listener one call at a time. */
public final class Progress {
  private static final long STAGED_STEPS = 10_000;

  private final ProgressListener listener;
  private final long total;
  private long done;

  public Progress(ProgressListener listener, long total) {
    this.listener = listener;
    this.total = total;
    listener.onProgress(0, total);
  }

  /**
   * Returns a like execution for one stage of a job, which takes it from one share of its way to
   * another.
   */
  public static Execution stage(Execution whole, double from, double to) {
    return whole.reportingTo(
        (done, total) ->
            whole
                .listener()
                .onProgress(
                    Math.round(STAGED_STEPS * (from + (to - from) * done / Math.max(1, total))),
                    STAGED_STEPS));
  }

  public synchronized void advance(long steps) {
    done += steps;
    listener.onProgress(done, total);
  }
}
