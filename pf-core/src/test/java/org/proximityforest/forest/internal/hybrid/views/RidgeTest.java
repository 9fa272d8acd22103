package org.proximityforest.forest.internal.hybrid.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;

class RidgeTest {
  private final Workers workers = Workers.of(Execution.onThreads(1));

  @ParameterizedTest
  @CsvSource({"2, 3, 1", "7, 20, 0.01", "18, 4, 0.1", "23, 23, 10"})
  void theClosedFormEqualsRealRefits(int series, int features, double alpha) {
    Random random = new Random(series);
    double[][] x = new double[series][];
    Arrays.setAll(x, i -> random.doubles(features).toArray());
    double[][] targets = {random.doubles(series).toArray(), random.doubles(series).toArray()};
    double[][] gram = new double[series][series];
    for (int i = 0; i < series; i++) {
      for (int j = i; j < series; j++) {
        gram[i][j] = dot(x[i], x[j]);
      }
    }
    LeaveOneOutRidge ridge = new LeaveOneOutRidge(gram, targets, alpha, workers);
    for (int t = 0; t < targets.length; t++) {
      double[] whole = refit(x, targets[t], alpha, -1);
      assertThat(ridge.intercepts[t]).isCloseTo(whole[features], within(1e-8));
      for (int i = 0; i < series; i++) {
        double[] without = refit(x, targets[t], alpha, i);
        assertThat(ridge.leftOut[t][i])
            .isCloseTo(dot(x[i], without) + without[features], within(1e-8));
        double[] row = x[i];
        assertThat(
                dot(
                    ridge.duals[t],
                    Arrays.stream(x).mapToDouble(other -> dot(other, row)).toArray()))
            .isCloseTo(dot(row, whole), within(1e-8));
      }
    }
  }

  private FittedView fit(Panels panels, int[] classOf, ClassCodes codes) {
    ViewData.Part part = new ViewData.Part(0, panels, panels.gram(workers));
    return new RidgeFitter(
            new ViewData(List.of(part), classOf, null, Folds.NONE, codes),
            RidgeFitter.Precision.SINGLE,
            workers)
        .fit();
  }

  @Test
  void scoresByFoldEqualRealRefits() {
    Random random = new Random(1);
    double[][] x = new double[13][];
    Arrays.setAll(x, i -> random.doubles(5).toArray());
    double[] y = random.doubles(x.length).toArray();
    double[][] gram = new double[x.length][];
    Arrays.setAll(
        gram,
        i -> IntStream.range(0, x.length).mapToDouble(j -> j < i ? 0 : dot(x[i], x[j])).toArray());
    Folds folds = Folds.random(x.length, RandomStream.of(1));
    float[][] scores = FoldRidge.scores(gram, new double[][] {y}, 0.1, folds, workers);
    for (int i = 0; i < x.length; i++) {
      int[] kept = folds.kept(folds.foldOf(i));
      double[] weights =
          refit(
              Arrays.stream(kept).mapToObj(k -> x[k]).toArray(double[][]::new),
              Arrays.stream(kept).mapToDouble(k -> y[k]).toArray(),
              0.1,
              -1);
      assertThat(scores[i][0]).isCloseTo((float) (dot(x[i], weights) + weights[5]), within(1e-5f));
    }
  }

  /** Returns the weights and then the intercept, from the normal equations. */
  private static double[] refit(double[][] x, double[] y, double alpha, int leftOut) {
    int features = x[0].length;
    DMatrixRMaj normal = new DMatrixRMaj(features + 1, features + 1);
    DMatrixRMaj right = new DMatrixRMaj(features + 1, 1);
    for (int a = 0; a <= features; a++) {
      normal.set(a, a, a < features ? alpha : 0);
      for (int i = 0; i < x.length; i++) {
        double value = i == leftOut ? 0 : a < features ? x[i][a] : 1;
        right.add(a, 0, value * y[i]);
        for (int b = 0; b <= features; b++) {
          normal.add(a, b, value * (b < features ? x[i][b] : 1));
        }
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(features + 1, 1);
    assertThat(CommonOps_DDRM.solve(normal, right, solution)).isTrue();
    return solution.data;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  @Test
  void heldOutScoresDoNotGiveAwayTheLabels() {
    // Features that say nothing of any other series: each has one of its own.
    int series = 20;
    Panels panels = new Panels(series, series);
    IntStream.range(0, series).forEach(i -> panels.set(i, i, new float[] {1}, 1));
    int[] classOf = IntStream.range(0, series).map(i -> i / 10).toArray();
    float[][] heldOut = fit(panels, classOf, new ClassCodes(2)).heldOut();
    assertThat(heldOut[0][0]).isCloseTo(heldOut[series - 1][0], within(1e-6f));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 37, 70})
  void theWeightsScoreEachTrainingSeriesAsItsClass(int classes) {
    Random random = new Random(1);
    Panels panels = new Panels(classes * 2, 301);
    int[] classOf = IntStream.range(0, panels.series).map(i -> i / 2).toArray();
    float[] values = new float[panels.features];
    for (int i = 0; i < panels.series; i++) {
      for (int f = 0; f < values.length; f++) {
        values[f] = (i % 2) * values[f] + (float) random.nextGaussian() / (1 + 9 * (i % 2));
      }
      panels.set(i, 0, values, values.length);
    }
    ClassCodes codes = new ClassCodes(classes);
    View view = fit(panels, classOf, codes).view();
    for (int i = 0; i < panels.series; i++) {
      float[] tile = new float[ClassCodes.MAX_DIMENSIONS * TILE];
      view.addScores(0, panels.tiles[i / TILE], TILE, KernelChoice.current(), tile);
      for (int dimension = 0; dimension < codes.dimensions; dimension++) {
        assertThat(view.intercept(dimension) + tile[dimension * TILE + i % TILE])
            .isCloseTo(codes.get(classOf[i], dimension), within(0.2f));
      }
    }
  }
}
