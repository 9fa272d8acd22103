package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Distance;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceRows;
import org.proximityforest.model.Execution;

/**
 * The distances between all pairs of some series.
 *
 * @since 1.2
 */
public final class DistanceMatrix {
  private DistanceMatrix() {}

  /**
   * Measures from each of some series to each of others. The distances of several channels are
   * added up, and missing values are interpolated.
   *
   * @param distance the measure
   * @param rows the series of the rows
   * @param columns the series of the columns
   * @param execution the threads to use, and who hears of the progress
   * @return the distances, by row and then column
   * @throws DataException if the series differ in their channels
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static double[][] of(
      Distance distance, List<Series> rows, List<Series> columns, Execution execution) {
    double[][] matrix = new double[rows.size()][];
    if (rows.isEmpty()) {
      return matrix;
    }
    List<Signal> from = prepare(rows, rows.get(0), distance);
    List<Signal> to = prepare(columns, rows.get(0), distance);
    DistanceRows.refuseUnderflow(from, to, distance);
    Progress progress = new Progress(execution.listener(), matrix.length);
    Workers.of(execution)
        .forEach(
            matrix.length,
            row -> {
              matrix[row] = DistanceRows.of(distance, from.get(row), to);
              progress.advance(1);
            });
    return matrix;
  }

  private static List<Signal> prepare(List<Series> series, Series first, Distance distance) {
    List<Signal> signals = new ArrayList<>();
    for (Series one : series) {
      if (one.channels() != first.channels()) {
        throw new DataException(
            "series "
                + signals.size()
                + " has "
                + one.channels()
                + " channel(s), but the first of all has "
                + first.channels());
      }
      signals.add(DistanceRows.prepare(one, signals.size(), first.channelNames(), distance));
    }
    return signals;
  }
}
