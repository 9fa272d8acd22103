package org.proximityforest.spark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.proximityforest.forest.ProximityForest;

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
      var table = spark.read().option("sep", "\t").csv(args[0]);
      Column[] values =
          Arrays.stream(table.columns())
              .skip(1)
              .map(name -> table.col(name).cast("double"))
              .toArray(Column[]::new);
      Column label =
          functions
              .array_position(functions.lit(LABELS.toArray(String[]::new)), table.col("_c0"))
              .minus(1);
      var frame =
          table
              .select(functions.array(values).as("features"), label.as("label"))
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
