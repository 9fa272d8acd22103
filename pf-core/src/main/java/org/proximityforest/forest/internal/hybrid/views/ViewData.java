package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.internal.folds.Folds;

/**
 * What a view is fitted to: some blocks of features of the series in its sample.
 *
 * @param classOf in rising order
 * @param numbers those to predict, or null if the classes are
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ViewData(
    List<Part> parts, int[] classOf, double @Nullable [] numbers, Folds folds, ClassCodes codes) {

  /** Returns the scores to aim for, by dimension and then series. */
  double[][] targets() {
    if (numbers != null) {
      return new double[][] {numbers};
    }
    double[][] targets = new double[codes.dimensions][classOf.length];
    for (int dimension = 0; dimension < targets.length; dimension++) {
      for (int i = 0; i < classOf.length; i++) {
        targets[dimension][i] = codes.get(classOf[i], dimension);
      }
    }
    return targets;
  }

  /**
   * One block, with its position among all.
   *
   * @param gram from {@link Panels#gram}, or empty if no view needs it
   */
  public record Part(int block, Panels panels, float[][] gram) {}
}
