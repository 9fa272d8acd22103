package org.proximityforest.internal.prediction;

import java.util.List;
import org.proximityforest.data.Series;
import org.proximityforest.model.Answers;
import org.proximityforest.model.TrainedModel;

/** What answers know of the model that gave them. */
public final class AnswerSource {
  private AnswerSource() {}

  /** Returns the series, each with its recording if the model needs that. */
  public static List<Series> series(Answers answers) {
    return ((BatchAnswers) answers).series();
  }

  public static TrainedModel model(Answers answers) {
    return ((BatchAnswers) answers).model();
  }

  /** Returns about how many of the series the model was trained on. */
  public static int trainingSeries(Answers answers) {
    return ((BatchAnswers) answers).trainingSeries();
  }
}
