package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;

/** Scores each series by a ridge that is fitted without its fold. */
final class FoldRidge {
  private FoldRidge() {}

  /**
   * Returns the scores by series, then dimension. They are 0 where a fold leaves nothing to fit.
   *
   * @param gram row i holds the columns from i on
   * @param targets by dimension, then series
   */
  static float[][] scores(
      double[][] gram, double[][] targets, double alpha, Folds folds, Workers workers) {
    float[][] scores = new float[gram.length][targets.length];
    workers.forEach(
        folds.count,
        fold -> {
          int[] kept = folds.kept(fold);
          if (kept.length > 0) {
            LeaveOneOutRidge ridge = fit(gram, targets, kept, alpha, workers);
            for (int i : folds.judged(fold)) {
              score(ridge, products(gram, i, kept), scores[i]);
            }
          }
        });
    return scores;
  }

  private static LeaveOneOutRidge fit(
      double[][] gram, double[][] targets, int[] kept, double alpha, Workers workers) {
    double[][] keptGram = new double[kept.length][];
    Arrays.setAll(keptGram, i -> select(gram[kept[i]], kept));
    double[][] keptTargets = new double[targets.length][];
    Arrays.setAll(keptTargets, dimension -> select(targets[dimension], kept));
    return new LeaveOneOutRidge(keptGram, keptTargets, alpha, workers);
  }

  private static double[] select(double[] values, int[] positions) {
    double[] selected = new double[positions.length];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = values[positions[i]];
    }
    return selected;
  }

  private static double[] products(double[][] gram, int series, int[] others) {
    double[] products = new double[others.length];
    for (int i = 0; i < others.length; i++) {
      products[i] = gram[Math.min(series, others[i])][Math.max(series, others[i])];
    }
    return products;
  }

  private static void score(LeaveOneOutRidge ridge, double[] products, float[] scores) {
    for (int dimension = 0; dimension < scores.length; dimension++) {
      scores[dimension] =
          (float)
              (ridge.intercepts[dimension]
                  + LeaveOneOutRidge.dot(ridge.duals[dimension], products, products.length));
    }
  }
}
