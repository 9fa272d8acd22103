package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.concurrent.Workers;

/**
 * Ridge regression with an intercept, from the Gram matrix K of its features, together with what
 * each series would score in a fit without it.
 *
 * <p>With G = (K + αI)⁻¹ and H = G − G11′G / 1′G1, the dual weights are A = HY and series i's
 * leave-one-out residual is Aᵢ / Hᵢᵢ. G comes from a Cholesky factor, written out because a
 * library's decomposition took longer than all the rest of training.
 */
final class LeaveOneOutRidge {
  /** By target, then series. */
  final double[][] duals;

  final double[][] leftOut;
  final double[] intercepts;
  final double alpha;

  /**
   * Fits some series. It takes two for the scores without each to mean anything.
   *
   * @param gram row i holds the columns from i on
   * @param targets by target, then series
   */
  LeaveOneOutRidge(double[][] gram, double[][] targets, double alpha, Workers workers) {
    this.alpha = alpha;
    int n = gram.length;
    double[][] inverse = inverseFactor(gram, alpha, workers);
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] solvedOnes = solve(inverse, ones);
    double total = dot(solvedOnes, ones, n);
    double[] diagonal = new double[n];
    for (int k = 0; k < n; k++) {
      for (int i = 0; i <= k; i++) {
        diagonal[i] += inverse[k][i] * inverse[k][i];
      }
    }
    duals = new double[targets.length][];
    leftOut = new double[targets.length][n];
    intercepts = new double[targets.length];

    for (int t = 0; t < targets.length; t++) {
      intercepts[t] = dot(solvedOnes, targets[t], n) / total;
      duals[t] = solve(inverse, targets[t]);
      for (int i = 0; i < n; i++) {
        duals[t][i] -= intercepts[t] * solvedOnes[i];
        double residual = duals[t][i] / (diagonal[i] - solvedOnes[i] * solvedOnes[i] / total);
        leftOut[t][i] = targets[t][i] - residual;
      }
    }
  }

  /** Returns W with W′W = G. Row k holds its columns up to k; the rest of the row is of no use. */
  static double[][] inverseFactor(double[][] gram, double alpha, Workers workers) {
    // Elimination on [K + αI | I]. Row k keeps the Cholesky factor right of the diagonal, and W
    // left.
    int n = gram.length;
    double[][] rows = new double[n][];
    for (int k = 0; k < n; k++) {
      workers.checkCancelled();
      double[] row = gram[k].clone();
      double pivot = row[k] + alpha;
      Arrays.fill(row, 0, k + 1, 0);
      int j = 0;
      for (; j + 4 <= k; j += 4) {
        subtractFour(row, rows, j, k, k + 1, n);
        subtractFour(row, rows, j, k, 0, j + 1);
        for (int i = j + 1; i < j + 4; i++) {
          subtract(row, rows[i], rows[i][k], j + 1, i + 1);
        }
      }
      for (; j < k; j++) {
        subtract(row, rows[j], rows[j][k], k + 1, n);
        subtract(row, rows[j], rows[j][k], 0, j + 1);
      }
      for (j = 0; j < k; j++) {
        pivot -= rows[j][k] * rows[j][k];
      }
      row[k] = 1;
      // No exact pivot is below α, but K was summed in 32 bits.
      double scale = 1 / Math.sqrt(Math.max(alpha, pivot));
      for (int i = 0; i < n; i++) {
        row[i] *= scale;
      }
      rows[k] = row;
    }
    return rows;
  }

  /** The JIT turns these two loops into vector code. Four rows at once save loads and stores. */
  private static void subtractFour(
      double[] row, double[][] rows, int first, int column, int from, int to) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double timesA = a[column];
    double timesB = b[column];
    double timesC = c[column];
    double timesD = d[column];
    for (int i = from; i < to; i++) {
      row[i] -= (timesA * a[i] + timesB * b[i]) + (timesC * c[i] + timesD * d[i]);
    }
  }

  static void subtract(double[] row, double[] other, double times, int from, int to) {
    for (int i = from; i < to; i++) {
      row[i] -= times * other[i];
    }
  }

  /** Returns G times a vector. */
  static double[] solve(double[][] inverse, double[] vector) {
    double[] solved = new double[vector.length];
    for (int k = 0; k < vector.length; k++) {
      subtract(solved, inverse[k], -dot(inverse[k], vector, k + 1), 0, k + 1);
    }
    return solved;
  }

  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
