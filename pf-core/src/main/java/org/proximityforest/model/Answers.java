package org.proximityforest.model;

import java.util.List;

/**
 * What a model says of a batch of series, in their order. It is immutable. See {@link
 * Classifier#answer}.
 *
 * <p>Only this library implements the interface; later releases may add methods.
 *
 * @since 1.3
 */
public interface Answers {
  /** What can be asked for. Later releases may add others. */
  enum Kind {
    /** The labels alone, for which a forest asks no more trees than could change them. */
    LABELS,
    /** The probabilities, and with them the labels. */
    PROBABILITIES,
    /** The {@linkplain Classifier#familiarity familiarity}. */
    FAMILIARITY,
    /** The {@linkplain Answers#leaves leaves}, which any forest has. */
    LEAVES,
    /** The {@linkplain Answers#embedding embedding}, which a hybrid forest has. */
    EMBEDDING
  }

  /**
   * {@return the label of each series}
   *
   * @throws IllegalStateException if neither labels nor probabilities were asked for
   */
  List<String> labels();

  /**
   * {@return the probabilities of each series}
   *
   * @throws IllegalStateException if they were not asked for
   */
  List<Prediction> predictions();

  /**
   * {@return a copy of the familiarity of each series}
   *
   * @throws IllegalStateException if it was not asked for
   */
  double[] familiarity();

  /**
   * {@return a copy of the leaf that each series reaches in each tree} A leaf's number means
   * something only within its tree.
   *
   * @throws IllegalStateException if they were not asked for
   */
  int[][] leaves();

  /**
   * {@return a copy of a vector for each series, in which a small Euclidean distance means alike}
   * Its first 512 numbers sum up the series' features. Then comes a score for each of {@link
   * Classifier#classes()}, which gives away the label of a training series.
   *
   * @throws IllegalStateException if it was not asked for
   */
  float[][] embedding();

  /**
   * Looks for what makes these answers doubtful, such as a channel without values, or lengths or
   * values far from those of the training data. Later releases may word the warnings differently,
   * and add others.
   *
   * @return sentences for people to read, or none
   */
  List<String> warnings();
}
