package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.proximityforest.model.Execution;

class CpuMeterTest {
  private static void use50Millis() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long end = threads.getCurrentThreadCpuTime() + 50_000_000;
    while (threads.getCurrentThreadCpuTime() < end) {
      Thread.onSpinWait();
    }
  }

  @Test
  void addsAHelpersTimeToTheCallersOnce() {
    CpuMeter meter = new CpuMeter();
    Execution watched = meter.watch(Execution.onThreads(2));

    use50Millis();
    CompletableFuture.runAsync(CpuMeterTest::use50Millis, watched.executor()).join();

    long first = meter.lapMillis();
    assertThat(first).isGreaterThanOrEqualTo(100);
    assertThat(meter.lapMillis()).isLessThan(first);
  }
}
