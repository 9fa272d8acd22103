package org.proximityforest.forest;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.training.OutOfBagProximities;
import org.proximityforest.forest.internal.training.PreparedData;
import org.proximityforest.forest.internal.training.Provenance;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * How well the trees grown without a training series classify it. It is immutable. See {@link
 * ProximityForest#outOfBag}.
 *
 * @since 1.0
 */
public final class OutOfBag {
  /**
   * On noise, views raise the figure by about 0.1 with 20 series, 0.03 with 200 and 0.01 with 600.
   */
  private static final int LEAST_SERIES_FOR_VIEWS = 1000;

  private final int size;
  private final int correct;
  private final @Nullable String warning;

  private OutOfBag(int size, int correct, @Nullable String warning) {
    this.size = size;
    this.correct = correct;
    this.warning = warning;
  }

  static OutOfBag of(Forest forest, Dataset train, Execution execution) {
    if (forest.settings().isSharded()) {
      return new OutOfBag(
          0,
          0,
          "a forest with a `shard-size` has no out-of-bag accuracy. Test it on other series instead");
    }
    PreparedData prepared = Provenance.prepare(forest, train, forest.settings());
    String flaw = flaw(forest, train);
    String advice = ". Cross-validate with `folds` instead";
    if (flaw != null && forest.settings().preset().recipe().withholdsFlawedOutOfBag()) {
      return new OutOfBag(
          0, 0, "the out-of-bag accuracy is withheld, as it would be too high: " + flaw + advice);
    }
    OutOfBagProximities proximities = OutOfBagProximities.votesOnly(forest, prepared, execution);
    int judged = 0;
    int right = 0;
    for (int row = 0; row < train.size(); row++) {
      Optional<Prediction> votes = proximities.votes(row);
      if (votes.isPresent()) {
        judged++;
        right += votes.get().label().equals(train.label(row)) ? 1 : 0;
      }
    }
    return new OutOfBag(
        judged,
        right,
        flaw == null ? null : "the out-of-bag accuracy is too high: " + flaw + advice);
  }

  private static @Nullable String flaw(Forest forest, Dataset train) {
    if (train.windowing().isPresent()
        || IntStream.range(0, train.size()).anyMatch(row -> !train.origin(row).group().isEmpty())) {
      return "a tree that is grown without a series still sees others of its group or recording";
    }
    return forest.hybrid() != null && train.size() < LEAST_SERIES_FOR_VIEWS
        ? "the views have seen every label, which shows with fewer than 1,000 series"
        : null;
  }

  /**
   * {@return why the estimate is too high or is withheld, for people to read, or empty if it can be
   * trusted}
   *
   * @since 1.2
   */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  /**
   * {@return the number of training series that at least one tree was grown without, or 0 if the
   * estimate is withheld}
   */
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
