package org.proximityforest.cli.engine;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.proximityforest.forest.Proximities;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;

/** Proximities as the matrices that travel to Python. */
final class WireProximities {
  private WireProximities() {}

  /** Refuses a whole matrix that would not fit, before any work is done for it. */
  static void requireRoom(int rows, int columns) {
    double bytes = (double) Double.BYTES * rows * columns;
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "all %,d by %,d proximities would take %.1f GB, more than Java has; give k, for the nearest alone",
              rows,
              columns,
              bytes / 1e9));
    }
  }

  static double[][] whole(Proximities proximities, int rows, Execution execution) {
    double[][] matrix = new double[rows][];
    Workers.of(execution).forEach(rows, row -> matrix[row] = proximities.row(row));
    return matrix;
  }

  /** Returns a row, a column and a proximity for each neighbour. */
  static double[][] nearest(Proximities proximities, int k, Execution execution) {
    List<List<Proximities.Neighbour>> nearest = proximities.nearest(k, execution);
    return IntStream.range(0, nearest.size())
        .boxed()
        .flatMap(
            row ->
                nearest.get(row).stream()
                    .map(one -> new double[] {row, one.index(), one.proximity()}))
        .toArray(double[][]::new);
  }
}
