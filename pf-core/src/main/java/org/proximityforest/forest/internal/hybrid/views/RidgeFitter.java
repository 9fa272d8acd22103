package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;

/** Fits a linear view by ridge regression, with the penalty that does best under leave-one-out. */
final class RidgeFitter {
  /** The bits in which features are multiplied, which set how small a penalty can be. */
  enum Precision {
    SINGLE,
    DOUBLE
  }

  /** The penalties, for a Gram matrix whose mean diagonal is 1. */
  private static final double[] ALPHAS = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 100};

  /** The positions of the least and the greatest penalty to try, and of the first. */
  private record Search(int least, int first, int greatest) {
    static final Search CLASSES = new Search(5, 6, 8);
    static final Search NUMBERS = new Search(3, 6, 9);
    static final Search PRECISE = new Search(0, 4, 9);
  }

  private final boolean precise;
  private final boolean regression;
  private final Search search;
  private final List<ViewData.Part> parts;
  private final Folds folds;
  private final int[] classOf;
  private final Workers workers;

  /** What each part's Gram matrix is multiplied by, so that all weigh the same. */
  private final double[] factors;

  /** By dimension, then series. */
  private final double[][] targets;

  RidgeFitter(ViewData data, Precision precision, Workers workers) {
    this.workers = workers;
    parts = data.parts();
    folds = data.folds();
    classOf = data.classOf();
    targets = data.targets();
    precise = precision == Precision.DOUBLE;
    regression = data.numbers() != null;
    search = precise ? Search.PRECISE : regression ? Search.NUMBERS : Search.CLASSES;
    int varying = 0;
    for (ViewData.Part part : parts) {
      varying += variance(part) > 0 ? 1 : 0;
    }
    factors = new double[parts.size()];
    for (int p = 0; p < factors.length; p++) {
      double variance = variance(parts.get(p));
      factors[p] = variance > 0 ? 1 / (varying * variance) : 0;
    }
  }

  private double variance(ViewData.Part part) {
    if (precise) {
      return part.panels().meanSquare();
    }
    double trace = 0;
    for (int i = 0; i < part.gram().length; i++) {
      trace += part.gram()[i][i];
    }
    return trace / part.gram().length;
  }

  FittedView fit() {
    int series = targets[0].length;
    int[] blocks = new int[parts.size()];
    float[][] weights = new float[parts.size()][];
    float[] intercepts = new float[targets.length];
    boolean varies = false;
    for (int p = 0; p < blocks.length; p++) {
      blocks[p] = parts.get(p).block();
      weights[p] = new float[parts.get(p).panels().features * targets.length + LinearView.SPARE];
      varies |= factors[p] > 0;
    }
    LinearView view = new LinearView(blocks, weights, intercepts);
    // Without any variance all scores stay 0. Those of a fit would be rounding, which follows the
    // labels.
    if (!varies) {
      float[][] zeros = new float[series][targets.length];
      return new FittedView(view, zeros, zeros);
    }
    double[][] gram = gram(series);
    LeaveOneOutRidge ridge = bestRidge(gram);
    for (int dimension = 0; dimension < targets.length; dimension++) {
      intercepts[dimension] = (float) ridge.intercepts[dimension];
    }
    for (int p = 0; p < blocks.length; p++) {
      if (precise) {
        weighPrecisely(parts.get(p).panels(), ridge.duals[0], factors[p], weights[p]);
      } else {
        weigh(parts.get(p).panels(), dualsByPanel(ridge.duals, factors[p]), weights[p]);
      }
    }
    float[][] heldOut = heldOut(ridge);
    return new FittedView(
        view, heldOut, folds.count == 0 && !regression ? heldOut : unseen(gram, ridge));
  }

  /** Returns the scores of fits without each series' fold or, if there are no folds, without it. */
  private float[][] unseen(double[][] gram, LeaveOneOutRidge ridge) {
    if (folds.count > 0) {
      return FoldRidge.scores(gram, targets, ridge.alpha, folds, workers);
    }
    float[][] scores = new float[gram.length][];
    Arrays.setAll(scores, i -> new float[] {(float) ridge.leftOut[0][i]});
    return scores;
  }

  private double[][] gram(int series) {
    double[][] gram = new double[series][series];
    for (int p = 0; p < factors.length; p++) {
      if (precise) {
        parts.get(p).panels().addGram(factors[p], gram, workers);
      }
      for (int i = 0; !precise && i < series; i++) {
        addTimes(gram[i], parts.get(p).gram()[i], factors[p], i);
      }
    }
    return gram;
  }

  private static void addTimes(double[] sums, float[] values, double factor, int from) {
    for (int j = from; j < sums.length; j++) {
      sums[j] += factor * values[j];
    }
  }

  /** Walks up or down the penalties for as long as the error falls. */
  private LeaveOneOutRidge bestRidge(double[][] gram) {
    LeaveOneOutRidge best = new LeaveOneOutRidge(gram, targets, ALPHAS[search.first], workers);
    double least = error(gram, best);
    int chosen = search.first;
    for (int step = 1; step >= -1 && chosen == search.first; step -= 2) {
      for (int a = search.first + step; a >= search.least && a <= search.greatest; a += step) {
        LeaveOneOutRidge next = new LeaveOneOutRidge(gram, targets, ALPHAS[a], workers);
        double error = error(gram, next);
        if (!(error < least)) {
          break;
        }
        best = next;
        least = error;
        chosen = a;
      }
    }
    return best;
  }

  /**
   * A regression goes by any folds: relatives share their numbers, which a small penalty would
   * learn by heart.
   */
  private double error(double[][] gram, LeaveOneOutRidge ridge) {
    if (!regression) {
      return errorOfClasses(ridge);
    }
    float[][] scores = unseen(gram, ridge);
    double squares = 0;
    for (int i = 0; i < scores.length; i++) {
      squares += (targets[0][i] - scores[i][0]) * (targets[0][i] - scores[i][0]);
    }
    return squares;
  }

  /** Passes over a series that is alone in its class: no fit without it could get it right. */
  private double errorOfClasses(LeaveOneOutRidge ridge) {
    double squares = 0;
    for (int i = 0; i < classOf.length; i++) {
      boolean hasClassmate =
          (i > 0 && classOf[i - 1] == classOf[i])
              || (i + 1 < classOf.length && classOf[i + 1] == classOf[i]);
      for (int dimension = 0; hasClassmate && dimension < targets.length; dimension++) {
        double residual = targets[dimension][i] - ridge.leftOut[dimension][i];
        squares += residual * residual;
      }
    }
    return squares;
  }

  /** Turns the dual weights into weights of the features, a tile of features at a time. */
  private void weigh(Panels panels, float[][] duals, float[] weights) {
    int dimensions = targets.length;
    float[] transposed = new float[TILE * TILE];
    float[] sums = new float[FeatureKernels.roomFor(dimensions) * TILE];
    for (int first = 0; first < panels.features; first += TILE) {
      int count = Math.min(TILE, panels.features - first);
      for (int panel = 0; panel != duals.length; panel++) {
        panels.transpose(panel, first, count, transposed);
        KernelChoice.current()
            .multiply(
                duals[panel],
                0,
                dimensions,
                dimensions,
                panels.width(panel),
                transposed,
                0,
                sums,
                0,
                panel > 0);
      }
      for (int at = 0; at != count * dimensions; at++) {
        weights[first * dimensions + at] = sums[at % dimensions * TILE + at / dimensions];
      }
    }
  }

  /** Under a small penalty the dual weights are huge, and all but cancel. */
  private static void weighPrecisely(
      Panels panels, double[] duals, double factor, float[] weights) {
    for (int feature = 0; feature < panels.features; feature++) {
      double sum = 0;
      for (int i = 0; i < duals.length; i++) {
        sum += duals[i] * panels.get(i, feature);
      }
      weights[feature] = (float) (factor * sum);
    }
  }

  /** Returns the dual weights times a factor: for each panel, by series and then dimension. */
  private static float[][] dualsByPanel(double[][] duals, double factor) {
    int series = duals[0].length;
    float[][] byPanel =
        new float[(series + TILE - 1) / TILE][TILE * duals.length + LinearView.SPARE];
    for (int dimension = 0; dimension != duals.length; dimension++) {
      for (int i = 0; i != series; i++) {
        byPanel[i / TILE][i % TILE * duals.length + dimension] =
            (float) (factor * duals[dimension][i]);
      }
    }
    return byPanel;
  }

  /**
   * Leaving a series out makes its class rarer, and so lowers its own score. A split does not care
   * which way scores differ, and would take that for a sign of the class. So it is put back.
   */
  private float[][] heldOut(LeaveOneOutRidge ridge) {
    int series = targets[0].length;
    float[][] scores = new float[series][targets.length];
    for (int dimension = 0; dimension < targets.length; dimension++) {
      double mean = 0;
      for (double target : targets[dimension]) {
        mean += target / series;
      }
      for (int i = 0; i < series; i++) {
        scores[i][dimension] =
            (float) (ridge.leftOut[dimension][i] + (targets[dimension][i] - mean) / (series - 1));
      }
    }
    return scores;
  }
}
