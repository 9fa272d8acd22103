package org.proximityforest.distances.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.testing.Allocation;

class VectorKernelTest {
  private static final int COLUMNS = 64;
  private static final int CALLS = 100;

  static List<Arguments> kernels() {
    List<Arguments> kernels = new ArrayList<>();
    for (Lanes lanes : Lanes.values()) {
      for (Kind kind : Kind.values()) {
        for (Exponent exponent : Exponent.values()) {
          // Some exact kernels are too long for the ballast to protect them.
          if (lanes.hasKernel(kind, exponent) && (lanes != Lanes.DOUBLE || !Kernel.BALLAST)) {
            kernels.add(Arguments.of(lanes, kind, exponent));
          }
        }
      }
    }
    return kernels;
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aCompiledKernelAllocatesNothing(Lanes lanes, Kind kind, Exponent exponent) {
    assumeTrue(lanes.fitIn(VectorSupport.bits()), VectorSupport.describe());
    Kernel kernel = lanes.newKernel(kind, exponent);
    Grid grid = lanes.newGrid();
    grid.reserve(COLUMNS);
    Runnable strips =
        () -> {
          for (int call = 0; call < CALLS; call++) {
            kernel.advance(grid, 1, 1, COLUMNS);
          }
        };
    long bytes = Long.MAX_VALUE;
    // Longer strips than its warm-up's may have the kernel compiled once more.
    for (int attempt = 0; attempt < 4 && bytes >= CALLS; attempt++) {
      assertThat(new KernelCompilation().await(List.of(new GridDrill(kernel, grid)))).isTrue();
      bytes = Allocation.of(strips);
    }
    assertThat(bytes).isLessThan(CALLS);
  }

  @Test
  void aKernelThatWasLateIsReportedAndTriedAgain() {
    assumeTrue(VectorSupport.bits() > 0, VectorSupport.describe());
    VectorKernel<Kernel> kernel = VectorKernel.of(Lanes.FLOAT, Kind.DTW, Exponent.of(2));
    assertThat(kernel.claim()).isTrue();
    kernel.compile(new KernelCompilation(new AtomicLong()::incrementAndGet, Duration.ZERO));
    assertThat(kernel.ifCompiled()).isNull();
    assertThat(VectorSupport.describe()).contains("some distances are scalar");

    kernel.noteScalarWork(VectorKernel.CELLS_BEFORE_RETRY - 1);
    assertThat(kernel.claim()).isFalse();
    kernel.noteScalarWork(1);
    assertThat(kernel.claim()).isTrue();
    kernel.noteScalarWork(VectorKernel.CELLS_BEFORE_RETRY);
    assertThat(kernel.claim()).as("one attempt at a time").isFalse();

    kernel.compile();
    assertThat(kernel.ifCompiled()).isNotNull();
    assertThat(VectorSupport.describe()).doesNotContain("scalar");
  }

  @Test
  void waitingForTheCompilerIsOneJobsAffairAndCanBeCancelled() {
    JobControl cancelled = new JobControl(() -> true);
    cancelled.expect(1e12, 1);
    VectorKernel<Kernel> neverCompiled = VectorKernel.of(Lanes.DOUBLE, Kind.DTW, Exponent.ONE);
    assertThat(neverCompiled.claim()).isTrue();
    WarmUp.noteDemand(neverCompiled, 1, new JobControl(() -> true), true);
    assertThatThrownBy(() -> WarmUp.noteDemand(neverCompiled, 1, cancelled, true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void onlyAJobThatWaitsGetsTheKernelThatItAsksFor() {
    VectorKernel<String> kernel = new VectorKernel<>("words", () -> "ready", code -> List.of());
    assertThat(kernel.claim()).isTrue();
    kernel.compile();
    JobControl job = new JobControl(() -> false);
    job.expect(1e12, 1);
    assertThat(WarmUp.noteDemand(kernel, 1, job, true)).isEqualTo("ready");
    job.expect(1e9, Integer.MAX_VALUE);
    assertThat(WarmUp.noteDemand(kernel, 1, job, true)).isNull();
  }
}
