package org.proximityforest.internal.prediction;

import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;

/** What answers know of the model that gave them. */
public final class AnswerSource {
  private AnswerSource() {}

  public static Classifier model(Answers answers) {
    return ((BatchAnswers) answers).model();
  }

  /** Returns about how many of the series the model was trained on. */
  public static int trainingSeries(Answers answers) {
    return ((BatchAnswers) answers).trainingSeries();
  }
}
