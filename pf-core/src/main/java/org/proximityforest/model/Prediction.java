package org.proximityforest.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;

/**
 * A model's immutable answer for one series.
 *
 * @since 1.0
 */
public final class Prediction {
  private final List<String> classes;
  // Only the probabilities above 0: with thousands of classes, all would take their square.
  private final int[] positions;
  private final double[] probabilities;

  private Prediction(List<String> classes, double[] all, int positive) {
    this.classes = classes;
    positions = new int[positive];
    probabilities = new double[positive];
    for (int c = 0, kept = 0; kept < positive; c++) {
      if (all[c] > 0) {
        positions[kept] = c;
        probabilities[kept++] = all[c];
      }
    }
  }

  /**
   * {@return a prediction that gives each class the probability at the same position}
   *
   * @param classes the labels of the classes
   * @param probabilities one for each class
   * @throws IllegalArgumentException if one is negative or not finite
   */
  public static Prediction of(List<String> classes, double... probabilities) {
    if (classes.isEmpty() || classes.size() != probabilities.length) {
      throw new IllegalArgumentException(
          classes.size() + " classes came with " + probabilities.length + " probabilities");
    }
    int positive = 0;
    for (double probability : probabilities) {
      if (!(probability >= 0 && Double.isFinite(probability))) {
        throw new IllegalArgumentException(
            "a probability must be finite and 0 or more, but is " + probability);
      }
      positive += probability > 0 ? 1 : 0;
    }
    return new Prediction(List.copyOf(classes), probabilities, positive);
  }

  /** Returns the mean of some predictions of one model. */
  static Prediction mean(List<Prediction> predictions) {
    List<String> classes = predictions.get(0).classes;
    double[] sums = new double[classes.size()];
    for (Prediction one : predictions) {
      if (!one.classes.equals(classes)) {
        throw new IllegalArgumentException("the predictions are of different classes");
      }
      for (int i = 0; i < one.positions.length; i++) {
        sums[one.positions[i]] += one.probabilities[i];
      }
    }
    Arrays.setAll(sums, c -> sums[c] / predictions.size());
    return of(classes, sums);
  }

  /** {@return the most probable label; of several, the first in label order} */
  public String label() {
    int best = 0;
    for (int c = 1; c < probabilities.length; c++) {
      if (probabilities[c] > probabilities[best]) {
        best = c;
      }
    }
    return classes.get(positions.length == 0 ? 0 : positions[best]);
  }

  /**
   * {@return the probability of a label, which is 0 for one that the model does not know}
   *
   * @param label a class's label, in any spelling that a dataset would take for it, such as {@code
   *     1.0} for {@code 1}
   */
  public double probability(String label) {
    int index = Arrays.binarySearch(positions, Labels.indexOf(classes, label));
    return index < 0 ? 0 : probabilities[index];
  }

  /** {@return a copy of the probabilities, in the order of {@link Classifier#classes()}} */
  public double[] probabilities() {
    double[] all = new double[classes.size()];
    for (int i = 0; i < positions.length; i++) {
      all[positions[i]] = probabilities[i];
    }
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prediction prediction
        && classes.equals(prediction.classes)
        && Arrays.equals(positions, prediction.positions)
        && Arrays.equals(probabilities, prediction.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * classes.hashCode() + Arrays.hashCode(probabilities());
  }

  @Override
  public String toString() {
    return label() + " " + Arrays.toString(probabilities());
  }
}
