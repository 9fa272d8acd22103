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
  private final double[] probabilities;

  private Prediction(List<String> classes, double[] probabilities) {
    this.classes = classes;
    this.probabilities = probabilities;
  }

  /**
   * {@return a prediction that gives each class the probability at the same position}
   *
   * @param classes the labels of the classes
   * @param probabilities one for each class
   */
  public static Prediction of(List<String> classes, double... probabilities) {
    if (classes.isEmpty() || classes.size() != probabilities.length) {
      throw new IllegalArgumentException(
          classes.size() + " classes came with " + probabilities.length + " probabilities");
    }
    return new Prediction(List.copyOf(classes), probabilities.clone());
  }

  /** {@return the most probable label; of several, the first in label order} */
  public String label() {
    int best = 0;
    for (int c = 1; c < probabilities.length; c++) {
      if (probabilities[c] > probabilities[best]) {
        best = c;
      }
    }
    return classes.get(best);
  }

  /**
   * {@return the probability of a label, which is 0 for one that the model does not know}
   *
   * @param label a class's label, in any spelling that a dataset would take for it, such as {@code
   *     1.0} for {@code 1}
   */
  public double probability(String label) {
    int index = Labels.indexOf(classes, label);
    return index < 0 ? 0 : probabilities[index];
  }

  /** {@return a copy of the probabilities, in the order of {@link Classifier#classes()}} */
  public double[] probabilities() {
    return probabilities.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prediction prediction
        && classes.equals(prediction.classes)
        && Arrays.equals(probabilities, prediction.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * classes.hashCode() + Arrays.hashCode(probabilities);
  }

  @Override
  public String toString() {
    return label() + " " + Arrays.toString(probabilities);
  }
}
