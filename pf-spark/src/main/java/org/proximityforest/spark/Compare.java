package org.proximityforest.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.proximityforest.study.internal.Plan;

/**
 * The main class of {@code pf-spark.jar} for {@code spark-submit}. It does what {@code pf compare}
 * does, with each run as a task, and stores the same results for {@code pf report} to read.
 *
 * @since 1.0
 */
public final class Compare {
  private Compare() {}

  /**
   * Runs the comparison; after a failure it exits with 1, and after a wrong call with 2.
   *
   * @param args the archive and the options
   */
  public static void main(String[] args) {
    int status = CompareCommand.run(args, Compare::onCluster, utf8(System.out), utf8(System.err));
    if (status != 0) {
      System.exit(status);
    }
  }

  private static void onCluster(Plan plan, CompareLog log) throws IOException {
    // Results are stored as they come, so their total needs no limit.
    SparkConf conf = new SparkConf().setIfMissing(Capacity.MAX_RESULT_SIZE, "0");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      StudyTasks.run(spark, plan, log);
    }
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }
}
