package org.proximityforest.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.proximityforest.data.DataException;
import org.proximityforest.study.internal.Job;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.StudyListener;

/** Takes the outcomes of a comparison's tasks on the driver, until the comparison has ended. */
final class ResultStore implements AutoCloseable {
  private final Plan plan;
  private final StudyListener listener;
  private final int expected;
  private int stored;
  private boolean ended;

  ResultStore(Plan plan, StudyListener listener, int expected) {
    this.plan = plan;
    this.listener = listener;
    this.expected = expected;
  }

  synchronized void store(Job job, String result) {
    if (ended) {
      return;
    }
    try {
      plan.folder().store(job, result);
    } catch (IOException e) {
      throw new UncheckedIOException("a result cannot be stored: " + e, e);
    }
    listener.onStored(job, (double) ++stored / expected);
  }

  synchronized void fail(Job job, String reason) {
    if (!ended) {
      listener.onFailure(
          job.files().name() + " with " + job.classifier().name(), new DataException(reason));
    }
  }

  /** Waits for a result that is being stored: Spark still delivers them after a job has failed. */
  @Override
  public synchronized void close() {
    ended = true;
  }
}
