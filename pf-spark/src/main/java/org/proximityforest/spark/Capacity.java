package org.proximityforest.spark;

import org.apache.spark.SparkConf;
import org.proximityforest.data.DataException;

/** Refuses data that is too large at the start, rather than let a process die of it later. */
final class Capacity {
  /** The objects around a channel's values. */
  private static final int CHANNEL_OVERHEAD = 64;

  /** The broadcast, its unpacked form, the prepared series, their derivatives, and room to work. */
  private static final int COPIES = 5;

  /** What a tree takes on the wire for each series that it is grown on; it varies with the data. */
  private static final int TREE_BYTES_PER_SERIES = 40;

  static final String MAX_RESULT_SIZE = "spark.driver.maxResultSize";

  private Capacity() {}

  static long bytesOfChannel(int length) {
    return (long) Double.BYTES * length + CHANNEL_OVERHEAD;
  }

  static void checkExecutors(long dataBytes, ExecutorFacts executors) {
    checkHeap(dataBytes, executors.heapBytes(), "an executor", executors.memorySetting());
  }

  static void checkDriver(long dataBytes) {
    checkHeap(dataBytes, Runtime.getRuntime().maxMemory(), "the driver", "--driver-memory");
  }

  private static void checkHeap(long dataBytes, long heapBytes, String process, String setting) {
    if (COPIES * dataBytes > heapBytes) {
      throw new DataException(
          "the data takes %s MB, so training needs %s MB, but %s has %s MB; raise %s, or train on a sample of the rows"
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
    long limit = conf.getSizeAsMb(MAX_RESULT_SIZE, "1g");
    long needed = megabytes(Math.max(dataBytes, (long) (TREE_BYTES_PER_SERIES * seriesInAllTrees)));
    if (limit > 0 && needed > limit) {
      throw new DataException(
          "the driver would receive about %s MB of data or trees, but %s is %s MB; raise it, or set it to 0"
              .formatted(needed, MAX_RESULT_SIZE, limit));
    }
  }

  private static long megabytes(long bytes) {
    return (long) Math.ceil(bytes / (double) (1 << 20));
  }
}
