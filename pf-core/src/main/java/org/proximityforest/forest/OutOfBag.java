package org.proximityforest.forest;

import java.util.Optional;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.training.Proximities;
import org.proximityforest.model.Prediction;

/**
 * How well the trees grown without a training series classify it. It is immutable. See {@link
 * ProximityForest#outOfBag}.
 *
 * @since 1.0
 */
public final class OutOfBag {
  private final int size;
  private final int correct;

  OutOfBag(Proximities proximities, Dataset train) {
    int judged = 0;
    int right = 0;
    for (int row = 0; row < train.size(); row++) {
      Optional<Prediction> votes = proximities.votes(row);
      if (votes.isPresent()) {
        judged++;
        right += votes.get().label().equals(train.label(row)) ? 1 : 0;
      }
    }
    size = judged;
    correct = right;
  }

  /** {@return the number of training series that at least one tree was grown without} */
  public int size() {
    return size;
  }

  /** {@return how many of them got their own label} */
  public int correct() {
    return correct;
  }

  /** {@return the share of them that got their own label, or NaN if there are none} */
  public double accuracy() {
    return (double) correct / size;
  }

  @Override
  public String toString() {
    return "OutOfBag[" + correct + " of " + size + " correct]";
  }
}
