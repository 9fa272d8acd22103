package org.proximityforest.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.pool.ForestSettings;
import scala.Tuple2;
import scala.Tuple3;

/** The rows of a DataFrame, in their order, brought to the driver. */
record TrainingFrame(Dataset data, Classes classes) {
  static TrainingFrame collect(
      org.apache.spark.sql.Dataset<?> frame,
      String features,
      String label,
      @Nullable String group,
      ForestSettings settings) {
    Column groupColumn = group == null ? functions.lit("") : column(frame, group).cast("string");
    JavaRDD<Row> rows =
        frame
            .select(column(frame, features), column(frame, label).cast("double"), groupColumn)
            .javaRDD();
    checkSize(rows, settings);
    List<Tuple3<double[][], Double, String>> cells =
        rows.map(
                row ->
                    new Tuple3<>(
                        SeriesColumn.channels(row.get(0)), (Double) row.get(1), row.getString(2)))
            .collect();

    Classes declared = Classes.declaredBy(frame.schema().apply(label));
    int bound = declared.count() > 0 ? declared.count() : Classes.MAX_COUNT;
    List<Series> series = new ArrayList<>(cells.size());
    int[] indices = new int[cells.size()];
    for (Tuple3<double[][], Double, String> cell : cells) {
      int row = series.size();
      try {
        indices[row] = classIndex(cell._2(), bound);
        series.add(SeriesColumn.series(cell._1()));
        if (cell._3() == null) {
          throw new DataException("the group is null; give it one, or drop such rows");
        }
      } catch (DataException e) {
        throw new DataException("row " + row + " (counting from 0): " + e.getMessage());
      }
    }
    Classes classes =
        declared.count() > 0
            ? declared
            : Classes.numbered(Arrays.stream(indices).max().orElse(-1) + 1);
    List<String> labels = Arrays.stream(indices).mapToObj(classes::name).toList();
    Dataset data = Dataset.of(series, labels);
    return new TrainingFrame(
        group == null ? data : data.withGroups(cells.stream().map(Tuple3::_3).toList()), classes);
  }

  /** Quotes the name, in which a dot would otherwise pick a field. */
  private static Column column(org.apache.spark.sql.Dataset<?> frame, String name) {
    return frame.col("`" + name.replace("`", "``") + "`");
  }

  /** Measures the rows where they are, since collecting too many would end the driver. */
  private static void checkSize(JavaRDD<Row> rows, ForestSettings settings) {
    Tuple2<Long, Long> countAndBytes =
        rows.map(row -> new Tuple2<>(1L, SeriesColumn.bytes(row.get(0))))
            .fold(new Tuple2<>(0L, 0L), (a, b) -> new Tuple2<>(a._1() + b._1(), a._2() + b._2()));
    long bytes = countAndBytes._2();
    double seriesInAllTrees = settings.sampleFraction() * countAndBytes._1() * settings.trees();
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(rows.context());
    Capacity.checkExecutors(bytes, ExecutorFacts.of(spark));
    Capacity.checkDriver(bytes, seriesInAllTrees);
    Capacity.checkResults(bytes, seriesInAllTrees, spark.getConf());
  }

  private static int classIndex(@Nullable Double label, int bound) {
    if (label == null) {
      throw new DataException("the label is null; drop such rows");
    }
    if (!(label >= 0 && label < bound && label == Math.rint(label))) {
      throw new DataException(
          "the label is %s, not a whole number from 0 to %s; %s"
              .formatted(label, bound - 1, Classes.ADVICE));
    }
    return label.intValue();
  }
}
