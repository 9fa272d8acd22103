package org.proximityforest.internal.concurrent;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.model.Execution;

/**
 * The threads of one job. Loops may nest: a thread that an outer loop no longer needs joins an
 * inner one. A loop's own thread always works too, so a busy executor cannot stall it.
 */
public final class Workers {
  private final Execution execution;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger idle;
  private final JobControl control = new JobControl(this::isCancelled);

  /** Stands in for the caller's interrupt flag, which waiting clears. */
  private volatile boolean cancelled;

  private Workers(Execution execution) {
    this.execution = execution;
    this.idle = new AtomicInteger(execution.threads() - 1);
  }

  /** Starts a job, which an interruption of the calling thread cancels. */
  public static Workers of(Execution execution) {
    return new Workers(execution);
  }

  public int threads() {
    return execution.threads();
  }

  /** Stops the job from any thread, as an interruption of its caller would. */
  public void cancel() {
    cancelled = true;
  }

  /** Throws if the job's caller has been interrupted, and leaves its flag set. */
  public void checkCancelled() {
    control.checkCancelled();
  }

  private boolean isCancelled() {
    return cancelled || caller.isInterrupted();
  }

  /** Announces that the job will compute about so many cells of distance matrices. */
  public void expect(double cells) {
    control.expect(cells, threads());
  }

  /** Returns scratch memory for this thread's share of the job. */
  public Workspace workspace() {
    return Workspace.borrow(control);
  }

  /** Runs the body for 0 to {@code count − 1}. Of several failures it throws the first in order. */
  public void forEach(int count, IntConsumer body) {
    if (count == 1 || threads() == 1) {
      for (int index = 0; index < count; index++) {
        checkCancelled();
        body.accept(index);
      }
      return;
    }
    Loop loop = new Loop(count, body);
    loop.work();
    loop.awaitOthers();
  }

  private final class Loop {
    private final int count;
    private final IntConsumer body;
    private int next;
    private int running;
    private int failedIndex = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    void work() {
      for (int index = claim(); index >= 0; index = claim()) {
        try {
          checkCancelled();
          if (index + 1 < count) {
            recruit();
          }
          body.accept(index);
          finish(index, null);
        } catch (Throwable thrown) {
          finish(index, thrown);
        }
      }
    }

    private void recruit() {
      int free = idle.get();
      if (free <= 0 || !idle.compareAndSet(free, free - 1)) {
        return;
      }
      try {
        Thread recruiter = Thread.currentThread();
        execution.executor().execute(() -> help(recruiter));
      } catch (RejectedExecutionException e) {
        idle.incrementAndGet();
      }
    }

    private void help(Thread recruiter) {
      // An executor that runs the task at once on this thread would put the items out of order.
      if (!Thread.currentThread().equals(recruiter)) {
        work();
      }
      idle.incrementAndGet();
    }

    private synchronized int claim() {
      if (next == count || failure != null) {
        return -1;
      }
      running++;
      return next++;
    }

    private synchronized void finish(int index, @Nullable Throwable thrown) {
      if (thrown != null && index < failedIndex) {
        failedIndex = index;
        failure = thrown;
      }
      if (--running == 0) {
        notifyAll();
      }
    }

    synchronized void awaitOthers() {
      if (running > 0) {
        // While this thread waits, another may work in its place.
        idle.incrementAndGet();
        waitUntilNoneRuns();
        idle.decrementAndGet();
      }
      if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
      }
    }

    private synchronized void waitUntilNoneRuns() {
      boolean interrupted = false;
      while (running > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
          if (Thread.currentThread().equals(caller)) {
            cancelled = true;
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
