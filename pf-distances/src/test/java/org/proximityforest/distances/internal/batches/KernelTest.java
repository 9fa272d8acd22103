package org.proximityforest.distances.internal.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.VectorSupport;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.testing.RandomMeasures;
import org.proximityforest.testing.RandomSeries;

/** Holds every kernel to the full matrix. Workspaces are reused, so stale memory would show. */
class KernelTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int[] LENGTHS = {1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 31, 45, 70};

  private static final Workspace SCALAR = new Workspace(VectorMode.OFF);
  private static final Workspace VECTOR = new Workspace(VectorMode.ALWAYS);

  static List<Arguments> kernels() {
    List<Arguments> kernels = new ArrayList<>();
    for (Kind kind : List.of(Kind.DTW, Kind.WDTW, Kind.ADTW, Kind.ERP)) {
      for (double gamma : new double[] {0.5, 2.0 / 3, 1, 1.5, 2, 0.2, 3}) {
        kernels.add(Arguments.of(kind, gamma));
      }
    }
    kernels.addAll(
        List.of(Arguments.of(Kind.LCSS, 1), Arguments.of(Kind.MSM, 1), Arguments.of(Kind.TWE, 2)));
    return kernels;
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void scalarPathMatchesTheFullMatrix(Kind kind, double gamma) {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      Measure measure = RandomMeasures.of(random, kind, gamma);
      double[] x = RandomSeries.any(random, length(random));
      double[] y = RandomSeries.any(random, random.nextBoolean() ? x.length : length(random));
      double expected = FullMatrix.distance(measure, x, y);
      double actual = scalar(measure, x, y, INFINITY);

      String what = measure + " on " + x.length + " by " + y.length;
      assertThat(actual).as(what).isCloseTo(expected, within(1e-10 * expected));
      assertThat(scalar(measure, y, x, INFINITY)).as(what).isEqualTo(actual);
      double cutoff = cutoff(random, actual);
      assertThat(scalar(measure, x, y, cutoff))
          .as(what)
          .isEqualTo(actual <= cutoff ? actual : INFINITY);
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void vectorPathMatchesTheScalarBitForBit(Kind kind, double gamma) {
    assumeTrue(Lanes.DOUBLE.fitIn(VectorSupport.bits()), VectorSupport.describe());
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      Measure measure = RandomMeasures.of(random, kind, gamma);
      Batch batch = VECTOR.exact(measure, 70);
      assertThat(batch.lanes()).isGreaterThan(1);
      for (Lane lane : run(batch, measure, random, 1, 0)) {
        double expected = lane.distance <= lane.cutoff ? lane.distance : INFINITY;
        assertThat(lane.lower).as("%s", measure).isEqualTo(expected).isEqualTo(lane.upper);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void screenEnclosesTheDistance(Kind kind, double gamma) {
    assumeTrue(Lanes.FLOAT.fitIn(VectorSupport.bits()), VectorSupport.describe());
    Random random = new Random(3);
    double[][] scalesAndOffsets = {
      {1, 0}, {1, 0}, {1e-6, 1}, {1, 1e9}, {1e-25, 0}, {1e10, 0}, {1e30, 0}
    };
    for (int trial = 0; trial < 28; trial++) {
      double[] range = scalesAndOffsets[trial % scalesAndOffsets.length];
      Measure measure = RandomMeasures.of(random, kind, gamma);
      double magnitude = 20 * range[0] + range[1];
      Batch batch = VECTOR.screen(measure, new Extent(70, magnitude, magnitude, false));
      if (Lanes.FLOAT.hasKernel(kind, Exponent.of(gamma)) && range[0] <= 1e10) {
        assertThat(batch.lanes()).as("32-bit lanes").isEqualTo(VectorSupport.bits() / Float.SIZE);
      }
      for (Lane lane : run(batch, measure, random, range[0], range[1])) {
        if (lane.distance <= lane.cutoff || lane.lower < INFINITY) {
          assertThat(lane.distance).as("%s", measure).isBetween(lane.lower, lane.upper);
        }
        // A close call leaves LCSS without bounds; ScreenTest shows that this is rare.
        if (range[0] == 1 && range[1] == 0 && lane.lower < INFINITY && kind != Kind.LCSS) {
          assertThat(lane.upper - lane.lower)
              .as("%s", measure)
              .isLessThan(0.01 * lane.distance + 1);
        }
      }
    }
  }

  private record Lane(double distance, double cutoff, double lower, double upper) {}

  /**
   * Runs a batch that may be part-filled or ragged, with some pairs alike and some series shared.
   */
  private static List<Lane> run(
      Batch batch, Measure measure, Random random, double scale, double offset) {
    int count = random.nextBoolean() ? batch.lanes() : 1 + random.nextInt(batch.lanes());
    boolean ragged = random.nextBoolean();
    int common = length(random);
    double[] distances = new double[count];
    double[] cutoffs = new double[count];
    double[][] ys = new double[count][];
    for (int lane = 0; lane < count; lane++) {
      double[] x = RandomSeries.any(random, ragged ? length(random) : common);
      double[] y = RandomSeries.any(random, ragged ? length(random) : common);
      if (random.nextInt(5) == 0) {
        y = Arrays.stream(x).map(value -> value * (1 + 1e-7 * random.nextInt(2))).toArray();
      }
      x = Arrays.stream(x).map(value -> value * scale + offset).toArray();
      y = Arrays.stream(y).map(value -> value * scale + offset).toArray();
      y = lane > 0 && random.nextInt(3) == 0 ? ys[random.nextInt(lane)] : y;
      ys[lane] = y;
      distances[lane] = scalar(measure, x, y, INFINITY);
      cutoffs[lane] = cutoff(random, distances[lane]);
      batch.set(lane, x, y, cutoffs[lane]);
    }
    batch.run(count);
    List<Lane> lanes = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      lanes.add(new Lane(distances[lane], cutoffs[lane], batch.lower(lane), batch.upper(lane)));
    }
    return lanes;
  }

  private static double scalar(Measure measure, double[] x, double[] y, double cutoff) {
    Batch batch = SCALAR.scalar(measure);
    batch.set(0, x, y, cutoff);
    batch.run(1);
    return batch.lower(0);
  }

  private static int length(Random random) {
    return LENGTHS[random.nextInt(LENGTHS.length)];
  }

  private static double cutoff(Random random, double distance) {
    double[] cutoffs = {
      distance,
      Math.nextUp(distance),
      Math.nextDown(distance),
      distance / 2,
      distance * 1.5,
      0,
      INFINITY
    };
    return cutoffs[random.nextInt(cutoffs.length)];
  }
}
