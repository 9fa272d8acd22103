package org.proximityforest.cli.answers;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.model.Prediction;

/**
 * What is said of one series.
 *
 * @param label the model's, whether or not it is withheld
 * @param prediction null if only labels are wanted
 * @param familiarity NaN unless it is wanted
 * @param series null unless a page draws it
 */
public record Answer(
    long index,
    Origin origin,
    String label,
    @Nullable Prediction prediction,
    double familiarity,
    boolean isUnknown,
    @Nullable Series series) {
  Prediction probabilities() {
    return Objects.requireNonNull(prediction);
  }

  Answer with(Prediction smoothed) {
    return new Answer(index, origin, smoothed.label(), smoothed, familiarity, isUnknown, series);
  }

  Answer withoutSeries() {
    return new Answer(index, origin, label, prediction, familiarity, isUnknown, null);
  }

  /** Returns the label, or "" if it is withheld. */
  String shown() {
    return isUnknown ? "" : label;
  }
}
