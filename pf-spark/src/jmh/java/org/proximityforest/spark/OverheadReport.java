package org.proximityforest.spark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.testing.SharedData;

/**
 * Times training on all cores: in this JVM, then on a cluster with one executor. Each does it
 * twice, since the first time in a JVM includes compiling the kernels. Both start with the data in
 * memory.
 *
 * <p>The arguments are the number of trees and a training file; by default, 100 and Crop.
 */
public final class OverheadReport {
  private static final String[] ROUNDS = {"first in its JVM", "second"};

  private OverheadReport() {}

  public static void main(String[] args) throws Exception {
    int trees = args.length > 0 ? Integer.parseInt(args[0]) : 100;
    Path file =
        args.length > 1 ? Path.of(args[1]) : SharedData.path("ucr-large/Crop/Crop_TRAIN.tsv");
    Dataset read = Datasets.read(file);
    Dataset train = Frames.relabelled(read, row -> Integer.toString(read.classIndex(row)));
    int cores = Runtime.getRuntime().availableProcessors();

    double[] localSeconds = new double[ROUNDS.length];
    byte[] expected = {};
    for (int round = 0; round < ROUNDS.length; round++) {
      long start = System.nanoTime();
      ProximityForest forest = ProximityForest.plus().trees(trees).fit(train);
      localSeconds[round] = secondsSince(start);
      expected = Frames.bytes(forest);
    }
    print(
        "%s, %d trees, %d cores, a model of %d bytes",
        file.getFileName(), trees, cores, expected.length);

    Path home = Files.createTempDirectory("pf-spark");
    Cluster cluster = new Cluster(home);
    long launch = System.nanoTime();
    try {
      cluster.start(1, cores);
      SparkSession spark = cluster.session("");
      var frame = Frames.of(spark, train, cores).cache();
      frame.count();
      print("Starting the cluster and loading the DataFrame: %.1f s", secondsSince(launch));
      for (int round = 0; round < ROUNDS.length; round++) {
        long start = System.nanoTime();
        ProximityForestModel model = new ProximityForestClassifier().setNumTrees(trees).fit(frame);
        double seconds = secondsSince(start);
        if (!Arrays.equals(Frames.bytes(model.forest()), expected)) {
          throw new IllegalStateException("Spark grew another forest");
        }
        print(
            "Training, %s: local %.1f s, Spark %.1f s, ratio %.2f",
            ROUNDS[round], localSeconds[round], seconds, seconds / localSeconds[round]);
      }
      spark.stop();
    } finally {
      cluster.stop();
      MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
