package org.proximityforest.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.testing.RandomSeries;

class DistanceTest {
  private final Random random = new Random(1);

  static List<Distance> distances() {
    return List.of(
        Distances.direct(2),
        Distances.dtw(0.5),
        Distances.dtw(2.0 / 3, 1),
        Distances.dtw(0.25, 3).onDerivative(),
        Distances.wdtw(1.5, 0.1),
        Distances.wdtw(2, 0.3).onDerivative(),
        Distances.adtw(1, 0.2),
        Distances.erp(2, 0.5, 1),
        Distances.erp(1, 0, Distances.NO_WINDOW),
        Distances.lcss(0.5, 0),
        Distances.lcss(0.5, 1),
        Distances.lcss(0.3, Distances.NO_WINDOW),
        Distances.msm(0.1),
        Distances.twe(0.01, 0.1));
  }

  @Test
  void erpPaysForTheFirstPair() {
    double[] tens = new double[8];
    Arrays.fill(tens, 10);
    assertThat(Distances.erp(1, 0, 0).between(new double[] {1, 2, 3, 4, 5, 6, 7, 8}, tens))
        .isEqualTo(44);
  }

  @Test
  void lcssMatchesOnlyInsideTheWindow() {
    assertThat(Distances.lcss(0.5, 1).between(new double[] {2, 0, 2, 0}, new double[] {0, 0, 1, 1}))
        .isEqualTo(0.75);
  }

  @ParameterizedTest
  @MethodSource("distances")
  void unequalLengthsGiveOneFiniteDistance(Distance distance) {
    double[] x = RandomSeries.walk(random, 10);
    double[] y = RandomSeries.walk(random, 5);
    assertThat(distance.between(x, y)).isFinite().isEqualTo(distance.between(y, x));
  }

  @ParameterizedTest
  @MethodSource("distances")
  void aSeriesIsAtZeroFromItself(Distance distance) {
    double[] x = RandomSeries.walk(random, 50);
    assertThat(distance.between(x, x.clone())).isZero();
  }

  @ParameterizedTest
  @MethodSource("distances")
  void aCutoffAtOrAboveTheDistanceKeepsIt(Distance distance) {
    double[] x = RandomSeries.walk(random, 60);
    double[] y = RandomSeries.walk(random, 60);
    double exact = distance.between(x, y);
    assertThat(distance.between(x, y, exact)).isEqualTo(exact);
    assertThat(distance.between(x, y, Math.nextUp(exact))).isEqualTo(exact);
    assertThat(distance.between(x, y, Math.nextDown(exact))).isInfinite();
  }

  @ParameterizedTest
  @MethodSource("distances")
  void aBatchGivesThePairwiseResults(Distance distance) {
    double[][] xs = new double[21][];
    double[][] ys = new double[xs.length][];
    Arrays.setAll(xs, i -> RandomSeries.any(random, 10 + i % 3));
    Arrays.setAll(ys, i -> RandomSeries.any(random, 11));
    double[] cutoffs = random.doubles(xs.length, 0, 10).toArray();
    double[] plain = new double[xs.length];
    double[] cut = new double[xs.length];
    distance.between(xs, ys, plain);
    distance.between(xs, ys, cutoffs, cut);
    for (int i = 0; i < xs.length; i++) {
      assertThat(plain[i]).isEqualTo(distance.between(xs[i], ys[i]));
      assertThat(cut[i]).isEqualTo(distance.between(xs[i], ys[i], cutoffs[i]));
    }
  }

  @ParameterizedTest
  @MethodSource("distances")
  void anAlignmentCoversBothSeriesAtTheCostOfTheDistance(Distance distance) {
    for (int trial = 0; trial < 100; trial++) {
      double[] x = RandomSeries.any(random, 1 + random.nextInt(20));
      double[] y =
          RandomSeries.any(random, random.nextBoolean() ? x.length : 1 + random.nextInt(20));
      Alignment alignment = distance.align(x, y);
      int i = -1;
      int j = -1;
      double sum = 0;
      for (Alignment.Step step : alignment.steps()) {
        assertThat(List.of(step.x() - i, step.y() - j)).isSubsetOf(0, 1).contains(1);
        i = step.x();
        j = step.y();
        sum += step.cost();
      }
      assertThat(List.of(i, j)).containsExactly(x.length - 1, y.length - 1);
      assertThat(alignment.cost())
          .isEqualTo(distance.between(x, y))
          .isCloseTo(sum, within(1e-12 * (1 + sum)));
    }
  }

  @Test
  void dtwAlignsAShiftedPeak() {
    Alignment alignment =
        Distances.dtw(2).align(new double[] {0, 5, 0, 0}, new double[] {0, 0, 5, 0});
    assertThat(alignment.steps()).contains(new Alignment.Step(1, 2, true, 0));
  }

  @Test
  void aChangedArrayIsReadAgain() {
    double[] x = {1, 2};
    double[] y = {1, 2};
    Distance distance = Distances.dtw(2);
    assertThat(distance.between(x, y)).isZero();
    y[1] = 5;
    assertThat(distance.between(x, y)).isEqualTo(9);
  }

  /** The whole matrix of the longer pair would need 8 TB, and an hour. */
  @ParameterizedTest
  @ValueSource(ints = {12_800, 1_000_000})
  void aNarrowWindowNeedsOnlyItsBand(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    assertThat(Distances.dtw(2, 10).between(new double[length], ones)).isEqualTo(length);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.2, 0.25, 1 / 1.75, 2.0 / 3, 0.8, 1.25, 1.75, 3, 5, 30})
  void powersHoldTheirAccuracyOverTheWholeRange(double gamma) {
    Distance direct = Distances.direct(gamma);
    for (int trial = 0; trial < 2000; trial++) {
      double difference = Math.pow(10, (random.nextDouble() - 0.5) * 560 / Math.max(1, gamma));
      double expected = Math.pow(difference, gamma);
      assertThat(direct.between(new double[] {difference}, new double[] {0}))
          .isCloseTo(expected, within(1e-10 * expected));
    }
  }

  @Test
  void badParametersAreRefusedByName() {
    assertRefused("gamma", () -> Distances.dtw(0));
    assertRefused("gamma", () -> Distances.direct(-1));
    assertRefused("gamma", () -> Distances.erp(Double.NaN, 0, 1));
    assertRefused("window", () -> Distances.dtw(2, -1));
    assertRefused("penalty", () -> Distances.adtw(2, -1));
    assertRefused("steepness", () -> Distances.wdtw(2, Double.NaN));
    assertRefused("gap", () -> Distances.erp(2, Double.NaN, 1));
    assertRefused("epsilon", () -> Distances.lcss(Double.NaN, 1));
    assertRefused("cost", () -> Distances.msm(-1));
    assertRefused("nu", () -> Distances.twe(Double.NaN, 0));
    assertRefused("lambda", () -> Distances.twe(0, -1));
  }

  @Test
  void badSeriesAreRefused() {
    Distance dtw = Distances.dtw(2);
    double[] good = {1, 2};
    assertRefused("x must have 1 to", () -> dtw.between(new double[0], good));
    assertRefused("y must hold finite", () -> dtw.between(good, new double[] {1, Double.NaN}));
    assertRefused("Infinity", () -> dtw.between(good, new double[] {Double.POSITIVE_INFINITY}));
    assertRefused("overflow", () -> dtw.between(good, new double[] {1e200}));
    assertRefused("overflow", () -> dtw.align(new double[] {1e153}, new double[1000]));
    assertRefused("cutoff", () -> dtw.between(good, good, Double.NaN));
    assertRefused(
        "same length", () -> dtw.between(new double[][] {good}, new double[0][], new double[1]));
  }

  @Test
  void distancesAreValues() {
    assertThat(Distances.direct(2))
        .isEqualTo(Distances.dtw(2, 0))
        .isNotEqualTo(Distances.direct(2).onDerivative());
    assertThat(Distances.dtw(0.5, 3).onDerivative()).hasToString("ddtw{gamma=0.5, window=3.0}");
  }

  private static void assertRefused(String cause, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
