package org.proximityforest.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.model.Classifier;

/** Sessions and DataFrames for tests. */
final class Frames {
  static final String LOOPBACK = "127.0.0.1";

  private Frames() {}

  static SparkSession.Builder session(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", LOOPBACK)
        .config("spark.driver.bindAddress", LOOPBACK)
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2);
  }

  /** Returns Cylinder-Bell-Funnel series with the labels 0, 1 and 2. */
  static Dataset numbered(int count, int length, long seed) {
    Dataset named = CylinderBellFunnel.of(length, seed).dataset(count);
    return relabelled(named, row -> Integer.toString(named.classIndex(row)));
  }

  static Dataset relabelled(Dataset data, IntFunction<String> labelOfRow) {
    return Dataset.of(data.series(), IntStream.range(0, data.size()).mapToObj(labelOfRow).toList());
  }

  /** Returns the columns features, name (the label as text) and label (its position). */
  static org.apache.spark.sql.Dataset<Row> of(SparkSession spark, Dataset data, int partitions) {
    StructType schema =
        new StructType()
            .add("features", SQLDataTypes.VectorType())
            .add("name", "string")
            .add("label", "integer");
    List<Row> rows =
        IntStream.range(0, data.size())
            .mapToObj(
                row ->
                    RowFactory.create(
                        Vectors.dense(data.series(row).values(0)),
                        data.label(row),
                        data.classIndex(row)))
            .toList();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataFrame(context.parallelize(rows, partitions), schema);
  }

  static byte[] bytes(Classifier model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.save(out);
    return out.toByteArray();
  }
}
