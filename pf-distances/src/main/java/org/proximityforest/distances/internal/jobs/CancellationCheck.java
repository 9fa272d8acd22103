package org.proximityforest.distances.internal.jobs;

/** Counts the cells that one thread computes for a job, and now and then asks whether to go on. */
public final class CancellationCheck {
  /** A fraction of a second for the slowest kernel. */
  private static final long CELLS_PER_CHECK = 1 << 22;

  private JobControl job = JobControl.OF_CALLER;
  private long cells;

  public void start(JobControl job) {
    this.job = job;
    cells = 0;
  }

  public JobControl job() {
    return job;
  }

  public void count(long done) {
    cells += done;
    if (cells >= CELLS_PER_CHECK) {
      cells = 0;
      job.checkCancelled();
    }
  }
}
