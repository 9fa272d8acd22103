package org.proximityforest.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.codec.ForestCodec;
import org.proximityforest.forest.internal.codec.PackedHybrid;
import org.proximityforest.forest.internal.codec.TreeBytes;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.training.PreparedData;
import org.proximityforest.forest.internal.training.TrainingSet;
import org.proximityforest.forest.internal.training.TreeGrower;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.model.Execution;

/**
 * Grows a forest as one task for each tree. A tree depends on its number alone, so it does not
 * matter where, when or how often its task runs.
 */
final class TreeTasks implements Serializable {
  private static final long serialVersionUID = 1;

  /** Without this property, a cancelled task would still finish its tree. */
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

  private final PackedData data;
  private final String specification;

  /** The views, if there are any, which are fitted on the driver. */
  private final @Nullable PackedHybrid hybrid;

  /** An executor's tasks share one broadcast object, and so prepare the data once. */
  private transient @Nullable TrainingSet prepared;

  private TreeTasks(Dataset data, TrainingSet training) throws IOException {
    this.hybrid = training.fitted == null ? null : new PackedHybrid(training.fitted);
    this.data = new PackedData(data);
    this.specification = training.settings.specification().text();
  }

  static ForestBytes grow(SparkSession session, Dataset data, ForestSettings settings) {
    // Made first, so that a series that cannot be prepared is refused here and not in a task.
    TrainingSet training = new PreparedData(data, settings).fitViews(Execution.onAllCores());
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    TreeBytes codec = new TreeBytes(training);
    List<Tree> trees = new ArrayList<>();
    try {
      for (byte[] tree : run(spark, new TreeTasks(data, training), settings.trees())) {
        trees.add(codec.unpack(tree));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ForestBytes.writtenBy(out -> ForestCodec.write(training.forestOf(trees), out));
  }

  private static List<byte[]> run(JavaSparkContext spark, TreeTasks tasks, int trees) {
    Broadcast<TreeTasks> shared = spark.broadcast(tasks);
    try {
      return interruptibly(
          spark,
          () ->
              spark
                  .parallelize(new ArrayList<>(IntStream.range(0, trees).boxed().toList()), trees)
                  .map(tree -> shared.value().growTree(tree))
                  .collect());
    } finally {
      shared.destroy();
    }
  }

  static <T> T interruptibly(JavaSparkContext spark, Supplier<T> job) {
    String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
    spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return job.get();
    } finally {
      spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
    }
  }

  private byte[] growTree(int tree) throws IOException {
    TrainingSet training = training();
    Workers workers = Workers.of(ExecutorFacts.coresOfTask());
    // An executor grows many trees, so its first may wait for kernels on behalf of all.
    workers.expect(training.effort());
    TreeGrower grower = new TreeGrower(training, workers);
    return new TreeBytes(training).pack(grower.grow(tree));
  }

  private synchronized TrainingSet training() throws IOException {
    if (prepared == null) {
      Dataset unpacked = data.unpack();
      ForestSettings settings = ForestSettings.parse(specification);
      prepared =
          new TrainingSet(
              new PreparedData(unpacked, settings),
              hybrid == null
                  ? null
                  : hybrid.unpack(
                      settings,
                      settings.preparer(DataForm.of(unpacked)).shape(),
                      unpacked.classes().size()));
    }
    return prepared;
  }
}
