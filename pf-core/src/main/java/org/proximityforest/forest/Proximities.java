package org.proximityforest.forest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.proximity.LeafIndex;
import org.proximityforest.forest.internal.proximity.ProximitySearch;
import org.proximityforest.internal.prediction.AnswerSource;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;

/**
 * How alike a forest finds the series of two collections, the rows and the columns. Each tree
 * divides one unit among the columns in the leaf that a row reaches, and a proximity is the mean
 * over the trees. So a row adds up to 1, less the share of trees in which its leaf has no column.
 * It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * Set<Answers.Kind> leaves = Set.of(Answers.Kind.LEAVES);
 * Proximities proximities =
 *     Proximities.between(
 *         forest.answer(fresh, leaves, execution), forest.answer(known, leaves, execution));
 * List<List<Proximities.Neighbour>> nearest = proximities.nearest(10, execution);
 * }</pre>
 *
 * @since 1.3
 */
public final class Proximities {
  /**
   * A series that is near another.
   *
   * @param index its column, counted from 0
   * @param proximity above 0 and at most 1
   */
  public record Neighbour(int index, double proximity) {}

  private final int[][] rows;
  private final int trees;
  private final LeafIndex index;
  private final ProximitySearch search;

  private Proximities(Answers rows, Answers columns, boolean oneCollection) {
    this.rows = rows.leaves();
    int[][] leaves = oneCollection ? this.rows : columns.leaves();
    if (!AnswerSource.model(rows).equals(AnswerSource.model(columns))) {
      throw new IllegalArgumentException(
          "the rows and the columns were answered by two models; ask one forest for both");
    }
    trees = leaves.length > 0 ? leaves[0].length : this.rows.length > 0 ? this.rows[0].length : 1;
    index = new LeafIndex(leaves.length, trees, (series, tree) -> leaves[series][tree]);
    search = new ProximitySearch(index, this.rows, leaves, oneCollection);
  }

  /**
   * {@return the proximities of some series to others}
   *
   * @param rows a forest's answers, with {@link Answers.Kind#LEAVES}
   * @param columns the same forest's, for the series to compare them with
   * @throws IllegalArgumentException if they are from two models
   * @throws IllegalStateException if leaves were not asked for
   */
  public static Proximities between(Answers rows, Answers columns) {
    return new Proximities(rows, columns, /* oneCollection= */ false);
  }

  /**
   * {@return the proximities of some series to one another} They are symmetric. A series has a
   * proximity to itself, but is not among its own {@link #nearest}.
   *
   * @param series a forest's answers, with {@link Answers.Kind#LEAVES}
   * @throws IllegalStateException if leaves were not asked for
   */
  public static Proximities among(Answers series) {
    return new Proximities(series, series, /* oneCollection= */ true);
  }

  /**
   * {@return the proximity of one row to each column}
   *
   * @param row counted from 0
   */
  public double[] row(int row) {
    double[] proximities = index.totals(rows[row]);
    Arrays.setAll(proximities, column -> proximities[column] / trees);
    return proximities;
  }

  /**
   * Finds the columns with the highest proximity to each row, in a time that grows about as their
   * number does. It is exact if either collection has at most 2,500 series, or both at most 5,000,
   * or the leaves are small. Otherwise it may miss some, but the proximities are still exact, and
   * the same on any threads.
   *
   * @param k the most neighbours of a row. It has fewer if fewer share a leaf with it
   * @param execution the threads to use, and who hears of the progress
   * @return the neighbours of each row, the nearest first, and of equal ones the first column
   * @throws IllegalArgumentException if k is below 1
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public List<List<Neighbour>> nearest(int k, Execution execution) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    return Arrays.stream(search.nearest(k, execution)).map(this::neighbours).toList();
  }

  private List<Neighbour> neighbours(TopK nearest) {
    return IntStream.range(0, nearest.size())
        .mapToObj(rank -> new Neighbour(nearest.index(rank), nearest.score(rank) / trees))
        .toList();
  }

  @Override
  public String toString() {
    return "Proximities[rows=" + rows.length + "]";
  }
}
