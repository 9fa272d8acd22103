package org.proximityforest.distances.internal.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.VectorSupport;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/** Tries the proofs of {@link Tolerance} where they are tightest. */
class ScreenTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Workspace WORKSPACE = new Workspace(VectorMode.ALWAYS);

  @BeforeEach
  void needsVectors() {
    assumeTrue(Lanes.DOUBLE.fitIn(VectorSupport.bits()), VectorSupport.describe());
  }

  static Stream<Arguments> screenedKernels() {
    return KernelTest.kernels().stream()
        .filter(one -> hasScreen((Kind) one.get()[0], ((Number) one.get()[1]).doubleValue()));
  }

  private static boolean hasScreen(Kind kind, double gamma) {
    Measure measure = new Measure(kind, gamma, 0, 0, 0);
    return Tolerance.lanesFor(measure, Extent.NONE) != Lanes.DOUBLE;
  }

  @ParameterizedTest
  @MethodSource("screenedKernels")
  void boundsHoldForTheLongestSeries(Kind kind, double gamma) {
    Random random = new Random(4);
    for (double scale : new double[] {1e-18, 1, 1e10}) {
      // Like series, and a dear step off the diagonal, keep the matrix narrow but the path as long.
      double step = 100 * Math.pow(scale, gamma);
      Measure measure =
          switch (kind) {
            case DTW -> Measure.dtw(gamma, 5);
            case WDTW -> Measure.wdtw(gamma, 1);
            case ERP -> Measure.erp(gamma, scale, 5);
            case LCSS -> Measure.lcss(scale / 40, 5);
            case TWE -> Measure.twe(step / 10, step);
            default -> new Measure(kind, gamma, Measure.NO_WINDOW, step, 0);
          };
      // On longer series WDTW's weights near the diagonal are 0.
      double[] x = random.doubles(kind == Kind.WDTW ? 1_300 : 20_000, 0, scale).toArray();
      double[] y = Arrays.stream(x).map(v -> v + 0.05 * scale * random.nextDouble()).toArray();
      assertEnclosed(measure, x, y);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2.0 / 3, 1.5})
  void estimatedPowersHoldForEveryMagnitude(double gamma) {
    Random random = new Random(5);
    for (int exponent = -590; exponent < 39; exponent += exponent < -130 ? 23 : 1) {
      for (int trial = 0; trial < (exponent >= 0 && exponent < 6 ? 60 : 2); trial++) {
        // Only the second row, in which square roots are estimated too, has a cost.
        double[] x = {0, Math.scalb(1 + random.nextDouble(), exponent)};
        assertEnclosed(Measure.wdtw(gamma, 0), x, new double[2]);
        assertEnclosed(Measure.dtw(gamma, 0), x, new double[2]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2.0 / 3})
  void theMeanMagnitudeCoversDifferencesThatRoundingErases(double gamma) {
    double[] x = new double[1_000];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i += 10) {
      x[i] = 1024 * (1 + 0x0.fp-24);
      y[i] = 1024 * (1 - 0x0.fp-25);
    }
    Batch batch = assertEnclosed(Measure.dtw(gamma, 3), x, y);
    assertThat(batch.upper(0)).isLessThan(2 * x.length * Math.pow(0x1p-23 * 1024, gamma) / 2);
  }

  @Test
  void tinyValuesAreMeasuredExactly() {
    Extent tiny = Extent.of(new double[] {1, 0, 1e-200});
    assertThat(Tolerance.lanesFor(Measure.wdtw(0.5, 1), tiny)).isEqualTo(Lanes.DOUBLE);
    assertThat(Extent.of(new double[] {1, 0}).hasTinyValues()).isFalse();
    assertThat(Extent.of(new double[] {2, 2, 2, 2}).with(tiny).hasTinyValues()).isTrue();
  }

  @Test
  void lcssIsExactUnlessRoundingMayDecideAMatch() {
    Random random = new Random(6);
    Measure measure = Measure.lcss(0.3, 10);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = random.doubles(40).toArray();
      double[] y = random.doubles(40).toArray();
      Batch batch = assertEnclosed(measure, x, y);
      assertThat(batch.lower(0)).isEqualTo(batch.upper(0));
      double[] level = {x[0], x[0], x[0]};
      double[] atTheLimit = new double[3];
      Arrays.fill(atTheLimit, x[0] + 0.3 + (trial - 10) * 1e-9);
      assertThat(assertEnclosed(measure, level, atTheLimit).upper(0)).isInfinite();
    }
  }

  @Test
  void boundsSurviveAPenaltyThatUnderflows() {
    double[] y = new double[44];
    Arrays.fill(y, 1e-25);
    assertEnclosed(Measure.adtw(2, 1e-50), new double[40], y);
  }

  private static Batch assertEnclosed(Measure measure, double[] x, double[] y) {
    Extent extent = Extent.of(x).with(Extent.of(y));
    assertThat(Tolerance.lanesFor(measure, extent)).isNotEqualTo(Lanes.DOUBLE);
    Batch screen = WORKSPACE.screen(measure, extent);
    Batch exact = WORKSPACE.scalar(measure);
    assertThat(screen.lanes()).isGreaterThan(1);
    for (Batch batch : new Batch[] {screen, exact}) {
      batch.set(0, x, y, INFINITY);
      batch.run(1);
    }
    assertThat(exact.lower(0))
        .as("%s on %s", measure, extent)
        .isBetween(screen.lower(0), screen.upper(0));
    return screen;
  }
}
