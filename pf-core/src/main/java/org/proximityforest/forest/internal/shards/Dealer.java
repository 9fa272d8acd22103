package org.proximityforest.forest.internal.shards;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/** Prepares and scores each training series once, and hands it to its shards as a record. */
public record Dealer(ShardPlan plan, @Nullable ShardViews views) {
  private static final int BATCH = 2048;

  /**
   * Deals the next part of the data, which it adds to the census of all before.
   *
   * @param receiver takes a record and its shard
   */
  public void deal(Dataset part, Census before, Workers workers, ObjIntConsumer<byte[]> receiver) {

    for (int first = 0; first < part.size(); first += BATCH) {
      int firstRow = before.size();
      List<Series> batch = part.series().subList(first, Math.min(part.size(), first + BATCH));
      Signal[] signals = new Signal[batch.size()];
      workers.forEach(
          signals.length, i -> signals[i] = plan.preparer.prepare(batch.get(i), firstRow + i));
      float[][] scores =
          views == null ? new float[signals.length][0] : views.heldOut(signals, firstRow, workers);
      for (int i = 0; i < signals.length; i++) {
        String label = part.label(first + i);
        int classIndex = plan.classIndex(label);
        byte[] record = new Shard.Member(firstRow + i, classIndex, signals[i], scores[i]).bytes();
        for (int shard : plan.shardsOf(classIndex, before.add(batch.get(i), label))) {
          receiver.accept(record, shard);
        }
      }
    }
  }
}
