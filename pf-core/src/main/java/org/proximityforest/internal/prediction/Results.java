package org.proximityforest.internal.prediction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.model.Prediction;

/** What a model has computed for some series. Each is null unless it was wanted. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Results(
    @Nullable List<String> labels,
    @Nullable List<Prediction> predictions,
    double @Nullable [] familiarity,
    int @Nullable [][] leaves,
    float @Nullable [][] embedding) {
  public Results(List<Prediction> predictions) {
    this(null, predictions, null, null, null);
  }
}
