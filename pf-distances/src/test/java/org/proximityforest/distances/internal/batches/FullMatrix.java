package org.proximityforest.distances.internal.batches;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/** The textbook recurrences on a whole matrix, sharing no code with the kernels. */
final class FullMatrix {
  private FullMatrix() {}

  static double distance(Measure measure, double[] x, double[] y) {
    int n = x.length;
    int m = y.length;
    int window = max(measure.window(), abs(n - m));
    if (measure.kind() == Kind.LCSS) {
      return 1 - (double) matches(x, y, measure.parameter(), window) / min(n, m);
    }
    double[][] d = new double[n + 1][m + 1];
    for (double[] row : d) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    d[0][0] = 0;
    if (measure.kind() == Kind.ERP) {
      for (int i = 1; i <= min(n, window); i++) {
        d[i][0] = d[i - 1][0] + cost(measure, x[i - 1], measure.parameter());
      }
      for (int j = 1; j <= min(m, window); j++) {
        d[0][j] = d[0][j - 1] + cost(measure, y[j - 1], measure.parameter());
      }
    }
    for (int i = 1; i <= n; i++) {
      for (int j = 1; j <= m; j++) {
        if (abs(i - j) <= window) {
          double[] steps = steps(measure, x, y, i, j);
          d[i][j] =
              min(d[i - 1][j - 1] + steps[0], min(d[i - 1][j] + steps[1], d[i][j - 1] + steps[2]));
        }
      }
    }
    return d[n][m];
  }

  /** Returns the costs of the diagonal, vertical and horizontal steps into a cell. */
  private static double[] steps(Measure measure, double[] xs, double[] ys, int i, int j) {
    double x = xs[i - 1];
    double y = ys[j - 1];
    double lastX = i > 1 ? xs[i - 2] : 0;
    double lastY = j > 1 ? ys[j - 2] : 0;
    double p = measure.parameter();
    double cost = cost(measure, x, y);
    double weighted = cost / (1 + Math.exp(-p * (abs(i - j) - max(xs.length, ys.length) / 2.0)));
    return switch (measure.kind()) {
      case DTW -> new double[] {cost, cost, cost};
      case WDTW -> new double[] {weighted, weighted, weighted};
      case ADTW -> new double[] {cost, cost + p, cost + p};
      case ERP -> new double[] {cost, cost(measure, x, p), cost(measure, y, p)};
      case MSM -> new double[] {cost, p + outside(x, lastX, y), p + outside(y, lastY, x)};
      case TWE ->
          new double[] {
            cost + cost(measure, lastX, lastY) + 2 * p * abs(i - j),
            cost(measure, x, lastX) + p + measure.lambda(),
            cost(measure, y, lastY) + p + measure.lambda()
          };
      case LCSS -> throw new AssertionError();
    };
  }

  private static double outside(double v, double p, double q) {
    return v >= min(p, q) && v <= max(p, q) ? 0 : min(abs(v - p), abs(v - q));
  }

  private static double cost(Measure measure, double a, double b) {
    return Math.pow(abs(a - b), measure.gamma());
  }

  private static int matches(double[] x, double[] y, double epsilon, int window) {
    int[][] k = new int[x.length + 1][y.length + 1];
    for (int i = 1; i <= x.length; i++) {
      for (int j = 1; j <= y.length; j++) {
        boolean match = abs(i - j) <= window && abs(x[i - 1] - y[j - 1]) < epsilon;
        k[i][j] = match ? k[i - 1][j - 1] + 1 : max(k[i - 1][j], k[i][j - 1]);
      }
    }
    return k[x.length][y.length];
  }
}
