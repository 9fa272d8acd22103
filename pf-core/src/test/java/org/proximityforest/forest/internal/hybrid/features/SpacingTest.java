package org.proximityforest.forest.internal.hybrid.features;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacingTest {
  @ParameterizedTest
  @CsvSource({
    "VALUES, 1, 1000, 1",
    "VALUES, 2, 1000, 1",
    "VALUES, 3, 1000, 2",
    "SMOOTH, 7, 1000, 5",
    "SMOOTH, 10, 1000, 3",
    "SMOOTH, 7, 150, 3",
    "VALUES, 7, 99, 1",
    "DIFFERENCE, 7, 1000, 1",
    "SPECTRUM, 7, 1000, 1"
  })
  void onlyWideShapeletsOnLongSmoothSeriesSkipWindows(
      Representation representation, int dilation, int steps, int stride) {
    Taps taps = new Taps(representation, new int[] {0}, ShapeletFeatures.LENGTH, dilation);
    assertThat(Spacing.STRIDED.stride(taps, steps)).isEqualTo(stride);
    assertThat(Spacing.DENSE.stride(taps, steps)).isOne();
  }
}
