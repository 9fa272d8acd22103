package org.proximityforest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CylinderBellFunnelTest {
  private static final int SAMPLES = 4000;

  /** Returns the values at one step, counted from 1, of many series of one class. */
  private static double[] sample(int length, int first, int step) {
    CylinderBellFunnel generator = CylinderBellFunnel.of(length, 1);
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> generator.series(first + 3L * i).values(0)[step - 1])
        .toArray();
  }

  // Step 40 of 128 is inside every shape, on average E[40 - a] * E[1 / (b - a)] = 0.275 along it.
  @ParameterizedTest
  @CsvSource({
    "128, 40, 0, cylinder, 6",
    "128, 40, 1, bell, 1.65",
    "128, 40, 2, funnel, 4.35",
    "32, 10, 1, bell, 1.65",
    "128, 15, 0, cylinder, 0"
  })
  void meansFollowTheFormula(int length, int step, int index, String label, double mean) {
    assertThat(CylinderBellFunnel.of(length, 1).label(index)).isEqualTo(label);
    assertThat(Arrays.stream(sample(length, index, step)).average().orElseThrow())
        .isCloseTo(mean, within(0.1));
  }

  @Test
  void theNoiseIsStandardNormal() {
    double[] noise = sample(32, 0, 2);
    assertThat(Arrays.stream(noise).map(x -> x * x).sum() / SAMPLES).isCloseTo(1, within(0.1));
    assertThat((double) Arrays.stream(noise).filter(x -> Math.abs(x) < 1).count() / SAMPLES)
        .isCloseTo(0.683, within(0.03));
  }

  @Test
  void theSequenceNeverChanges() {
    assertThat(CylinderBellFunnel.of(4, 0).series(1).values(0))
        .containsExactly(new double[] {1.45606, 3.36620, 6.32630, -1.50603}, within(1e-5));
  }

  @Test
  void seedsShareNoSeries() {
    assertThat(CylinderBellFunnel.of(8, 1).dataset(50).series())
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(CylinderBellFunnel.of(8, 2).dataset(50).series());
  }
}
