package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;
import static org.proximityforest.forest.internal.hybrid.views.LeaveOneOutRidge.dot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;

/**
 * Ridge regression on {@link Sketches} of all features. It sums the products of a sketch's numbers
 * over the series, so its time grows only in proportion to them, where that of a {@link
 * RidgeLearner} grows with their cube.
 */
public final class SummedRidge {
  public static final int SKETCH_SIZE = 1024;

  /** The penalties tried, as multiples of a sketch's mean squared length. */
  private static final double[] ALPHAS = {0.01, 0.1, 1, 10, 100};

  private static final int FIRST_TRIED = 1;

  /** Products are summed in 32 bits over so many series, and then in 64. */
  private static final int SERIES_IN_SUM = 1024;

  /** The sums over some series. Row i of the products holds the columns from i on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sums(double[][] products, double[][] withTargets) {}

  /** W, with W′W the inverse of the products plus the penalty, and the weights by dimension. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Fit(double alpha, double[][] inverseFactor, double[][] weights) {}

  private final float[][] sketches;
  private final float[][] targets;
  private final double[] sketchMeans;
  private final double[] targetMeans;
  private final Workers workers;

  /** Takes over the sketches and the targets, which are by series. */
  public SummedRidge(float[][] sketches, float[][] targets, Workers workers) {
    this.sketches = sketches;
    this.targets = targets;
    this.workers = workers;
    sketchMeans = centre(sketches);
    targetMeans = centre(targets);
  }

  private static double[] centre(float[][] rows) {
    double[] means = new double[rows[0].length];
    for (float[] row : rows) {
      for (int i = 0; i < means.length; i++) {
        means[i] += row[i];
      }
    }
    Arrays.setAll(means, i -> means[i] / rows.length);
    for (float[] row : rows) {
      for (int i = 0; i < means.length; i++) {
        row[i] -= (float) means[i];
      }
    }
    return means;
  }

  /** Returns a view of the blocks from which the sketches were made. */
  public FittedView fit(List<FeatureBlock> blocks, Folds folds) {
    Sums all = sum(IntStream.range(0, sketches.length).toArray());
    Fit best = bestFit(all);
    float[] intercepts = new float[targetMeans.length];
    for (int d = 0; d < intercepts.length; d++) {
      intercepts[d] = (float) (targetMeans[d] - dot(best.weights[d], sketchMeans, SKETCH_SIZE));
    }
    float[][] leftOut = leftOut(best);
    return new FittedView(
        Sketches.view(blocks, best.weights, intercepts),
        leftOut,
        folds.count == 0 ? leftOut : byFold(all, best.alpha, folds));
  }

  private Sums sum(int[] rows) {
    Sums sums =
        new Sums(new double[SKETCH_SIZE][SKETCH_SIZE], new double[targetMeans.length][SKETCH_SIZE]);
    for (int first = 0; first < rows.length; first += SERIES_IN_SUM) {
      int[] some = Arrays.copyOfRange(rows, first, Math.min(rows.length, first + SERIES_IN_SUM));
      Panels numbers = transposed(sketches, some);
      addProducts(numbers, numbers, sums.products);
      addProducts(transposed(targets, some), numbers, sums.withTargets);
    }
    return sums;
  }

  /** Returns panels in which series and features have changed places. */
  private static Panels transposed(float[][] values, int[] rows) {
    Panels panels = new Panels(values[0].length, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int p = 0; p < panels.tiles.length; p++) {
        System.arraycopy(values[rows[i]], p * TILE, panels.tiles[p], i * TILE, panels.width(p));
      }
    }
    return panels;
  }

  @SuppressWarnings("ReferenceEquality") // Products with themselves are symmetric.
  private void addProducts(Panels rows, Panels columns, double[][] sums) {
    workers.forEach(
        rows.tiles.length,
        p -> {
          float[] products = new float[TILE * TILE];
          for (int q = rows == columns ? p : 0; q < columns.tiles.length; q++) {
            rows.multiply(p, columns, q, rows.features, products);
            for (int at = 0; at < rows.width(p) * TILE; at++) {
              sums[p * TILE + at / TILE][q * TILE + at % TILE] += products[at];
            }
          }
        });
  }

  /** Walks up or down the penalties for as long as the error falls. */
  private Fit bestFit(Sums sums) {
    double unit = 0;
    for (int i = 0; i < SKETCH_SIZE; i++) {
      unit += sums.products[i][i] / sketches.length;
    }
    double length = Math.max(unit, 1e-12);
    Fit[] fits = new Fit[2];
    workers.forEach(2, i -> fits[i] = solve(sums, length * ALPHAS[FIRST_TRIED + i]));
    int step = error(fits[1], sums) < error(fits[0], sums) ? 1 : -1;
    Fit best = fits[step > 0 ? 1 : 0];
    for (int a = FIRST_TRIED + (step > 0 ? 2 : -1); a >= 0 && a < ALPHAS.length; a += step) {
      Fit next = solve(sums, length * ALPHAS[a]);
      if (!(error(next, sums) < error(best, sums))) {
        break;
      }
      best = next;
    }

    return best;
  }

  private Fit solve(Sums sums, double alpha) {
    double[][] inverse = LeaveOneOutRidge.inverseFactor(sums.products, alpha, workers);
    double[][] weights = new double[targetMeans.length][];
    Arrays.setAll(weights, d -> LeaveOneOutRidge.solve(inverse, sums.withTargets[d]));
    return new Fit(alpha, inverse, weights);
  }

  /** Generalised cross-validation (Golub, Heath and Wahba, 1979), which needs only the sums. */
  private double error(Fit fit, Sums sums) {
    double squares = 0;
    for (float[] target : targets) {
      for (float value : target) {
        squares += value * value;
      }
    }
    for (int d = 0; d < fit.weights.length; d++) {
      squares -= dot(fit.weights[d], sums.withTargets[d], SKETCH_SIZE);
      squares -= fit.alpha * dot(fit.weights[d], fit.weights[d], SKETCH_SIZE);
    }
    double freedom = sketches.length - 1 - SKETCH_SIZE;
    for (int k = 0; k < SKETCH_SIZE; k++) {
      freedom += fit.alpha * dot(fit.inverseFactor[k], fit.inverseFactor[k], k + 1);
    }
    return squares / (freedom * freedom);
  }

  /** Without series x, its residual would be larger by 1 / (1 − h), with h = |Wx|² + 1 / n. */
  private float[][] leftOut(Fit fit) {
    Panels factor = new Panels(SKETCH_SIZE, SKETCH_SIZE);
    for (int k = 0; k < SKETCH_SIZE; k++) {
      factor.set(k, 0, floats(fit.inverseFactor[k]), k + 1);
    }
    float[][] scores = scores(fit, IntStream.range(0, sketches.length).toArray());
    workers.forEach(
        (sketches.length + TILE - 1) / TILE,
        panel -> {
          int first = panel * TILE;
          Panels some =
              panelOf(IntStream.range(first, Math.min(sketches.length, first + TILE)).toArray());
          double[] lengths = squaredLengths(factor, some);
          for (int i = 0; i < some.series; i++) {
            double kept = Math.max(1e-3, 1 - lengths[i] - 1.0 / sketches.length);
            for (int d = 0; d < targetMeans.length; d++) {
              double target = targets[first + i][d] + targetMeans[d];
              scores[first + i][d] = (float) (target - (target - scores[first + i][d]) / kept);
            }
          }
        });
    return scores;
  }

  private static double[] squaredLengths(Panels factor, Panels some) {
    double[] lengths = new double[TILE];
    float[] products = new float[TILE * TILE];
    for (int p = 0; p < factor.tiles.length; p++) {
      factor.multiply(p, some, 0, (p + 1) * TILE, products);
      for (int at = 0; at < products.length; at++) {
        lengths[at % TILE] += products[at] * products[at];
      }
    }
    return lengths;
  }

  private float[][] byFold(Sums all, double alpha, Folds folds) {
    float[][] scores = new float[sketches.length][];
    workers.forEach(
        folds.count,
        fold -> {
          int[] kept = folds.kept(fold);
          Sums sums =
              sum(
                  IntStream.range(0, sketches.length)
                      .filter(row -> Arrays.binarySearch(kept, row) < 0)
                      .toArray());
          takeFrom(all.products, sums.products);
          takeFrom(all.withTargets, sums.withTargets);
          int[] judged = folds.judged(fold);
          float[][] ofFold = scores(solve(sums, alpha), judged);
          for (int i = 0; i < judged.length; i++) {
            scores[judged[i]] = ofFold[i];
          }
        });
    return scores;
  }

  /** Replaces a part by the rest of the whole. */
  private static void takeFrom(double[][] whole, double[][] part) {
    for (int i = 0; i < whole.length; i++) {
      for (int j = 0; j < SKETCH_SIZE; j++) {
        part[i][j] = whole[i][j] - part[i][j];
      }
    }
  }

  private float[][] scores(Fit fit, int[] rows) {
    Panels weights = new Panels(targetMeans.length, SKETCH_SIZE);
    for (int d = 0; d < targetMeans.length; d++) {
      weights.set(d, 0, floats(fit.weights[d]), SKETCH_SIZE);
    }
    float[][] scores = new float[rows.length][targetMeans.length];
    float[] products = new float[TILE * TILE];
    for (int first = 0; first < rows.length; first += TILE) {
      Panels some = panelOf(Arrays.copyOfRange(rows, first, Math.min(rows.length, first + TILE)));
      for (int d = 0; d < targetMeans.length; d++) {
        if (d % TILE == 0) {
          weights.multiply(d / TILE, some, 0, SKETCH_SIZE, products);
        }
        for (int i = 0; i < some.series; i++) {
          scores[first + i][d] = (float) (targetMeans[d] + products[d % TILE * TILE + i]);
        }
      }
    }
    return scores;
  }

  private Panels panelOf(int[] rows) {
    workers.checkCancelled();
    Panels panel = new Panels(rows.length, SKETCH_SIZE);
    for (int i = 0; i < rows.length; i++) {
      panel.set(i, 0, sketches[rows[i]], SKETCH_SIZE);
    }
    return panel;
  }

  private static float[] floats(double[] values) {
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) values[i];
    }
    return rounded;
  }
}
