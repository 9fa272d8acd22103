package org.proximityforest.spark;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.prediction.FamiliarityCheck;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Prediction;
import org.slf4j.LoggerFactory;
import scala.Function1;
import scala.jdk.javaapi.CollectionConverters;

/** Classifies a partition in batches, since the vector path needs many series at each node. */
final class BatchPredictor
    implements Function1<scala.collection.Iterator<Object>, scala.collection.Iterator<Object>>,
        Serializable {
  private static final long serialVersionUID = 1;
  private static final long BATCH_BYTES = 8 << 20;

  private final Broadcast<ForestBytes> forest;
  private final StructType result;
  private final int featuresIndex;
  private final OutputColumns outputs;

  private BatchPredictor(
      Broadcast<ForestBytes> forest, StructType result, int featuresIndex, OutputColumns outputs) {
    this.forest = forest;
    this.result = result;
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
    return AppendedColumns.of(
        frame,
        result,
        new BatchPredictor(
            spark.broadcast(forest.unread()),
            result,
            frame.schema().fieldIndex(features),
            outputs));
  }

  @Override
  public scala.collection.Iterator<Object> apply(scala.collection.Iterator<Object> rows) {
    SeriesCheck seriesCheck = new SeriesCheck(BatchPredictor::warn);
    FamiliarityCheck familiarityCheck = new FamiliarityCheck(BatchPredictor::warn);
    return CollectionConverters.asScala(
        Iterators.concat(
            new AbstractIterator<Iterator<Object>>() {
              @Override
              protected @Nullable Iterator<Object> computeNext() {
                if (rows.hasNext()) {
                  return classifyBatch(rows, seriesCheck, familiarityCheck).iterator();
                }
                familiarityCheck.finish();
                return endOfData();
              }
            }));
  }

  private List<Object> classifyBatch(
      scala.collection.Iterator<Object> rows,
      SeriesCheck seriesCheck,
      FamiliarityCheck familiarityCheck) {
    DataType featuresType = result.apply(featuresIndex).dataType();
    Function1<Object, Object> toJava = CatalystTypeConverters.createToScalaConverter(featuresType);
    List<InternalRow> batch = new ArrayList<>();
    List<@Nullable Object> features = new ArrayList<>();
    for (long bytes = 0; bytes < BATCH_BYTES && rows.hasNext(); ) {
      // Spark reuses the memory of a row for the next.
      InternalRow row = ((InternalRow) rows.next()).copy();
      Object series = toJava.apply(row.get(featuresIndex, featuresType));
      batch.add(row);
      features.add(series);
      bytes += SeriesColumn.bytes(series);
    }
    Answers answers = answer(features);
    seriesCheck.add(answers);
    familiarityCheck.add(answers);
    List<Prediction> predictions = answers.predictions();
    double[] familiarity =
        outputs.hasFamiliarity() ? answers.familiarity() : new double[batch.size()];
    int[] positions = outputs.positionsOf(forest.value().get());
    // Made as they are asked for, since each holds a probability for every class.
    return new AbstractList<>() {
      @Override
      public Object get(int row) {
        return appended(
            batch.get(row), outputs.values(predictions.get(row), positions, familiarity[row]));
      }

      @Override
      public int size() {
        return batch.size();
      }
    };
  }

  private Answers answer(List<@Nullable Object> features) {
    try {
      return forest
          .value()
          .get()
          .answer(
              features.stream()
                  .map(one -> SeriesColumn.series(SeriesColumn.channels(one)))
                  .toList(),
              outputs.hasFamiliarity()
                  ? Set.of(Answers.Kind.PROBABILITIES, Answers.Kind.FAMILIARITY)
                  : Set.of(Answers.Kind.PROBABILITIES),
              ExecutorFacts.coresOfTask());
    } catch (DataException e) {
      throw new DataException("in a batch of rows to classify, " + e.getMessage());
    }
  }

  private static void warn(String doubt) {
    LoggerFactory.getLogger(ProximityForestModel.class)
        .warn("In partition {}, {}", TaskContext.getPartitionId(), doubt);
  }

  private InternalRow appended(InternalRow row, List<Object> added) {
    Object[] values = new Object[result.size()];
    for (int i = 0; i < values.length; i++) {
      DataType type = result.apply(i).dataType();
      values[i] =
          i < row.numFields()
              ? row.get(i, type)
              : CatalystTypeConverters.createToCatalystConverter(type)
                  .apply(added.get(i - row.numFields()));
    }
    return new GenericInternalRow(values);
  }
}
