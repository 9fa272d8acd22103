package org.proximityforest.spark;

import org.apache.spark.SparkConf;
import org.proximityforest.data.DataException;
import org.proximityforest.forest.internal.shards.ShardedForest;
import org.slf4j.LoggerFactory;

/** Refuses data that is too large at the start, rather than let a process die of it later. */
final class Capacity {
  /** The objects around a channel's values. */
  private static final int CHANNEL_OVERHEAD = 64;

  /** The broadcast, its unpacked form, the prepared series, their derivatives, and room to work. */
  private static final int COPIES = 5;

  /** A tree's bytes for each series that it is grown on. Crop's take half; harder data, more. */
  private static final int TREE_BYTES_PER_SERIES = 32;

  /** On Crop, what the driver holds of a tree: as received, as objects, and in the model file. */
  private static final int TREE_HEAP_PER_SERIES = 70;

  static final String MAX_RESULT_SIZE = "spark.driver.maxResultSize";

  private Capacity() {}

  static long bytesOfChannel(int length) {
    return (long) Double.BYTES * length + CHANNEL_OVERHEAD;
  }

  static void checkExecutors(long dataBytes, ExecutorFacts executors) {
    checkHeap(dataBytes, executors.heapBytes(), "an executor", executors.memorySetting());
  }

  /** Trees only earn a warning, since those of easy data are far smaller than the estimate. */
  static void checkDriver(long dataBytes, double seriesInAllTrees) {
    long heapBytes = Runtime.getRuntime().maxMemory();
    checkHeap(dataBytes, heapBytes, "the driver", "--driver-memory");
    long likely = COPIES * dataBytes + (long) (TREE_HEAP_PER_SERIES * seriesInAllTrees);
    if (likely > heapBytes) {
      LoggerFactory.getLogger(Capacity.class)
          .warn(
              "The data and the forest may need {} MB on the driver, which has {} MB. Raise"
                  + " --driver-memory, or lower numTrees or subsamplingRate.",
              megabytes(likely),
              megabytes(heapBytes));
    }
  }

  private static void checkHeap(long dataBytes, long heapBytes, String process, String setting) {
    if (COPIES * dataBytes > heapBytes) {
      throw new DataException(
          "the data takes %s MB, so training needs %s MB, but %s has %s MB; raise %s, or set shardSize"
              .formatted(
                  megabytes(dataBytes),
                  megabytes(COPIES * dataBytes),
                  process,
                  megabytes(heapBytes),
                  setting));
    }
  }

  /** Both the data and the trees reach the driver as the results of a job. */
  static void checkResults(long dataBytes, double seriesInAllTrees, SparkConf conf) {
    // Spark takes a size without a unit for bytes.
    long limit = conf.getSizeAsBytes(MAX_RESULT_SIZE, "1g");
    long needed = Math.max(dataBytes, (long) (TREE_BYTES_PER_SERIES * seriesInAllTrees));
    if (limit > 0 && needed > limit) {
      throw new DataException(
          "the driver may receive up to %s MB of data or trees, but %s is %s; raise it, or set it to 0"
              .formatted(
                  megabytes(needed),
                  MAX_RESULT_SIZE,
                  limit < 1 << 20 ? limit + " bytes" : megabytes(limit) + " MB"));
    }
  }

  static void checkShard(long shardBytes, ExecutorFacts executors) {
    if (shardBytes > executors.heapBytes()) {
      throw new DataException(
          "a shard needs about %s MB, but an executor has %s MB; raise %s, or lower shardSize"
              .formatted(
                  megabytes(shardBytes),
                  megabytes(executors.heapBytes()),
                  executors.memorySetting()));
    }
  }

  /** Takes what a sharded forest is expected to take in the driver's heap, and on its way there. */
  static void checkModel(long heapBytes, long resultBytes, SparkConf conf) {
    ShardedForest.requireRoom(heapBytes, Runtime.getRuntime().maxMemory(), "--driver-memory");
    long limit = conf.getSizeAsBytes(MAX_RESULT_SIZE, "1g");
    ShardedForest.requireRoom(resultBytes, limit > 0 ? limit : Long.MAX_VALUE, MAX_RESULT_SIZE);
  }

  private static long megabytes(long bytes) {
    return (long) Math.ceil(bytes / (double) (1 << 20));
  }
}
