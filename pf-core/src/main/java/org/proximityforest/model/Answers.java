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
    FAMILIARITY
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
   * Looks for what makes these answers doubtful, such as a channel without values, or lengths or
   * values far from those of the training data. Later releases may word the warnings differently,
   * and add others.
   *
   * @return sentences for people to read, or none
   */
  List<String> warnings();
}
