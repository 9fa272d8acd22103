package org.proximityforest.forest.internal.shards;

import java.io.Closeable;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.internal.RecordFile;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.training.Growth;
import org.proximityforest.forest.internal.training.Provenance;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.model.Execution;

/** Deals data to shards in a temporary file, and grows trees on one shard after another. */
public final class DiskShards implements Growth.Source, Closeable {
  /**
   * About where fitting views and dealing end, as shares of a job with views and of one without.
   */
  private static final double VIEWS_END = 0.2;

  private static final double SCORING_END = 0.7;
  private static final double DEALING_END = 0.05;

  private final Iterable<Dataset> parts;
  private final Census census = new Census();
  private final ShardPlan plan;
  private final RecordFile file;
  private final boolean inOrder;
  private final boolean mayStopEarly;
  private @Nullable ShardViews views;
  private ShardedForest forest;

  /**
   * Goes through the data once, and refuses what cannot work.
   *
   * @param inOrder whether trees must be finished in order, though each then loads its shard
   * @param mayStopEarly whether only some of the trees may have to fit in memory
   */
  public DiskShards(
      ForestSettings settings, Iterable<Dataset> parts, boolean inOrder, boolean mayStopEarly) {
    this.parts = parts;
    this.inOrder = inOrder;
    this.mayStopEarly = mayStopEarly;
    DataForm first = null;
    for (Dataset part : parts) {
      first = first == null ? DataForm.of(part) : first;
      census.add(part);
    }
    if (first == null) {
      throw new DataException("a dataset needs at least one series");
    }
    plan =
        new ShardPlan(
            settings,
            new DataForm(
                census.shape(),
                first.channelNames(),
                first.windowing(),
                first.reading(),
                first.labelType()),
            census);
    long heap = Runtime.getRuntime().maxMemory();
    if (plan.bytesOfShard() > heap) {
      throw new DataException(
          String.format(
              Locale.ROOT,
              "a shard needs about %,d MB, but Java may use %,d MB; lower `shard-size`",
              plan.bytesOfShard() >> 20,
              heap >> 20));
    }
    forest = new ShardedForest(plan, null);
    file = new RecordFile(plan.shards);
  }

  /**
   * Fits any views and fills the shards, as the first stage of a job.
   *
   * @param start a forest to resume, which must have been trained on this data
   * @return the execution for the rest of the job
   */
  public Execution deal(@Nullable Forest start, Execution whole) {
    if (start != null) {
      Provenance.requireSameOutline(start, census.size(), plan.classes, census.shape());
    }
    boolean hasViews = plan.settings.hasViews();
    views = hasViews ? fitViews(Progress.stage(whole, 0, VIEWS_END)) : null;
    forest = new ShardedForest(plan, views);
    if (start != null) {
      Provenance.requireFingerprint(start, forest.fingerprint());
      start.exemplars().forEach(forest::add);
      for (int t = 0; t < start.trees().size(); t++) {
        forest.add(t, start.trees().get(t));
      }
    }
    double end = hasViews ? SCORING_END : DEALING_END;
    Progress progress =
        new Progress(Progress.stage(whole, hasViews ? VIEWS_END : 0, end).listener(), plan.size);
    Dealer dealer = new Dealer(plan, views);
    Workers workers = Workers.of(whole);
    Census again = new Census();
    for (Dataset part : parts) {
      dealer.deal(part, again, workers, (record, shard) -> file.add(shard, record));
      progress.advance(part.size());
    }
    census.requireSame(again);
    return Progress.stage(whole, end, 1);
  }

  private ShardViews fitViews(Execution execution) {
    ViewSample sample = new ViewSample();
    Census again = new Census();
    parts.forEach(part -> sample.take(part, again, plan));
    census.requireSame(again);
    return sample.fit(plan, execution);
  }

  @Override
  public int trees() {
    return plan.settings.trees();
  }

  @Override
  public void growFrom(int first, Workers workers, ObjIntConsumer<Tree> receiver) {
    boolean singly = inOrder && plan.shards > 1;
    for (int t = first; t < (singly ? trees() : Math.min(trees(), first + plan.shards)); t++) {
      workers.checkCancelled();
      int shard = t % plan.shards;
      new Shard(plan, views, file.read(shard))
          .grow(singly ? new int[] {t} : plan.treesOf(shard, first), forest, workers, receiver);
      if (!mayStopEarly && t + 1 < first + plan.shards) {
        ShardedForest.requireRoom(
            forest.expectedBytes() + plan.bytesOfShard(),
            Runtime.getRuntime().maxMemory(),
            "Java's heap (-Xmx)");
      }
    }
  }

  @Override
  public Forest forestOf(List<Tree> trees) {
    return forest.forestOf(trees.size());
  }

  @Override
  public void close() {
    file.close();
  }
}
