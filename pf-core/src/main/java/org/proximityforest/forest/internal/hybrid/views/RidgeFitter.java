package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;

/** Fits a linear view by ridge regression, with the penalty that does best under leave-one-out. */
final class RidgeFitter {
  /** The penalties tried, for a Gram matrix whose mean diagonal is 1. */
  private static final double[] ALPHAS = {0.01, 0.1, 1, 10};

  private static final int FIRST_TRIED = 1;

  private final List<ViewData.Part> parts;
  private final Folds folds;
  private final int[] classOf;
  private final Workers workers;

  /** What each part's Gram matrix is multiplied by, so that all weigh the same. */
  private final double[] factors;

  /** By dimension, then series. */
  private final double[][] targets;

  RidgeFitter(ViewData data, Workers workers) {
    this.workers = workers;
    parts = data.parts();
    folds = data.folds();
    classOf = data.classOf();
    ClassCodes codes = data.codes();
    targets = new double[codes.dimensions][classOf.length];
    for (int dimension = 0; dimension < targets.length; dimension++) {
      for (int i = 0; i < classOf.length; i++) {
        targets[dimension][i] = codes.get(classOf[i], dimension);
      }
    }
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

  private static double variance(ViewData.Part part) {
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
      weigh(parts.get(p).panels(), dualsByPanel(ridge.duals, factors[p]), weights[p]);
    }
    float[][] heldOut = heldOut(ridge);
    return new FittedView(
        view,
        heldOut,
        folds.count == 0 ? heldOut : FoldRidge.scores(gram, targets, ridge.alpha, folds, workers));
  }

  private double[][] gram(int series) {
    double[][] gram = new double[series][series];
    for (int i = 0; i < series; i++) {
      for (int p = 0; p < factors.length; p++) {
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
    LeaveOneOutRidge best = new LeaveOneOutRidge(gram, targets, ALPHAS[FIRST_TRIED], workers);
    int chosen = FIRST_TRIED;
    for (int step = 1; step >= -1 && chosen == FIRST_TRIED; step -= 2) {
      for (int a = FIRST_TRIED + step; a >= 0 && a < ALPHAS.length; a += step) {
        LeaveOneOutRidge next = new LeaveOneOutRidge(gram, targets, ALPHAS[a], workers);
        if (!(error(next) < error(best))) {
          break;
        }
        best = next;
        chosen = a;
      }
    }
    return best;
  }

  /** Passes over a series that is alone in its class: no fit without it could get it right. */
  private double error(LeaveOneOutRidge ridge) {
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
