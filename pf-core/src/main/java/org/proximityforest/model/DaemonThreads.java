package org.proximityforest.model;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The library's own threads. They end after a second's rest, so as not to keep a class loader
 * alive, and never keep a program from exiting.
 */
final class DaemonThreads {
  static final Executor POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> {
            Thread thread = new Thread(task, "proximity-forest");
            thread.setDaemon(true);
            return thread;
          });

  private DaemonThreads() {}
}
