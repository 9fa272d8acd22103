package org.proximityforest.distances.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class KernelCompilationTest {

  /** Stands for code that allocates until it has had so many rounds. */
  private static final class Fake implements Drill {
    private final int roundsNeeded;
    private final long nanosPerProbe;
    int rounds;
    byte[] boxed = {};

    Fake(int roundsNeeded, long nanosPerProbe) {
      this.roundsNeeded = roundsNeeded;
      this.nanosPerProbe = nanosPerProbe;
    }

    @Override
    public void repeat() {
      rounds++;
    }

    @Override
    public int eagerRounds() {
      return 3;
    }

    @Override
    public void probe(int turn) {
      LockSupport.parkNanos(nanosPerProbe);
      if (rounds < roundsNeeded && turn % 2 == 0) {
        boxed = new byte[boxed.length + 1];
      }
    }
  }

  @Test
  void codeIsCompiledOnceItAllocatesNothingHoweverSlowItIs() {
    Fake slow = new Fake(2, 5_000_000);
    Fake late = new Fake(7, 0);

    assertThat(new KernelCompilation().await(List.of(slow, late))).isTrue();

    assertThat(slow.rounds).isEqualTo(2);
    assertThat(late.rounds).isEqualTo(7);
  }

  @Test
  void codeThatGoesOnAllocatingIsRefusedHoweverFastItIs() {
    KernelCompilation brief =
        new KernelCompilation(KernelCompilation::allocatedByThread, Duration.ofMillis(100));

    assertThat(brief.await(List.of(new Fake(0, 0), new Fake(Integer.MAX_VALUE, 0)))).isFalse();
  }

  @Test
  void whereBytesAreNotCountedCodeIsTrustedAfterManyRounds() {
    Fake code = new Fake(100, 0);

    assertThat(
            new KernelCompilation(() -> KernelCompilation.UNCOUNTED, Duration.ofHours(1))
                .await(List.of(code)))
        .isTrue();

    assertThat(code.rounds).isGreaterThan(100);
  }
}
