package org.proximityforest.forest.internal.hybrid.views;

import java.util.Locale;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;

/**
 * Times one view's linear algebra against the two ways to have a library do it. See
 * docs/internals/benchmarks.md.
 */
public final class RidgeBenchmark {
  /** A view tries about so many penalties. An eigendecomposition serves them all. */
  private static final int ALPHAS = 3;

  private RidgeBenchmark() {}

  public static void main(String[] args) {
    Workers workers = Workers.of(Execution.onThreads(1));
    for (int series : new int[] {375, 1024}) {
      DMatrixRMaj features =
          RandomMatrices_DDRM.rectangle(2 * series, series, -1, 1, new Random(1));
      DMatrixRMaj gram = CommonOps_DDRM.multTransA(features, features, null);
      double[][] rows = gram.get2DData();
      double[][] targets = {new Random(2).doubles(series).toArray()};
      double ours =
          ALPHAS
              * fastest(
                  () -> {
                    var unused = new LeaveOneOutRidge(rows, targets, 1, workers);
                  });
      double inverse = ALPHAS * fastest(() -> CommonOps_DDRM.invertSPD(gram, gram.createLike()));
      double eigen =
          fastest(() -> DecompositionFactory_DDRM.eig(series, true, true).decompose(gram.copy()));
      System.out.printf(
          Locale.ROOT,
          "%d series: ours %.3f s; EJML's Cholesky inverse %.1f times that, its eigendecomposition %.1f times%n",
          series,
          ours,
          inverse / ours,
          eigen / ours);
    }
  }

  private static double fastest(Runnable work) {
    long fastest = Long.MAX_VALUE;
    for (int run = 0; run < 4; run++) {
      long start = System.nanoTime();
      work.run();
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return fastest / 1e9;
  }
}
