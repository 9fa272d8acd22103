package org.proximityforest.forest.internal;

import org.proximityforest.data.Shape;

/** Rough counts of the matrix cells in a job, to tell at its start whether it is long. */
public final class Effort {
  private Effort() {}

  public static double toTrain(TrainingSet training) {
    ForestSettings settings = training.settings;
    return (double) settings.trees()
        * settings.candidates()
        * training.signals.length
        * perSeriesAndTree(training.preparer.shape(), training.classes.size());
  }

  static double toPredict(Forest forest, int series) {
    return (double) forest.trees().size()
        * series
        * perSeriesAndTree(forest.preparer().shape(), forest.classes().size());
  }

  /**
   * A series meets about two exemplars of each class, and a measure fills about half its matrix.
   */
  private static double perSeriesAndTree(Shape shape, int classes) {
    return (double) classes * shape.channels() * shape.maxLength() * shape.maxLength();
  }
}
