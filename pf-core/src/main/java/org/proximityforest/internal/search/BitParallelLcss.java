package org.proximityforest.internal.search;

import java.util.Arrays;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * Exact LCSS, 64 cells in each operation, by the method of Crochemore, Iliopoulos, Pinzon and Reid
 * (2001). A row of the matrix is a bit for each column, which is 0 where the count of matches
 * rises. The matrix is computed in blocks of 64 columns, each from top to bottom.
 */
final class BitParallelLcss {
  /** On shorter series the vector kernel, which needs no index, is as quick. */
  private static final int MIN_LENGTH = 300;

  /** An index grows with the square of the length, and takes 2 MB at this one. */
  private static final int MAX_LENGTH = 4_096;

  private final Measure measure;
  private final ValueIndex index;

  /** For each row, the range of the index's values that it matches. */
  private final int[] ranges;

  /** For each row, what one block hands to the next. */
  private final long[] carries;

  private BitParallelLcss(Measure measure, int rows, int columns) {
    this.measure = measure;
    index = new ValueIndex(columns, measure.parameter());
    ranges = new int[rows];
    carries = new long[rows];
  }

  static boolean suits(Measure measure, Signal[] references) {
    if (measure.kind() != Kind.LCSS) {
      return false;
    }
    int length = Signal.extentOf(references).length();
    return length >= MIN_LENGTH && length <= MAX_LENGTH;
  }

  /**
   * Returns the distance of each pair, at {@code query · references + reference}, or ∞ for some
   * that are not their query's nearest.
   */
  static double[] between(
      Metric.Elastic metric, Signal[] queries, Signal[] references, Workers workers) {
    var lcss =
        new BitParallelLcss(
            metric.measure(),
            Signal.extentOf(queries).length(),
            Signal.extentOf(references).length());
    double[] distances = new double[queries.length * references.length];
    double[] best = new double[queries.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int r = 0; r < references.length; r++) {
      Signal reference = references[r].transformed(metric.onDerivative());
      for (int channel : metric.channels()) {
        workers.checkCancelled();
        lcss.index.set(reference.channel(channel), reference.stepsByValue(channel));
        for (int q = 0, pair = r; q < queries.length; q++, pair += references.length) {
          double[] x = queries[q].transformed(metric.onDerivative()).channel(channel);
          distances[pair] = lcss.add(distances[pair], x, reference.length(), best[q]);
        }
      }
      for (int q = 0; q < queries.length; q++) {
        best[q] = Math.min(best[q], distances[q * references.length + r]);
      }
    }
    return distances;
  }

  /**
   * Adds the distance from x to the m indexed values, or returns ∞ once the sum must exceed a
   * cutoff.
   */
  private double add(double sum, double[] x, int m, double cutoff) {
    int n = x.length;
    int band = measure.band(n, m);
    index.find(x, ranges);
    Arrays.fill(carries, 0, n, 0);
    int matches = 0;
    double least = sum;
    for (int column = 0; column < m && least <= cutoff; column += Long.SIZE) {
      matches += matchesInBlock(column, n, band);
      int mostMatches = Math.min(n, matches + Math.max(0, m - column - Long.SIZE));
      least = sum + measure.distance(n + m - 2.0 * mostMatches, n, m);
    }
    return least <= cutoff ? least : Double.POSITIVE_INFINITY;
  }

  /** Rows above the window change nothing, and those below it get no carry. */
  private int matchesInBlock(int column, int rows, int band) {
    long[] block = index.block(column / Long.SIZE);
    long row = -1L;
    long window = -1L >>> (Long.SIZE - 1 - Math.min(Long.SIZE - 1, Math.max(0, band - column)));
    for (int i = Math.max(0, column - band), end = Math.min(rows, column + Long.SIZE + band);
        i < end;
        i++) {
      long matched = row & window & ValueIndex.steps(block, ranges[i]);
      long total = row + matched + carries[i];
      carries[i] = (matched | (row & ~total)) >>> 63;
      row = total | (row ^ matched);
      // The window moves on by a column, and holds the block's first until it has passed it.
      window = window << 1 | (i - band - column) >>> 31;
    }
    return Long.bitCount(~row);
  }
}
