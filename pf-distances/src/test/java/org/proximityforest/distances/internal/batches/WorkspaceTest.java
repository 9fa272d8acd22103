package org.proximityforest.distances.internal.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.kernels.Kernel;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.kernels.VectorKernel;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.VectorSupport;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/** The default mode. A compiled kernel stays so, which is why tests bring their own. */
class WorkspaceTest {
  private static final double[] X = new Random(1).doubles(50).toArray();
  private static final double[] Y = new Random(2).doubles(50).toArray();

  @Test
  void aLongJobMovesToTheVectorKernelWithTheSameResult() {
    assumeTrue(Lanes.DOUBLE.fitIn(VectorSupport.bits()));
    Measure measure = Measure.wdtw(1, 0.1);
    JobControl job = new JobControl(() -> false);
    job.expect(1e9, Integer.MAX_VALUE);
    VectorKernel<Kernel> kernel = VectorKernel.of(Lanes.DOUBLE, Kind.WDTW, Exponent.ONE);
    try (Workspace workspace = new Workspace(VectorMode.AUTO, (lanes, any) -> kernel, job)) {
      Batch first = workspace.screen(measure, Extent.of(X, Y));
      assertThat(first.lanes()).as("with no time to wait").isOne();
      double scalar = distance(first);
      assertThat(kernel.awaitSettled(Long.MAX_VALUE)).isTrue();
      Batch later = workspace.screen(measure, Extent.of(X, Y));
      assertThat(later.lanes()).isGreaterThan(1);
      assertThat(distance(later)).isEqualTo(scalar);
    }
  }

  @Test
  void aLongJobHasAKernelCompiledBeforeItAsksForABatch() {
    assumeTrue(Lanes.FLOAT.fitIn(VectorSupport.bits()));
    Measure measure = Measure.msm(1);
    JobControl job = new JobControl(() -> false);
    job.expect(1e9, 1);
    VectorKernel<Kernel> kernel = VectorKernel.of(Lanes.FLOAT, Kind.MSM, Exponent.ONE);
    try (Workspace workspace = new Workspace(VectorMode.AUTO, (lanes, any) -> kernel, job)) {
      workspace.expectScreen(measure, Extent.of(X));
    }

    assertThat(kernel.claim()).isFalse();
    assertThat(kernel.awaitSettled(Long.MAX_VALUE)).isTrue();
    assertThat(kernel.ifCompiled()).isNotNull();
  }

  @Test
  void aWorkspaceIsKeptForTheNextCallUnlessItIsLarge() {
    Workspace small = Workspace.borrow(JobControl.OF_CALLER);
    small.close();
    try (Workspace again = Workspace.borrow(JobControl.OF_CALLER)) {
      assertThat(again).isSameAs(small);
      Batch batch = again.scalar(Measure.dtw(2, 0));
      batch.set(0, new double[200_000], new double[200_000], 1);
      batch.run(1);
    }
    try (Workspace next = Workspace.borrow(JobControl.OF_CALLER)) {
      assertThat(next).isNotSameAs(small);
    }
  }

  private static double distance(Batch batch) {
    batch.set(0, X, Y, Double.POSITIVE_INFINITY);
    batch.run(1);
    return batch.lower(0);
  }
}
