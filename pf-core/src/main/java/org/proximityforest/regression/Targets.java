package org.proximityforest.regression;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.internal.settings.Decimals;

/**
 * The numbers that a regression predicts. They are the labels of a {@link Dataset}, so groups,
 * windows and folds work as they do for classes.
 *
 * @since 1.3
 */
public final class Targets {

  private Targets() {}

  /**
   * {@return a dataset whose labels are these numbers, exactly}
   *
   * @param series the series
   * @param targets the target of each series
   * @throws DataException if a target is not finite, or as {@link Dataset#of(List, List)} does
   */
  public static Dataset dataset(List<Series> series, double... targets) {
    List<String> labels = new ArrayList<>();
    for (double target : targets) {
      if (!Double.isFinite(target)) {
        throw refusal(labels.size(), Double.toString(target));
      }
      labels.add(Decimals.shortest(target).toString());
    }
    return Dataset.of(series, labels);
  }

  /**
   * {@return the target of each series}
   *
   * @param data series whose labels are numbers
   * @throws DataException naming the first series whose label is no finite number
   */
  public static double[] of(Dataset data) {
    double[] targets = new double[data.size()];
    for (int row = 0; row < targets.length; row++) {
      targets[row] = Labels.value(data.label(row));
      if (!Double.isFinite(targets[row])) {
        throw refusal(row, data.label(row));
      }
    }
    return targets;
  }

  private static DataException refusal(int row, String label) {
    return new DataException(
        "the target of series " + row + " (counting from 0) " + Labels.flawAsTarget(label));
  }
}
