package org.proximityforest.spark;

import static org.apache.spark.sql.functions.col;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.model.Prediction;

/** Classifies a partition in batches, since the vector path needs many series at each node. */
final class BatchPredictor implements MapPartitionsFunction<Row, Row> {
  private static final long serialVersionUID = 1;

  private static final long BATCH_BYTES = 8 << 20;

  private final Broadcast<ForestBytes> forest;
  private final int featuresIndex;
  private final OutputColumns outputs;

  private BatchPredictor(Broadcast<ForestBytes> forest, int featuresIndex, OutputColumns outputs) {
    this.forest = forest;
    this.featuresIndex = featuresIndex;
    this.outputs = outputs;
  }

  static Dataset<Row> transform(
      Dataset<?> frame,
      String features,
      ForestBytes forest,
      OutputColumns outputs,
      StructType result) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(frame.sparkSession().sparkContext());
    ExecutorFacts.of(spark);
    BatchPredictor predictor =
        new BatchPredictor(
            spark.broadcast(forest.unread()), frame.schema().fieldIndex(features), outputs);

    // An encoder drops metadata and cannot tell columns of one name apart, so they go by position.
    StructType byPosition = new StructType();
    List<Column> restored = new ArrayList<>();
    for (StructField field : result.fields()) {
      String position = "_" + restored.size();
      byPosition = byPosition.add(position, field.dataType(), field.nullable());
      restored.add(col(position).as(field.name(), field.metadata()));
    }
    return frame
        .toDF(Arrays.copyOf(byPosition.fieldNames(), frame.columns().length))
        .mapPartitions(predictor, Encoders.row(byPosition))
        .select(restored.toArray(Column[]::new));
  }

  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    return Iterators.concat(
        new AbstractIterator<Iterator<Row>>() {
          @Override
          protected @Nullable Iterator<Row> computeNext() {
            return rows.hasNext() ? classify(nextBatch(rows)).iterator() : endOfData();
          }
        });
  }

  private List<Row> nextBatch(Iterator<Row> rows) {
    List<Row> batch = new ArrayList<>();
    for (long bytes = 0; bytes < BATCH_BYTES && rows.hasNext(); ) {
      Row row = rows.next();
      batch.add(row);
      bytes += SeriesColumn.bytes(row.get(featuresIndex));
    }
    return batch;
  }

  private List<Row> classify(List<Row> batch) {
    List<Prediction> predictions = predict(batch);
    List<Row> results = new ArrayList<>(batch.size());
    for (Row row : batch) {
      List<@Nullable Object> values = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        values.add(row.get(i));
      }
      values.addAll(outputs.values(predictions.get(results.size())));
      results.add(RowFactory.create(values.toArray()));
    }
    return results;
  }

  private List<Prediction> predict(List<Row> batch) {
    try {
      List<Series> series =
          batch.stream()
              .map(row -> Series.ofChannels(SeriesColumn.channels(row.get(featuresIndex))))
              .toList();
      return forest.value().get().predict(series, ExecutorFacts.coresOfTask());
    } catch (DataException e) {
      throw new DataException("in a batch of rows to classify, " + e.getMessage());
    }
  }
}
