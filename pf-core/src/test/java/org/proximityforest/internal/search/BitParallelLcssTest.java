package org.proximityforest.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;

class BitParallelLcssTest {
  private static final int[] LENGTHS = {1, 2, 63, 64, 65, 127, 128, 129, 200, 310};
  private static final int[] WINDOWS = {0, 1, 5, 63, 64, 70, 130, Measure.NO_WINDOW};

  private final Random random = new Random(1);
  private final Workspace workspace = new Workspace(VectorMode.OFF);
  private final Workers workers = Workers.of(Execution.onThreads(1));

  @ParameterizedTest
  @CsvSource({"1, 0", "1e-300, 0", "5e-324, 0", "1e150, 0", "1e-7, 1e8", "1, 1e16", "0, 3"})
  void agreesWithTheKernelAtAnyScale(double scale, double offset) {
    for (int trial = 0; trial < 150; trial++) {
      // Tenths of values and of ε put many differences at ε, or a rounding away from it.
      double epsilon = scale * (trial % 2 == 0 ? random.nextInt(12) / 10.0 : random.nextDouble());
      int length = random.nextBoolean() ? pick(LENGTHS) : 0;
      int channels = 1 + random.nextInt(2);
      Signal[] signals = new Signal[6];
      Arrays.setAll(
          signals, i -> signal(channels, length > 0 ? length : pick(LENGTHS), scale, offset));
      assertAgrees(Measure.lcss(epsilon, pick(WINDOWS)), signals);
    }
  }

  @Test
  void agreesWithTheKernelOnTheLongestSeries() {
    Signal[] signals = new Signal[4];
    Arrays.setAll(signals, i -> signal(1, 4_096, 1, 0));
    Measure measure = Measure.lcss(0.3, 500);
    assertThat(BitParallelLcss.suits(measure, signals)).isTrue();
    assertThat(BitParallelLcss.suits(measure, new Signal[] {signal(1, 4_097, 1, 0)})).isFalse();
    assertAgrees(measure, signals);
  }

  private void assertAgrees(Measure measure, Signal[] signals) {
    Signal[] queries = Arrays.copyOf(signals, 3);
    Signal[] references = Arrays.copyOfRange(signals, 2, signals.length);
    int[] channels = Arrays.copyOf(new int[] {0, 1}, signals[0].channels());
    double[] found =
        BitParallelLcss.between(
            new Metric.Elastic(measure, false, channels), queries, references, workers);
    for (int q = 0; q < queries.length; q++) {
      double best = Double.POSITIVE_INFINITY;
      for (int r = 0; r < references.length; r++) {
        double expected = byKernel(measure, queries[q], references[r]);
        best = Math.min(best, expected);
        assertThat(found[q * references.length + r])
            .as("%s", measure)
            .isEqualTo(expected == best ? expected : Double.POSITIVE_INFINITY);
      }
    }
  }

  private double byKernel(Measure measure, Signal x, Signal y) {
    double sum = 0;
    for (int channel = 0; channel < x.channels(); channel++) {
      Batch batch = workspace.scalar(measure);
      batch.set(0, x.channel(channel), y.channel(channel), Double.POSITIVE_INFINITY);
      batch.run(1);
      sum += batch.lower(0);
    }
    return sum;
  }

  private Signal signal(int channels, int length, double scale, double offset) {
    double steps = random.nextBoolean() ? 10 : 1e9;
    double[][] values = new double[channels][];
    Arrays.setAll(
        values,
        c ->
            random
                .doubles(length, -2, 2)
                .map(value -> Math.rint(value * steps) / steps * scale + offset)
                .toArray());
    return new Signal(values);
  }

  private int pick(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
