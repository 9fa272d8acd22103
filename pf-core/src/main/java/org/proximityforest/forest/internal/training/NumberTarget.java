package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.random.RandomStream;

/** Numbers. A split has an exemplar from each half of them, and is scored by squared error. */
final class NumberTarget implements TreeTarget {

  /** A mean of fewer series is mostly noise. */
  private static final int SMALLEST_SPLIT = 6;

  /** Keeps this stream apart from those of trees, folds and views. */
  private static final long STREAM = -20;

  private final ForestSettings settings;
  private final double[] numbers;
  private final Folds relatives;

  /** Takes the folds that keep related series together, if there are any. */
  NumberTarget(ForestSettings settings, double[] numbers, Folds relatives) {
    this.settings = settings;
    this.numbers = numbers;
    this.relatives = relatives;
  }

  /** Without views, only trees can give held-out errors, so each leaves out a fold. */
  @Override
  public int[] sample(int tree) {
    Folds folds = foldsOf(tree);
    int[] rows = settings.hasViews() ? new int[0] : folds.kept(tree % folds.count);
    if (rows.length == 0) {
      rows = IntStream.range(0, numbers.length).toArray();
    }
    RandomStream.of(settings.seed(), tree).shuffle(rows);
    return Arrays.copyOf(rows, TreeTarget.share(settings, rows.length));
  }

  /** Returns the rows that a tree of a forest without views has not seen, nor any relative of. */
  int[] heldOut(int tree) {
    Folds folds = foldsOf(tree);
    int fold = tree % folds.count;
    return folds.kept(fold).length == 0 ? new int[0] : folds.judged(fold);
  }

  private Folds foldsOf(int tree) {
    return relatives.count > 0
        ? relatives
        : Folds.random(numbers.length, RandomStream.of(settings.seed(), STREAM, tree / Folds.MOST));
  }

  @Override
  public double smallestSplit() {
    return Math.min(SMALLEST_SPLIT, numbers.length / 4.0);
  }

  @Override
  public NodeData at(int[] rows) {
    return new ByNumber(rows);
  }

  @Override
  public Node leafOf(int row) {
    return new Node.Mean((float) numbers[row]);
  }

  private final class ByNumber implements NodeData {
    private final int[] rows;

    /** The same rows, from the least number to the greatest. */
    private final int[] ranked;

    ByNumber(int[] rows) {
      this.rows = rows;
      ranked = rows.clone();
      IntArrays.mergeSort(ranked, (a, b) -> Double.compare(numbers[a], numbers[b]));
    }

    @Override
    public int[] rows() {
      return rows;
    }

    @Override
    public boolean isPure() {
      return numbers[ranked[0]] == numbers[ranked[ranked.length - 1]];
    }

    @Override
    public int[] drawExemplars(RandomStream random) {
      int half = ranked.length / 2;
      return new int[] {
        ranked[random.nextInt(half)], ranked[half + random.nextInt(ranked.length - half)]
      };
    }

    @Override
    public Impurity newImpurity() {
      return new Impurity() {
        private final double[] means = new double[2];
        private final int[] counts = new int[2];
        private double squares;

        @Override
        public void add(int position, int branch) {
          double gap = numbers[rows[position]] - means[branch];
          int before = counts[branch]++;
          squares += gap * gap * before / counts[branch];
          means[branch] += gap / counts[branch];
        }

        @Override
        public double total(long[] sizes) {
          return squares;
        }
      };
    }

    @Override
    public Node leaf() {
      double sum = 0;
      for (int row : rows) {
        sum += numbers[row];
      }
      return new Node.Mean((float) (sum / rows.length));
    }
  }
}
