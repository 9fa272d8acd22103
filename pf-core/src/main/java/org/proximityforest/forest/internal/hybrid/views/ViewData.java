package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;
import org.proximityforest.internal.folds.Folds;

/**
 * What a view is fitted to: some blocks of features of the series in its sample.
 *
 * @param classOf in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ViewData(List<Part> parts, int[] classOf, Folds folds, ClassCodes codes) {
  /**
   * One block, with its position among all.
   *
   * @param gram from {@link Panels#gram}, or empty if no view needs it
   */
  public record Part(int block, Panels panels, float[][] gram) {}
}
