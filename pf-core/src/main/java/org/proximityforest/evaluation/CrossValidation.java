package org.proximityforest.evaluation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.random.RandomStream;

/**
 * An immutable division of a dataset into folds, each to be tested by a model trained on the rest.
 *
 * <pre>{@code
 * CrossValidation validation = CrossValidation.stratified(data, 10, 1);
 * List<Evaluation> results = new ArrayList<>();
 * for (int fold = 0; fold < validation.folds(); fold++) {
 *   results.add(Evaluation.of(trainer.fit(validation.train(fold)), validation.test(fold)));
 * }
 * double accuracy = Evaluation.pooled(results).accuracy();
 * }</pre>
 *
 * @since 1.0
 */
public final class CrossValidation {
  private final Dataset data;
  private final int folds;
  private final int[] foldOfRow;

  private CrossValidation(Dataset data, int folds, int[] foldOfRow) {
    this.data = data;
    this.folds = folds;
    this.foldOfRow = foldOfRow;
  }

  /**
   * Deals the series of each class to the folds in a random order that the seed decides. The folds'
   * sizes differ by at most 1, and so do their counts of any one class.
   *
   * @param data the labelled series
   * @param folds the number of folds
   * @param seed any number; the same one gives the same draws
   * @return the folds
   * @throws IllegalArgumentException if there are fewer than 2 folds, or more folds than series
   */
  public static CrossValidation stratified(Dataset data, int folds, long seed) {
    if (folds < 2 || folds > data.size()) {
      throw new IllegalArgumentException(
          "folds must be at least 2 and at most the number of series ("
              + data.size()
              + "), but is "
              + folds);
    }
    int[] rows = IntStream.range(0, data.size()).toArray();
    RandomStream.of(seed).shuffle(rows);
    IntArrays.mergeSort(rows, (a, b) -> Integer.compare(data.classIndex(a), data.classIndex(b)));
    int[] foldOfRow = new int[rows.length];
    for (int turn = 0; turn < rows.length; turn++) {
      foldOfRow[rows[turn]] = turn % folds;
    }
    return new CrossValidation(data, folds, foldOfRow);
  }

  /** {@return the number of folds} */
  public int folds() {
    return folds;
  }

  /**
   * {@return the series outside a fold, in their original order} Folds count from 0.
   *
   * @param fold the fold's number
   */
  public Dataset train(int fold) {
    return select(fold, false);
  }

  /**
   * {@return the series of a fold, in their original order} Folds count from 0.
   *
   * @param fold the fold's number
   */
  public Dataset test(int fold) {
    return select(fold, true);
  }

  private Dataset select(int fold, boolean inside) {
    Objects.checkIndex(fold, folds);
    return data.select(
        IntStream.range(0, data.size())
            .filter(row -> (foldOfRow[row] == fold) == inside)
            .toArray());
  }
}
