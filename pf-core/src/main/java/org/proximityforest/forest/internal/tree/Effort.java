package org.proximityforest.forest.internal.tree;

import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.pool.ForestSettings;

/** Rough counts of the matrix cells in a job, to tell at its start whether it is long. */
public final class Effort {
  private Effort() {}

  public static double toTrain(ForestSettings settings, Shape shape, int series, int classes) {
    return (double) settings.trees()
        * settings.candidates()
        * series
        * perSeriesAndTree(shape, classes);
  }

  public static double toPredict(Forest forest, int series) {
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
