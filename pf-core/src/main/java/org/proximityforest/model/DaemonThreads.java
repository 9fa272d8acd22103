package org.proximityforest.model;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The library's own threads. They end when idle, and never keep a program from exiting. */
final class DaemonThreads {
  static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "proximity-forest");
            thread.setDaemon(true);
            return thread;
          });

  private DaemonThreads() {}
}
