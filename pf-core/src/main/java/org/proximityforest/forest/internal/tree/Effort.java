package org.proximityforest.forest.internal.tree;

import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.pool.CoarseMeasure;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.forest.internal.pool.ViewMeasure;

/** Rough counts of the matrix cells in a job, to tell at its start whether it is long. */
public final class Effort {
  private Effort() {}

  public static double toTrain(ForestSettings settings, Shape shape, int series, int classes) {
    return (double) settings.trees()
        * settings.candidates()
        * series
        * perSeriesAndTree(settings, shape, classes);
  }

  public static double toPredict(Forest forest, int series) {
    return (double) forest.trees().size()
        * series
        * perSeriesAndTree(forest.settings(), forest.preparer().shape(), forest.classes().size());
  }

  /**
   * A series meets about two exemplars of each class, and a measure fills about half its matrix.
   */
  private static double perSeriesAndTree(ForestSettings settings, Shape shape, int classes) {
    double cells = 0;
    for (PoolMeasure measure : settings.pool()) {
      double length = measure instanceof ViewMeasure ? 0 : shape.maxLength();
      length /= measure instanceof CoarseMeasure ? CoarseMeasure.run(shape) : 1;
      cells += length * length;
    }
    return cells / settings.pool().size() * (classes == 0 ? 2 : classes) * shape.channels();
  }
}
