package org.proximityforest.forest.internal.hybrid;

import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.preprocessing.Adjustment;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * The series that views are fitted to, with their classes and the folds that keep relatives
 * together.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record TrainingSignals(Signal[] signals, int[] classOf, int classes, Folds folds) {
  int size() {
    return signals.length;
  }

  int[] classSizes() {
    int[] sizes = new int[classes];
    for (int c : classOf) {
      sizes[c]++;
    }
    return sizes;
  }

  TrainingSignals select(int[] rows) {
    Signal[] some = new Signal[rows.length];
    int[] theirClasses = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      some[i] = signals[rows[i]];
      theirClasses[i] = classOf[rows[i]];
    }
    return new TrainingSignals(some, theirClasses, classes, folds.select(rows));
  }

  TrainingSignals adjusted(Adjustment adjustment) {
    return new TrainingSignals(adjustment.apply(signals), classOf, classes, folds);
  }
}
