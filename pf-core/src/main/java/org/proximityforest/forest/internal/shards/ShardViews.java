package org.proximityforest.forest.internal.shards;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.proximityforest.forest.internal.codec.PackedHybrid;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * The views of a sharded forest, with the held-out scores of the series that they learned from.
 *
 * @param rows those series, in rising order
 * @param foldsHash stands for their groups in the forest's fingerprint
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record ShardViews(Hybrid.Fitted fitted, int[] rows, long foldsHash) {
  /** Carries them to another process. Plain fields suit any serializer. */
  public static final class Packed implements Serializable {
    private static final long serialVersionUID = 1;
    private final PackedHybrid hybrid;
    private final int[] rows;

    public Packed(ShardViews views) throws IOException {
      hybrid = new PackedHybrid(views.fitted);
      rows = views.rows;
    }

    public ShardViews unpack(ShardPlan plan) throws IOException {
      return new ShardViews(
          hybrid.unpack(plan.settings, plan.preparer.shape(), plan.classes.size()), rows, 0);
    }
  }

  Hybrid hybrid() {
    return fitted.hybrid();
  }

  /** Returns scores that no view has fitted to, for the signals of some successive rows. */
  float[][] heldOut(Signal[] signals, int firstRow, Workers workers) {
    float[][] scores = new float[signals.length][];
    IntArrayList unseen = new IntArrayList();
    for (int i = 0; i < signals.length; i++) {
      int place = Arrays.binarySearch(rows, firstRow + i);
      if (place < 0) {
        unseen.add(i);
      } else {
        scores[i] = fitted.scores().heldOut()[place];
      }
    }
    Signal[] queries = unseen.intStream().mapToObj(i -> signals[i]).toArray(Signal[]::new);
    float[][] found =
        hybrid().views().score(hybrid().adjustment().apply(queries), workers, count -> {});
    for (int q = 0; q < found.length; q++) {
      scores[unseen.getInt(q)] = found[q];
    }
    return scores;
  }
}
