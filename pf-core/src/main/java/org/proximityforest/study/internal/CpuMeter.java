package org.proximityforest.study.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.proximityforest.model.Execution;

/**
 * Adds up the processor time of the calling thread and of those that help it. Unlike the time on
 * the clock, that does not depend on how many jobs share the cores.
 */
final class CpuMeter {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Map<Long, Long> startByThread = new HashMap<>();
  private long nanos;

  CpuMeter() {
    enter();
  }

  /** Returns a like execution whose helping threads are counted. */
  Execution watch(Execution execution) {
    return Execution.on(
            task -> execution.executor().execute(() -> count(task)), execution.threads())
        .reportingTo(execution.listener());
  }

  /** Returns the time used since the last call, or since the start. */
  synchronized long lapMillis() {
    for (Map.Entry<Long, Long> running : startByThread.entrySet()) {
      long now = THREADS.getThreadCpuTime(running.getKey());
      nanos += now - running.setValue(now);
    }
    long lap = TimeUnit.NANOSECONDS.toMillis(nanos + 500_000);
    nanos = 0;
    return lap;
  }

  private void count(Runnable task) {
    boolean entered = enter();
    try {
      task.run();
    } finally {
      if (entered) {
        leave();
      }
    }
  }

  private synchronized boolean enter() {
    long thread = Thread.currentThread().getId();
    return startByThread.putIfAbsent(thread, THREADS.getCurrentThreadCpuTime()) == null;
  }

  private synchronized void leave() {
    Long start = startByThread.remove(Thread.currentThread().getId());
    if (start != null) {
      nanos += THREADS.getCurrentThreadCpuTime() - start;
    }
  }
}
