package org.proximityforest.forest.internal.shards;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.forest.internal.codec.ForestCodec;
import org.proximityforest.forest.internal.codec.TreeCodec;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.modelfile.ModelFile;

/** Gathers the trees and exemplars that shards yield. Safe for many threads. */
public final class ShardedForest {
  /** About what a split takes in memory, with its measure and its share of the leaves. */
  private static final int BYTES_OF_SPLIT = 250;

  private final ShardPlan plan;
  private final @Nullable ShardViews views;
  private final SortedMap<Integer, Tree> trees = new TreeMap<>();
  private final Int2ObjectMap<Forest.Exemplar> exemplars = new Int2ObjectOpenHashMap<>();
  private final BitSet shardsSeen = new BitSet();
  private long splits;

  public ShardedForest(ShardPlan plan, @Nullable ShardViews views) {
    this.plan = plan;
    this.views = views;
  }

  synchronized void add(int row, Forest.Exemplar exemplar) {
    exemplars.putIfAbsent(row, exemplar);
  }

  synchronized void add(int number, Tree tree) {
    trees.put(number, tree);
    shardsSeen.set(number % plan.shards);
    splits += tree.nodes().stream().filter(Node.Split.class::isInstance).count();
  }

  /**
   * Returns about how many bytes the whole forest will take in memory, going by its trees so far.
   */
  public synchronized long expectedBytes() {
    long ofExemplar = plan.bytesOfSeries() + (long) Float.BYTES * layout().scores();
    return BYTES_OF_SPLIT * splits * plan.settings.trees() / trees.size()
        + ofExemplar * exemplars.size() * plan.shards / shardsSeen.cardinality();
  }

  /** Refuses to go on with a forest that would take more bytes than there is room for. */
  public static void requireRoom(long needed, long room, String place) {
    if (needed > room) {
      throw new DataException(
          String.format(
              Locale.ROOT,
              "going by its first trees the model will not fit: it needs about %,d MB, and there are %,d MB in %s. Raise that, or lower `trees` or `sample-fraction`",
              needed >> 20,
              room >> 20,
              place));
    }
  }

  /** Returns the forest of its first trees. */
  public synchronized Forest forestOf(int count) {
    List<Tree> first = List.copyOf(trees.headMap(count).values());
    return new Forest(
        plan.settings.withTrees(count),
        views == null ? plan.preparer : plan.preparer.with(views.hybrid().adjustment()),
        plan.classes,
        plan.classWeights,
        plan.size,
        fingerprint(),
        Forest.exemplarsOf(first, exemplars::get),
        views == null ? null : views.hybrid(),
        first);
  }

  long fingerprint() {
    return plan.dataHash + (views == null ? 0 : views.foldsHash());
  }

  /** Returns what it has gathered, for {@link #addPacked} in another process. */
  public synchronized byte[] pack() throws IOException {
    return ModelFile.toBytes(
        out -> {
          ForestCodec.writeExemplars(exemplars, out);
          out.writeInts(Ints.toArray(trees.keySet()));
          for (Tree tree : trees.values()) {
            codec().write(tree, out);
          }
        });
  }

  public synchronized void addPacked(byte[] bytes) throws IOException {
    ModelFile.fromBytes(
        bytes,
        in -> {
          exemplars.putAll(
              ForestCodec.readExemplars(
                  in, plan.preparer, plan.size, plan.classes.size(), layout()));
          for (int number : in.readIndices(plan.settings.trees())) {
            add(number, codec().read(in, exemplars::containsKey));
          }
          return this;
        });
  }

  private TreeCodec codec() {
    return new TreeCodec(plan.settings, plan.preparer.shape(), plan.classes.size(), layout());
  }

  private ViewLayout layout() {
    return views == null ? ViewLayout.NONE : views.hybrid().views().layout();
  }
}
