package org.proximityforest.forest.internal.hybrid.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class KernelProbeTest {
  private static final long MINUTE = 60_000_000_000L;

  /**
   * Returns a clock that leaps by a second at each look until a time, and then stands nearly still.
   */
  private static LongSupplier slowUntil(long nanos) {
    AtomicLong now = new AtomicLong();
    return () -> now.addAndGet(now.get() < nanos ? MINUTE / 60 : 1);
  }

  @Test
  void itGoesOnForAsLongAsKernelsAreWanted() {
    assertThat(
            new KernelProbe(new ScalarFeatureKernels(), slowUntil(9 * MINUTE))
                .awaitCompiled(() -> true))
        .isTrue();
    assertThat(
            new KernelProbe(new ScalarFeatureKernels(), slowUntil(9 * MINUTE))
                .awaitCompiled(() -> false))
        .isFalse();
  }

  @Test
  void slowFirstCallsDoNotHideACompiledKernel() {
    AtomicLong looks = new AtomicLong();
    AtomicLong now = new AtomicLong();
    // The first timing of each kernel takes a second.
    LongSupplier coldAtFirst =
        () -> now.addAndGet(looks.incrementAndGet() % 4 == 3 ? MINUTE / 60 : 1);
    assertThat(new KernelProbe(new ScalarFeatureKernels(), coldAtFirst).awaitCompiled(() -> false))
        .isTrue();
    assertThat(looks).hasValue(1 + 5 * 4);
  }
}
