package org.proximityforest.spark;

import java.util.Locale;
import java.util.List;
import java.util.Arrays;
import org.proximityforest.forest.ProximityForest;
import java.nio.file.Files;
import java.nio.file.Path;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Trains on shards of a file from pf generate cbf, on two executors of one core and 600 MB each.
 * The arguments are that file and a model of pf train, whose settings it takes and whose bytes it
 * must give.
 */
public final class ShardsReport {
  private static final List<String> LABELS = List.of("bell", "cylinder", "funnel");

  private ShardsReport() {}

  public static void main(String[] args) throws Exception {
    ProximityForest expected = ProximityForest.load(Path.of(args[1]));
    Path home = Files.createTempDirectory("pf-spark");
    Cluster cluster = new Cluster(home);
    System.setProperty("spark.executor.memory", "600m");
    try {
      cluster.start(2, 1);
      SparkSession spark = cluster.session("");
      // An RDD keeps the order of the file's lines, which a DataFrame's reader need not.
      var rows =
          spark
              .sparkContext()
              .textFile(args[0], 2)
              .toJavaRDD()
              .map(line -> line.split("\t", -1))
              .map(
                  cells ->
                      RowFactory.create(
                          Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray(),
                          LABELS.indexOf(cells[0])));
      var frame =
          spark
              .createDataFrame(rows, StructType.fromDDL("features array<double>, label int"))
              .withMetadata(
                  "label",
                  NominalAttribute.defaultAttr()
                      .withValues(LABELS.toArray(String[]::new))
                      .toMetadata());
      long start = System.nanoTime();
      ProximityForestModel model =
          new ProximityForestClassifier()
              .setPreset(expected.specification())
              .setNumTrees(expected.trees())
              .fit(frame);
      System.out.printf(
          Locale.ROOT,
          "%,d series in %.0f s, with a driver of %d MB%n",
          expected.trainingSize(),
          (System.nanoTime() - start) / 1e9,
          Runtime.getRuntime().maxMemory() >> 20);
      if (!Arrays.equals(Frames.bytes(model.forest()), Frames.bytes(expected))) {
        throw new IllegalStateException("Spark grew another forest");
      }
      spark.stop();
    } finally {
      cluster.stop();
      MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
