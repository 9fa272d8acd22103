package org.proximityforest.forest.internal.codec;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.proximityforest.data.Shape;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.pool.CoarseMeasure;
import org.proximityforest.forest.internal.pool.ElasticMeasure;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.forest.internal.pool.Pools;
import org.proximityforest.forest.internal.pool.ViewMeasure;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.search.Metric;
import org.proximityforest.model.ModelFileException;

/**
 * One tree's bytes. A node starts with a tag: the class of a pure leaf, or a negative marker of
 * what follows.
 */
public final class TreeCodec {
  private static final int MIXED_LEAF = -1;
  private static final int SPLIT = -2;
  private static final int MEAN = -3;

  private final ForestSettings settings;
  private final Shape shape;
  private final ViewLayout views;
  private final Node.Leaf[] pureLeaves;

  /** Takes 0 classes for trees whose leaves hold numbers. */
  public TreeCodec(ForestSettings settings, Shape shape, int classes, ViewLayout views) {
    this.views = views;
    this.settings = settings;
    this.shape = shape;
    this.pureLeaves = new Node.Leaf[classes];
    Arrays.setAll(pureLeaves, Node.Leaf::pure);
  }

  public void write(Tree tree, ModelOutput out) throws IOException {
    out.writeInt(tree.nodes().size());
    for (Node node : tree.nodes()) {
      if (node instanceof Node.Split split) {
        out.writeInt(SPLIT);
        writeSplit(split, out);
      } else if (node instanceof Node.Leaf leaf && leaf.classes().length == 1) {
        out.writeInt(leaf.classes()[0]);
      } else if (node instanceof Node.Leaf leaf) {
        out.writeInt(MIXED_LEAF);
        out.writeInts(leaf.classes());
        out.writeInts(leaf.counts());
      } else if (node instanceof Node.Mean mean) {
        out.writeInt(MEAN);
        out.writeFloats(new float[] {mean.value()});
      }
    }
  }

  /** Reads a tree whose exemplars must all be among the known rows. */
  public Tree read(ModelInput in, IntPredicate isKnownRow) throws ModelFileException {
    List<Node> nodes = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      int tag = in.readInt();
      in.require(
          pureLeaves.length == 0
              ? tag == SPLIT || tag == MEAN
              : tag >= SPLIT && tag < pureLeaves.length,
          "a node is of no known kind");
      nodes.add(
          switch (tag) {
            case SPLIT -> readSplit(in, isKnownRow);
            case MEAN -> new Node.Mean(in.readFloats(1)[0]);
            case MIXED_LEAF -> readMixedLeaf(in);
            default -> pureLeaves[tag];
          });
    }
    return new Tree(nodes);
  }

  private Node readMixedLeaf(ModelInput in) throws ModelFileException {
    int[] classes = in.readIndices(pureLeaves.length);
    int[] counts = in.readIndices(Integer.MAX_VALUE);
    in.require(counts.length == classes.length && counts[0] > 0, "a leaf has the wrong counts");
    return new Node.Leaf(classes, counts);
  }

  private void writeSplit(Node.Split split, ModelOutput out) throws IOException {
    out.writeInt(poolIndex(split.poolMeasure()));
    out.writeLong(split.key());
    out.writeInts(split.exemplars());
    split.metric().write(out);
  }

  /** Goes by name, since a custom distance may have been loaded more than once. */
  private int poolIndex(PoolMeasure poolMeasure) {
    int index = 0;
    while (!settings.pool().get(index).id().equals(poolMeasure.id())) {
      index++;
    }
    return index;
  }

  private Node readSplit(ModelInput in, IntPredicate isKnownRow) throws ModelFileException {
    PoolMeasure poolMeasure = settings.pool().get(in.readIndex(settings.pool().size()));
    long key = in.readLong();
    int[] exemplars = in.readIndices(Integer.MAX_VALUE);
    for (int row : exemplars) {
      in.require(isKnownRow.test(row), "a split has an exemplar that is not stored");
    }
    in.require(areDistinct(exemplars), "a split repeats itself");
    return new Node.Split(poolMeasure, readMetric(poolMeasure, in), exemplars, key);
  }

  private Metric readMetric(PoolMeasure poolMeasure, ModelInput in) throws ModelFileException {
    if (poolMeasure instanceof ViewMeasure measure) {
      int view = in.readIndex(views.kinds().size());
      in.require(views.kinds().get(view) == measure.kind, "a split has a view of the wrong kind");
      return new Metric.Scores(view, views.dimensions(), KernelChoice::current);
    }
    int[] channels = in.readIndices(shape.channels());
    in.require(areDistinct(channels), "a split repeats itself");
    if (poolMeasure instanceof Pools.Custom custom) {
      return new Metric.Custom(custom.distance(), in.readDouble(), channels);
    } else if (poolMeasure instanceof CoarseMeasure coarse) {
      return new Metric.Averaged(
          readElastic(coarse.elastic, channels, in), CoarseMeasure.run(shape));
    }
    return readElastic((ElasticMeasure) poolMeasure, channels, in);
  }

  private Metric.Elastic readElastic(ElasticMeasure elastic, int[] channels, ModelInput in)
      throws ModelFileException {
    Measure measure =
        new Measure(elastic.kind, in.readDouble(), in.readInt(), in.readDouble(), in.readDouble());
    in.require(
        elastic.allows(measure, settings.gammas()), "a split has parameters that are never drawn");
    return new Metric.Elastic(measure, elastic.onDerivative, channels);
  }

  private static boolean areDistinct(int[] values) {
    return new IntOpenHashSet(values).size() == values.length;
  }
}
