package org.proximityforest.forest;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.training.OutOfBagProximities;
import org.proximityforest.model.Prediction;

/**
 * A training series, as judged by the trees grown without it. It is immutable. See {@link
 * ProximityForest#suspects}.
 *
 * @since 1.0
 */
public final class Suspect {
  private final OutOfBagProximities proximities;
  private final int row;
  private final String label;
  private final double score;
  private final double leadingShare;

  private Suspect(OutOfBagProximities proximities, int row, String label, Prediction votes) {
    this.proximities = proximities;
    this.row = row;
    this.label = label;
    score = 1 - votes.probability(label);
    leadingShare = votes.probability(votes.label());
  }

  /** Of equal scores, the series on whose class the trees agree most comes first. */
  static List<Suspect> ranked(OutOfBagProximities proximities, Dataset train) {
    List<Suspect> suspects = new ArrayList<>();
    for (int i = 0; i < train.size(); i++) {
      int row = i;
      proximities
          .votes(row)
          .ifPresent(votes -> suspects.add(new Suspect(proximities, row, train.label(row), votes)));
    }
    suspects.sort(
        comparingDouble(Suspect::score).thenComparingDouble(one -> one.leadingShare).reversed());
    return List.copyOf(suspects);
  }

  /** {@return its position in the training data, counted from 0} */
  public int row() {
    return row;
  }

  /** {@return the label that it has in the training data} */
  public String label() {
    return label;
  }

  /** {@return the share of its proximity that goes to series with other labels, from 0 to 1} */
  public double score() {
    return score;
  }

  /**
   * {@return the share of its proximity that goes to each class} If one other class has most of it,
   * the label is probably wrong; if it is scattered, the series resembles no class.
   */
  public Prediction prediction() {
    return proximities.votes(row).orElseThrow();
  }

  /**
   * {@return the training series to which its proximity is highest, unless it never shares a leaf}
   * Each call takes time in proportion to the series in its leaves.
   */
  public OptionalInt closestRow() {
    return proximities.closest(row);
  }

  @Override
  public String toString() {
    return "Suspect[row=" + row + ", label=" + label + ", score=" + score + "]";
  }
}
