package org.proximityforest.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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
    JavaRDD<Row> rows = rows(frame, features, label, group);
    checkSize(rows, settings);
    List<Tuple3<double[][], Double, String>> cells = rows.map(TrainingFrame::cells).collect();
    return of(cells, Classes.declaredBy(frame.schema().apply(label)), row -> "row " + row);
  }

  /** Returns the features, the label and the group of each row. */
  static JavaRDD<Row> rows(
      org.apache.spark.sql.Dataset<?> frame,
      String features,
      String label,
      @Nullable String group) {
    Column groupColumn = group == null ? functions.lit("") : column(frame, group).cast("string");
    return frame
        .select(column(frame, features), column(frame, label).cast("double"), groupColumn)
        .javaRDD();
  }

  static Tuple3<double[][], Double, String> cells(Row row) {
    return new Tuple3<>(SeriesColumn.channels(row.get(0)), (Double) row.get(1), row.getString(2));
  }

  /**
   * Checks some rows.
   *
   * @param declared the classes that the label column lists, if it does
   * @param naming what an error calls the row at a position
   */
  static TrainingFrame of(
      List<Tuple3<double[][], Double, String>> cells,
      Classes declared,
      IntFunction<String> naming) {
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
        throw new DataException(naming.apply(row) + " (counting from 0): " + e.getMessage());
      }
    }
    Classes classes =
        declared.count() > 0
            ? declared
            : Classes.numbered(Arrays.stream(indices).max().orElse(-1) + 1);
    List<String> labels = Arrays.stream(indices).mapToObj(classes::name).toList();
    Dataset data = Dataset.of(series, labels);
    List<String> groups = cells.stream().map(Tuple3::_3).toList();
    return new TrainingFrame(
        groups.stream().allMatch(String::isEmpty) ? data : data.withGroups(groups), classes);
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
          "the label is %s, not a whole number from 0 to %s; %s. There is no regression on Spark"
              .formatted(label, bound - 1, Classes.ADVICE));
    }
    return label.intValue();
  }
}
