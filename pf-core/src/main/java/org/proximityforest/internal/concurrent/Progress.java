package org.proximityforest.internal.concurrent;

import org.proximityforest.model.ProgressListener;

/** Counts the steps that a job's threads finish, and tells the listener one call at a time. */
public final class Progress {
  private final ProgressListener listener;
  private final long total;
  private long done;

  public Progress(ProgressListener listener, long total) {
    this.listener = listener;
    this.total = total;
    listener.onProgress(0, total);
  }

  public synchronized void advance(long steps) {
    done += steps;
    listener.onProgress(done, total);
  }
}
