package org.proximityforest.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.model.Execution;
import org.slf4j.LoggerFactory;

/** What an application's executors can do, as one of them reports it. */
final class ExecutorFacts implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Map<SparkContext, ExecutorFacts> KNOWN = new WeakHashMap<>();

  private final long heapBytes = Runtime.getRuntime().maxMemory();
  private final boolean hasVectors = Vectorization.isAvailable();
  private final String path = Vectorization.describe();
  private final boolean isDriver;

  private ExecutorFacts(boolean isDriver) {
    this.isDriver = isDriver;
  }

  /** The first call for an application runs one task, and warns if distances will be slow. */
  static synchronized ExecutorFacts of(JavaSparkContext spark) {
    return KNOWN.computeIfAbsent(spark.sc(), unused -> ask(spark));
  }

  private static ExecutorFacts ask(JavaSparkContext spark) {
    boolean isLocal = spark.isLocal();
    ExecutorFacts executors =
        spark.parallelize(List.of(0), 1).map(unused -> new ExecutorFacts(isLocal)).collect().get(0);
    if (!executors.hasVectors) {
      LoggerFactory.getLogger(ExecutorFacts.class)
          .warn(
              "The executors' distances are {}. The vector path is several times faster; it needs"
                  + " --add-modules=jdk.incubator.vector in {}.",
              executors.path,
              isLocal ? "the driver's Java options" : "spark.executor.extraJavaOptions");
    }
    return executors;
  }

  /** Returns the cores of the calling task, which {@code spark.task.cpus} sets. */
  @SuppressWarnings("deprecation") // Early releases of Spark 4 have no other way to ask.
  static Execution coresOfTask() {
    return Execution.onThreads(Math.max(1, TaskContext.get().cpus()));
  }

  long heapBytes() {
    return heapBytes;
  }

  String memorySetting() {
    return isDriver ? "--driver-memory" : "--executor-memory";
  }
}
