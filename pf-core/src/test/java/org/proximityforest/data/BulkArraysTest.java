package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.DoubleBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.Classifiers;
import org.proximityforest.distances.Distances;
import org.proximityforest.model.Execution;
import org.proximityforest.neighbour.DistanceMatrix;

class BulkArraysTest {
  private static final double NAN = Double.NaN;

  @Test
  void arraysAndBuffersGiveTheSeriesThatAFileWould() {
    List<Series> expected =
        List.of(
            Series.ofChannels(new double[] {1, NAN}, new double[] {NAN, 4}),
            Series.ofChannels(new double[] {5}, new double[] {7}));
    assertThat(Series.listOf(new double[][][] {{{1, NAN}, {NAN, 4}}, {{5, NAN}, {7, NAN}}}))
        .isEqualTo(expected);
    assertThat(
            Series.listOf(DoubleBuffer.wrap(new double[] {1, NAN, NAN, 4, 5, NAN, 7, NAN}), 2, 2))
        .isEqualTo(expected);
    assertThatThrownBy(() -> Series.listOf(DoubleBuffer.allocate(5), 2, 2))
        .hasMessageContaining("5 values");
    assertThatThrownBy(
            () -> Series.listOf(DoubleBuffer.wrap(new double[] {Double.POSITIVE_INFINITY}), 1, 1))
        .hasMessageContaining("Infinity");
  }

  @Test
  void probabilitiesAndDistancesComeAsMatrices() {
    Dataset data = Dataset.of(new double[][] {{0, 0}, {3, 4}}, "b", "a");
    assertThat(
            Classifiers.trainer("nn-ed")
                .fit(data)
                .probabilities(data.series(), Execution.onThreads(1)))
        .isDeepEqualTo(new double[][] {{0, 1}, {1, 0}});
    assertThat(
            DistanceMatrix.of(
                Distances.direct(2),
                data.series(),
                List.of(Series.of(3, 5)),
                Execution.onThreads(2)))
        .isDeepEqualTo(new double[][] {{34}, {1}});
  }
}
