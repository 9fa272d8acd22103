package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.ValueStatistics;
import org.proximityforest.forest.internal.tree.Effort;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;

/** Training data as trees see it, with the statistics that they share. Safe for many threads. */
public final class TrainingSet {
  public final ForestSettings settings;
  public final Preparer preparer;
  public final List<String> classes;
  public final Signal[] signals;
  final int[] classOf;

  final ValueStatistics statistics;

  public TrainingSet(Dataset data, ForestSettings settings) {
    this.settings = settings;
    preparer = settings.preparer(data.shape());
    classes = data.classes();
    signals = preparer.prepare(data.series(), 0);
    statistics = new ValueStatistics(signals, preparer.shape(), settings.seed());
    classOf = new int[data.size()];
    for (int row = 0; row < classOf.length; row++) {
      classOf[row] = data.classIndex(row);
    }
  }

  /** Returns the forest of the first trees grown on this data. */
  public Forest forestOf(List<Tree> trees) {
    Int2ObjectMap<Forest.Exemplar> exemplars = new Int2ObjectOpenHashMap<>();
    for (Tree tree : trees) {
      for (Node node : tree.nodes()) {
        if (node instanceof Node.Split split) {
          for (int row : split.exemplars()) {
            exemplars.put(row, new Forest.Exemplar(signals[row], classOf[row]));
          }
        }
      }
    }
    return new Forest(
        settings.withTrees(trees.size()),
        preparer,
        classes,
        signals.length,
        fingerprint(),
        exemplars,
        List.copyOf(trees));
  }

  /** Returns about how many matrix cells the whole forest takes to grow. */
  public double effort() {
    return Effort.toTrain(settings, preparer.shape(), signals.length, classes.size());
  }

  /** Returns a hash of the prepared values and their classes, in order. */
  public long fingerprint() {
    long hash = 0;
    for (int row = 0; row < signals.length; row++) {
      hash = RandomStream.combine(RandomStream.combine(hash, signals[row].hash()), classOf[row]);
    }
    return hash;
  }

  /**
   * Returns the rows that a tree is grown on, in random order: of each class, its share rounded up.
   */
  public int[] sample(int tree) {
    int[] rows = new int[signals.length];
    int[] quota = new int[classes.size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
      quota[classOf[row]]++;
    }
    int size = 0;
    for (int c = 0; c < quota.length; c++) {
      // Without the allowance 0.07 · 100 would round up to 8.
      quota[c] = Math.max(1, (int) Math.ceil(settings.sampleFraction() * quota[c] - 1e-9));
      size += quota[c];
    }
    RandomStream.of(settings.seed(), tree).shuffle(rows);
    int[] sample = new int[size];
    int taken = 0;
    for (int row : rows) {
      if (quota[classOf[row]]-- > 0) {
        sample[taken++] = row;
      }
    }
    return sample;
  }
}
