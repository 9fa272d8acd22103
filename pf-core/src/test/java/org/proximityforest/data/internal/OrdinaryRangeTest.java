package org.proximityforest.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinaryRangeTest {
  private final Random random = new Random(1);

  private List<double[]> series(int count, IntToDoubleFunction ofSeries) {
    return IntStream.range(0, count)
        .mapToObj(i -> IntStream.range(0, 50).mapToDouble(t -> ofSeries.applyAsDouble(i)).toArray())
        .toList();
  }

  private static List<Double> wild(List<double[]> series) {
    OrdinaryRange range = OrdinaryRange.of(series);
    return series.stream()
        .flatMapToDouble(Arrays::stream)
        .filter(range::isWild)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.3, 0.9})
  void fillValuesAreWildHoweverCommon(double share) {
    List<double[]> series =
        series(
            200,
            i ->
                random.nextDouble() < share
                    ? (i % 2 == 0 ? -9999 : 1e300)
                    : 20 + random.nextGaussian());
    series.get(5)[5] = Double.NaN;
    assertThat(wild(series)).containsExactly(-9999.0, 1e300);
  }

  @Test
  void aFillValueIsFoundInARareFlag() {
    List<double[]> series = series(200, i -> random.nextInt(1000) == 0 ? 1 : 0);
    assertThat(wild(series)).isEmpty();
    series.get(0)[0] = 65535;
    assertThat(wild(series)).containsExactly(65535.0);
  }

  @Test
  void oneSeriesInAnotherUnitIsWild() {
    assertThat(wild(series(20, i -> (5 + random.nextDouble()) * (i == 7 ? 1000 : 1)))).hasSize(50);
  }

  @Test
  void aLongTailAClassOfItsOwnAndAConstantAreOrdinary() {
    assertThat(wild(series(200, i -> Math.exp(3 * random.nextGaussian())))).isEmpty();
    assertThat(wild(series(30, i -> random.nextGaussian() + (i < 6 ? 1e6 : 0)))).isEmpty();
    assertThat(wild(series(3, i -> 7))).isEmpty();
    assertThat(wild(series(3, i -> Double.NaN))).isEmpty();
  }
}
