package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Routing;
import org.proximityforest.internal.random.RandomStream;

/** Classes. A split has an exemplar of each that is present, and is scored by Gini impurity. */
final class ClassTarget implements TreeTarget {

  /** The most that {@link #smallestSplit} can be. */
  private static final int SMALLEST_SPLIT_OF_MANY = 10;

  private final ForestSettings settings;
  private final int[] classOf;
  private final Node.Leaf[] pureLeaves;

  ClassTarget(ForestSettings settings, int[] classOf, int classes) {
    this.settings = settings;
    this.classOf = classOf;
    pureLeaves = new Node.Leaf[classes];
    Arrays.setAll(pureLeaves, Node.Leaf::pure);
  }

  /** Of each class it takes its share, rounded up, in random order. */
  @Override
  public int[] sample(int tree) {
    int[] rows = new int[classOf.length];
    int[] quota = new int[pureLeaves.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
      quota[classOf[row]]++;
    }
    int size = 0;
    for (int c = 0; c < quota.length; c++) {
      quota[c] = TreeTarget.share(settings, quota[c]);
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

  /**
   * Among a few like series, leaving one out moves its scores away from its own class, so splits on
   * views would learn the labels backwards. Such nodes stay whole, unless the classes are that
   * small.
   */
  @Override
  public double smallestSplit() {
    double series = settings.sampleFraction() * classOf.length;
    return settings.hasViews()
        ? Math.min(
            SMALLEST_SPLIT_OF_MANY, Math.min(Math.sqrt(series) / 2, series / pureLeaves.length))
        : 0;
  }

  @Override
  public NodeData at(int[] rows) {
    return new ByClass(rows);
  }

  @Override
  public Node leafOf(int row) {
    return pureLeaves[classOf[row]];
  }

  private final class ByClass implements NodeData {
    private final int[] rows;

    /** The classes present, in order. */
    private final int[] classes;

    /** For each of the rows, the position of its class in {@link #classes}. */
    private final int[] localClasses;

    /** For each class present, its rows. */
    private final int[][] rowsOfClass;

    ByClass(int[] rows) {
      this.rows = rows;
      int[] position = new int[pureLeaves.length];
      for (int row : rows) {
        position[classOf[row]] = 1;
      }
      int[] present = new int[position.length];
      int count = 0;
      for (int c = 0; c < position.length; c++) {
        if (position[c] == 1) {
          position[c] = count;
          present[count++] = c;
        }
      }
      classes = Arrays.copyOf(present, count);
      localClasses = new int[rows.length];
      for (int i = 0; i < rows.length; i++) {
        localClasses[i] = position[classOf[rows[i]]];
      }
      rowsOfClass = Routing.partition(rows, localClasses, count);
    }

    @Override
    public int[] rows() {
      return rows;
    }

    @Override
    public boolean isPure() {
      return classes.length == 1;
    }

    @Override
    public int[] drawExemplars(RandomStream random) {
      int[] exemplars = new int[classes.length];
      for (int c = 0; c < exemplars.length; c++) {
        exemplars[c] = rowsOfClass[c][random.nextInt(rowsOfClass[c].length)];
      }
      return exemplars;
    }

    @Override
    public Impurity newImpurity() {
      return new Gini(localClasses, classes.length);
    }

    @Override
    public Node leaf() {
      if (isPure()) {
        return pureLeaves[classes[0]];
      }
      int[] counts = new int[classes.length];
      Arrays.setAll(counts, c -> rowsOfClass[c].length);
      return new Node.Leaf(classes, counts);
    }
  }

  /** The weighted Gini impurity, times the number of series. */
  private static final class Gini implements NodeData.Impurity {
    private final int[] classOf;

    /** By branch and class. A table would grow with the square of the classes. */
    private final Long2IntOpenHashMap classCounts = new Long2IntOpenHashMap();

    private final long[] squaredCounts;

    Gini(int[] classOf, int classes) {
      this.classOf = classOf;
      squaredCounts = new long[classes];
    }

    @Override
    public void add(int position, int branch) {
      int before = classCounts.addTo((long) branch * squaredCounts.length + classOf[position], 1);
      squaredCounts[branch] += 2L * before + 1;
    }

    @Override
    public double total(long[] sizes) {
      // One rounding of an exact ratio for each branch, so that rounding cannot make the sum fall.
      double total = 0;
      for (int b = 0; b < sizes.length; b++) {
        total += sizes[b] == 0 ? 0 : (double) (sizes[b] * sizes[b] - squaredCounts[b]) / sizes[b];
      }
      return total;
    }
  }
}
