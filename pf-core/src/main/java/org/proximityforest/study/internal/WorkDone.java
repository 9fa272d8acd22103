package org.proximityforest.study.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.proximityforest.model.ProgressListener;

/** The progress of a run, with each job weighed by its estimated time. */
final class WorkDone {
  private static final long STEPS = 1_000_000_000;

  private final ProgressListener listener;
  private final Map<Job, Double> shareByJob = new HashMap<>();
  private double total;
  private double done;

  WorkDone(Collection<Job> jobs, ProgressListener listener) {
    this.listener = listener;
    total = jobs.stream().mapToDouble(Job::seconds).sum();
  }

  /** Notes how far a job has come, and returns how far the run has. */
  synchronized double advance(Job job, double share) {
    done += (share - shareByJob.getOrDefault(job, 0.0)) * job.seconds();
    shareByJob.put(job, share);
    double overall = Math.min(1, done / total);
    listener.onProgress(Math.round(STEPS * overall), STEPS);
    return overall;
  }

  /** Takes out the rest of a failed job, which would make the run seem faster than it is. */
  synchronized void drop(Job job) {
    total -= (1 - shareByJob.getOrDefault(job, 0.0)) * job.seconds();
  }
}
