package org.proximityforest.spark;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.internal.codec.ForestCodec;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.shards.Census;
import org.proximityforest.forest.internal.shards.Dealer;
import org.proximityforest.forest.internal.shards.PartWarnings;
import org.proximityforest.forest.internal.shards.Shard;
import org.proximityforest.forest.internal.shards.ShardPlan;
import org.proximityforest.forest.internal.shards.ShardViews;
import org.proximityforest.forest.internal.shards.ShardedForest;
import org.proximityforest.forest.internal.shards.ViewSample;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.model.Execution;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Grows a forest as one task for each shard, which Spark's shuffle fills. The driver gets only
 * counts, the views' sample and the trees. A row's shards follow from the rows before it, so it
 * does not matter where, when or how often a task runs.
 */
final class ShardTasks implements Serializable {
  private static final long serialVersionUID = 1;

  /** The driver holds a model both as objects and as a file in memory, which is smaller. */
  private static final double COPIES_OF_MODEL = 1.7;

  private final String specification;
  private final Classes declared;

  /** The census of the rows before each partition, and last that of all. */
  private final Census[] before;

  private ShardViews.@Nullable Packed packedViews;

  /** An executor's tasks share one broadcast object, and so unpack the views once. */
  private transient @Nullable Dealer dealer;

  /** Counts the rows where they are. */
  ShardTasks(JavaRDD<Row> rows, Classes declared, ForestSettings settings) {
    this.declared = declared;
    specification = settings.specification().text();
    List<Census> counts =
        rows.mapPartitionsWithIndex(
                (p, some) -> List.of(count(new FrameParts(p, some, declared))).iterator(), true)
            .collect();
    before = new Census[counts.size() + 1];
    before[0] = new Census();
    for (int p = 0; p < counts.size(); p++) {
      before[p + 1] = before[p].plus(counts.get(p));
    }
    if (all().size() == 0) {
      throw new DataException("a dataset needs at least one series");
    }
  }

  private static Census count(Iterator<Dataset> parts) {
    Census census = new Census();
    parts.forEachRemaining(census::add);
    return census;
  }

  private Census all() {
    return before[before.length - 1];
  }

  Classes classes() {
    return declared.count() > 0
        ? declared
        : Classes.numbered(Integer.parseInt(Iterables.getLast(all().classes())) + 1);
  }

  /**
   * Returns the warnings of the first partition that has any, as others would mostly repeat them.
   */
  List<String> warnings(JavaRDD<Row> rows) {
    List<String> found = new ArrayList<>();
    for (String[] ofPartition :
        rows.mapPartitionsWithIndex(
                (p, some) -> Iterators.singletonIterator(warnings(p, some)), true)
            .collect()) {
      if (found.isEmpty()) {
        found.addAll(List.of(ofPartition));
      }
    }
    ForestSettings.parse(specification).warningOfSamples(all().size()).ifPresent(found::add);
    return found;
  }

  private String[] warnings(int partition, Iterator<Row> rows) {
    return !rows.hasNext()
        ? new String[0]
        : new PartWarnings(new FrameParts(partition, rows, declared), before[partition].size())
            .by(ForestTrainer.of(specification)::warnings)
            .toArray(String[]::new);
  }

  private ShardPlan plan() {
    return new ShardPlan(
        ForestSettings.parse(specification), DataForm.of(all().shape(), List.of()), all());
  }

  /** Runs a job on rows that are kept on the executors' disks, with a refusal thrown as it is. */
  static <T> T onKept(JavaRDD<Row> rows, Function<JavaRDD<Row>, T> job) {
    // Computed anew for each pass, the rows of a shuffled frame would come in another order.
    JavaRDD<Row> kept = rows.map(row -> row).persist(StorageLevel.DISK_ONLY());
    try {
      return job.apply(kept);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      for (Throwable cause : Throwables.getCausalChain(e)) {
        if (cause instanceof DataException refusal) {
          throw refusal;
        }
      }
      throw e;
    } finally {
      kept.unpersist(false);
    }
  }

  ForestBytes grow(JavaRDD<Row> rows) throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(rows.context());
    ShardPlan plan = plan();
    Capacity.checkShard(plan.bytesOfShard(), ExecutorFacts.of(spark));
    ShardViews views = plan.settings.hasViews() ? fitViews(rows, plan) : null;
    packedViews = views == null ? null : new ShardViews.Packed(views);
    ShardedForest forest = new ShardedForest(plan, views);
    Broadcast<ShardTasks> shared = spark.broadcast(this);
    try {
      JavaRDD<byte[]> grown =
          JavaPairRDD.fromJavaRDD(
                  rows.mapPartitionsWithIndex((p, some) -> shared.value().deal(p, some), false))
              .partitionBy(new HashPartitioner(plan.shards))
              .values()
              .mapPartitionsWithIndex(
                  (shard, records) -> List.of(shared.value().growShard(shard, records)).iterator(),
                  false);
      TreeTasks.interruptibly(spark, () -> gather(grown, forest, plan.shards));
    } finally {
      shared.destroy();
    }
    return ForestBytes.writtenBy(
        out -> ForestCodec.write(forest.forestOf(plan.settings.trees()), out));
  }

  private ShardViews fitViews(JavaRDD<Row> rows, ShardPlan plan) {
    ViewSample sample = new ViewSample();
    rows.mapPartitionsWithIndex((p, some) -> List.of(sample(p, some)).iterator(), true)
        .collect()
        .forEach(sample::add);
    return sample.fit(plan, Execution.onAllCores());
  }

  private ViewSample sample(int partition, Iterator<Row> rows) {
    ShardPlan plan = plan();
    ViewSample sample = new ViewSample();
    Census seen = new Census().plus(before[partition]);
    new FrameParts(partition, rows, declared)
        .forEachRemaining(part -> sample.take(part, seen, plan));
    before[partition + 1].requireSame(seen);
    return sample;
  }

  private Iterator<Tuple2<Integer, byte[]>> deal(int partition, Iterator<Row> rows)
      throws IOException {
    Dealer shared = dealer();
    Workers workers = Workers.of(ExecutorFacts.coresOfTask());
    Census seen = new Census().plus(before[partition]);
    Iterator<Dataset> parts = new FrameParts(partition, rows, declared);
    if (!parts.hasNext()) {
      before[partition + 1].requireSame(seen);
    }
    return Iterators.concat(
        Iterators.transform(
            parts,
            part -> {
              List<Tuple2<Integer, byte[]>> records = new ArrayList<>();
              shared.deal(
                  part, seen, workers, (record, shard) -> records.add(new Tuple2<>(shard, record)));
              if (!parts.hasNext()) {
                before[partition + 1].requireSame(seen);
              }
              return records.iterator();
            }));
  }

  private byte[] growShard(int number, Iterator<byte[]> records) throws IOException {
    ShardPlan plan = dealer().plan();
    ShardViews views = dealer().views();
    ShardedForest forest = new ShardedForest(plan, views);
    new Shard(plan, views, Iterators.transform(records, ByteBuffer::wrap))
        .grow(
            plan.treesOf(number, 0),
            forest,
            Workers.of(ExecutorFacts.coresOfTask()),
            (tree, t) -> {});
    return forest.pack();
  }

  private synchronized Dealer dealer() throws IOException {
    if (dealer == null) {
      ShardPlan plan = plan();
      dealer = new Dealer(plan, packedViews == null ? null : packedViews.unpack(plan));
    }
    return dealer;
  }

  private record Only()
      implements scala.Function1<scala.collection.Iterator<byte[]>, byte[]>, Serializable {
    @Override
    public byte[] apply(scala.collection.Iterator<byte[]> partition) {
      return partition.next();
    }
  }

  /** Takes each shard's trees as they come, so that a model that is too large is known early. */
  private static ShardedForest gather(JavaRDD<byte[]> grown, ShardedForest forest, int shards) {
    LongSummaryStatistics received = new LongSummaryStatistics();
    grown
        .context()
        .runJob(
            grown.rdd(),
            new Only(),
            (shard, bytes) -> {
              try {
                forest.addPacked(bytes);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              received.accept(bytes.length);
              if (received.getCount() < shards) {
                Capacity.checkModel(
                    (long) (COPIES_OF_MODEL * forest.expectedBytes()),
                    (long) (received.getAverage() * shards),
                    grown.context().conf());
              }
              return BoxedUnit.UNIT;
            },
            ClassTag.<byte[]>apply(byte[].class));
    return forest;
  }
}
