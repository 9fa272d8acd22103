package org.proximityforest.forest.internal.shards;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.random.RandomStream;

/**
 * Where each training series goes. That follows from its class, its rank in that class and the
 * seed, so any process can deal any part of the data. Tree t is grown on shard t modulo the shards,
 * so that the first trees of a forest are a smaller forest.
 */
public final class ShardPlan {
  /** Keep these streams apart from those of trees, views and folds. */
  private static final long SHARD_STREAM = -7;

  private static final long SAMPLE_STREAM = -8;

  /** Each shard gets so many series of each class, if the class has them and there is room. */
  private static final int LEAST_OF_CLASS = 16;

  /** What classes get whatever their size takes up at most one part in so many. */
  private static final int FLOOR_SHARES = 4;

  public final ForestSettings settings;
  public final int shards;
  final Preparer preparer;
  final List<String> classes;
  final List<Double> classWeights;
  final int size;
  final long dataHash;

  private final int viewSampleSize;
  private final int[] classSizes;
  private final Map<String, Integer> indexOfClass = new HashMap<>();

  public ShardPlan(ForestSettings settings, DataForm form, Census census) {
    this.settings = settings;
    preparer = settings.preparer(form);
    viewSampleSize = settings.recipe().sampleSizes().extraTrees();
    classes = census.classes();
    classes.forEach(label -> indexOfClass.put(label, indexOfClass.size()));
    classSizes = classes.stream().mapToInt(census::size).toArray();

    size = census.size();
    dataHash = census.hash();
    int shardSize = settings.limits().shardSize();
    shards = (size - 1) / shardSize + 1;
    if (shards > settings.trees()) {
      throw new DataException(
          String.format(
              Locale.ROOT,
              "%,d series make %,d shards, but there are only %,d trees, so some series would go unused. Give `trees=%d` or `shard-size=%d`, or more",
              size,
              shards,
              settings.trees(),
              shards,
              (size - 1) / settings.trees() + 1));
    }
    if (classes.size() > shardSize) {
      throw new DataException(
          "each shard needs a series of each of the "
              + classes.size()
              + " classes; raise `shard-size`");
    }
    // Copies favour a rare class already, so balancing goes by what a shard holds.
    classWeights =
        settings
            .classWeights()
            .resolveBySizes(
                classes,
                IntStream.range(0, classSizes.length)
                    .mapToLong(c -> (long) classSizes[c] * copies(c))
                    .toArray());
  }

  int classIndex(String label) {
    Integer index = indexOfClass.get(label);
    if (index == null) {
      throw new DataException("the labels changed between two passes over the data");
    }
    return index;
  }

  /** Returns how many shards get each series of a class. */
  private int copies(int classIndex) {
    int floor =
        Math.max(1, Math.min(LEAST_OF_CLASS, size / shards / FLOOR_SHARES / classes.size()));
    return (int) Math.min(shards, ((long) floor * shards - 1) / classSizes[classIndex] + 1);
  }

  /** Returns the shards of a series: one, or several if its class is rare. */
  int[] shardsOf(int classIndex, int rank) {
    int copies = copies(classIndex);
    // Each round gives every shard one series, starting at a random one.
    long round = copies > 1 ? 0 : rank / shards;
    int start = RandomStream.of(settings.seed(), SHARD_STREAM, classIndex, round).nextInt(shards);
    int[] found = new int[copies];
    Arrays.setAll(found, copy -> (int) ((start + (long) rank * copies + copy) % shards));
    return found;
  }

  /** Returns whether the views learn from a series. They get a random one of each run of ranks. */
  boolean isInViewSample(int classIndex, int rank) {
    if (viewSampleSize >= size) {
      return true;
    }
    long ofClass = classSizes[classIndex];
    int floor = Math.max(1, viewSampleSize / FLOOR_SHARES / classes.size());
    long runs = Math.min(ofClass, Math.max(floor, viewSampleSize * ofClass / size));
    long run = rank * runs / ofClass;
    long first = (run * ofClass + runs - 1) / runs;
    long end = ((run + 1) * ofClass + runs - 1) / runs;
    return rank
        == first
            + RandomStream.of(settings.seed(), SAMPLE_STREAM, classIndex, run)
                .nextInt((int) (end - first));
  }

  /** Returns the trees of a shard, from some tree of the forest on. */
  public int[] treesOf(int shard, int first) {
    return IntStream.range(first, settings.trees()).filter(t -> t % shards == shard).toArray();
  }

  /** Returns about how many bytes a prepared series takes in memory. */
  long bytesOfSeries() {
    Shape shape = preparer.shape();
    return 128
        + shape.channels()
            * (32 + (long) Double.BYTES * (shape.minLength() + shape.maxLength()) / 2);
  }

  /** Returns about how many bytes growing trees on one shard takes. */
  public long bytesOfShard() {
    // The values, their derivatives, and their steps in order.
    return 3 * bytesOfSeries() * size / shards;
  }
}
