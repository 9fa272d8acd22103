package org.proximityforest.forest.internal.training;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;

/**
 * One run that grows a forest's trees. A tree counts as finished only once all before it are, so
 * that what a run has at any moment is exactly a smaller forest.
 */
public final class Growth {
  /** Training data, whole or in shards. */
  public interface Source {
    /** Returns how many trees its forest is to have. */
    int trees();

    /** Grows the trees from one on, and hands each over with its number, on any thread. */
    void growFrom(int first, Workers workers, ObjIntConsumer<Tree> receiver);

    /** Returns the forest of the first trees grown on it. */
    Forest forestOf(List<Tree> trees);
  }

  private final Source training;
  private final Execution execution;
  private final Workers workers;
  private final int kept;
  private final List<Thread> clocks = new ArrayList<>();

  private final Tree[] trees;
  private int finished;
  private boolean timeIsUp;
  private boolean ended;
  private volatile @Nullable Throwable clockFailure;

  /** Prepares to grow the trees that follow those given, on the thread that will call run. */
  public Growth(Source training, List<Tree> start, Execution execution) {
    this.training = training;
    this.execution = execution;
    workers = Workers.of(execution);
    trees = start.toArray(new Tree[training.trees()]);
    kept = start.size();
    finished = kept;
  }

  /** Abandons the unfinished trees after a time, but not before one new tree is finished. */
  public void stopAfter(Duration limit) {
    addClock(
        () -> {
          if (runsAfter(limit)) {
            expire();
          }
        });
  }

  /** Hands over the finished trees after each interval that added some. */
  public void reportEvery(Duration interval, Consumer<Forest> receiver) {
    addClock(
        () -> {
          for (int reported = kept; runsAfter(interval); ) {
            List<Tree> soFar = finishedTrees();
            if (soFar.size() > reported) {
              receiver.accept(training.forestOf(soFar));
              reported = soFar.size();
            }
          }
        });
  }

  public Forest run() {
    Progress progress = new Progress(execution.listener(), trees.length - kept);
    try {
      clocks.forEach(Thread::start);
      training.growFrom(
          kept,
          workers,
          (tree, number) -> {
            add(number, tree);
            progress.advance(1);
          });
    } catch (CancellationException e) {
      if (Thread.currentThread().isInterrupted() || (!isOutOfTime() && clockFailure == null)) {
        throw e;
      }
    } finally {
      stopClocks();
    }
    if (clockFailure instanceof Error error) {
      throw error;
    } else if (clockFailure != null) {
      throw clockFailure instanceof RuntimeException e
          ? e
          : new IllegalStateException(clockFailure);
    }
    return training.forestOf(finishedTrees());
  }

  private synchronized void add(int index, Tree tree) {
    trees[index] = tree;
    while (finished < trees.length && trees[finished] != null) {
      finished++;
    }
    cancelIfOutOfTime();
  }

  private synchronized void expire() {
    timeIsUp = true;
    cancelIfOutOfTime();
  }

  private void cancelIfOutOfTime() {
    if (isOutOfTime()) {
      workers.cancel();
    }
  }

  private synchronized boolean isOutOfTime() {
    return timeIsUp && finished > kept;
  }

  private synchronized List<Tree> finishedTrees() {
    return List.of(Arrays.copyOf(trees, finished));
  }

  /** A clock has a thread of its own, since one tree can keep every worker busy for minutes. */
  private void addClock(Runnable task) {
    Thread clock = new Thread(task, "pf-clock");
    clock.setDaemon(true);
    clock.setUncaughtExceptionHandler(
        (thread, failure) -> {
          clockFailure = failure;
          workers.cancel();
        });
    clocks.add(clock);
  }

  /** Waits out a time, and returns false at once if the run ends first. */
  private synchronized boolean runsAfter(Duration time) {
    long start = System.nanoTime();
    long nanos = NANOSECONDS.convert(time);
    try {
      for (long left = nanos; !ended && left > 0; left = nanos - (System.nanoTime() - start)) {
        NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
    return !ended;
  }

  /** Waits for a checkpoint under way, which could otherwise overwrite the finished model. */
  private void stopClocks() {
    synchronized (this) {
      ended = true;
      notifyAll();
    }
    clocks.forEach(Uninterruptibles::joinUninterruptibly);
  }
}
