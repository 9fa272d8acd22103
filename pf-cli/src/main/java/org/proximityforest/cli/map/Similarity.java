package org.proximityforest.cli.map;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

/** How alike the series of a collection are: the higher, the more. */
@FunctionalInterface
interface Similarity {
  /** Of two series that have nothing in common. */
  double NONE = Double.NEGATIVE_INFINITY;

  /** So many rows share each pass over the collection. */
  int ROWS_AT_ONCE = 16;

  /** Returns the similarity to all series of each from {@code first} to before {@code end}. */
  double[][] rows(int first, int end);

  static Similarity ofProximities(IntFunction<double[]> row) {
    return (first, end) ->
        IntStream.range(first, end)
            .mapToObj(i -> Arrays.stream(row.apply(i)).map(p -> p > 0 ? p : NONE).toArray())
            .toArray(double[][]::new);
  }

  /** Returns the k others that are most like each series. */
  default TopK[] nearest(int size, int k, Execution execution) {
    TopK[] nearest = new TopK[size];
    Progress progress = new Progress(execution.listener(), size);
    Workers.of(execution)
        .forEach(
            (size + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
            block -> {
              int first = block * ROWS_AT_ONCE;
              double[][] rows = rows(first, Math.min(size, first + ROWS_AT_ONCE));
              for (int r = 0; r < rows.length; r++) {
                nearest[first + r] = highest(rows[r], first + r, Math.min(k, size - 1));
              }
              progress.advance(rows.length);
            });
    return nearest;
  }

  private static TopK highest(double[] row, int own, int k) {
    TopK highest = new TopK(k);
    for (int other = 0; other < row.length; other++) {
      if (other != own && row[other] > NONE) {
        highest.offer(other, row[other]);
      }
    }
    return highest;
  }
}
