package org.proximityforest.forest.internal.hybrid.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.testing.RandomSeries;

/** Holds each family of features to a plain version in 64 bits, which shares no code with it. */
@ParameterizedClass
@CsvSource({"1, 2, DENSE", "1, 37, STRIDED", "3, 64, DENSE", "5, 101, DENSE", "2, 263, STRIDED"})
class FeaturesTest {
  /** Nearer to a threshold than this, 32 bits may fall on its other side. */
  private static final double NEAR = 1e-4;

  private final InputScale scale;
  private final Examples examples;
  private final FeatureInput input;
  private final Scratch scratch;

  FeaturesTest(int channels, int length, Spacing spacing) {
    Random random = new Random(length);
    Signal[] signals = new Signal[5];
    Arrays.setAll(
        signals,
        i ->
            new Signal(
                IntStream.range(0, channels)
                    .mapToObj(c -> RandomSeries.walk(random, length))
                    .toArray(double[][]::new)));
    scale = InputScale.fit(signals, spacing);
    examples =
        new Examples(
            scale,
            Arrays.stream(signals, 0, 4).map(scale::apply).toArray(FeatureInput[]::new),
            new int[] {0, 0, 0, 1},
            new int[0]);
    input = scale.apply(signals[4]);
    scratch = new Scratch(scale);
  }

  private List<Features> draw(FeatureFamily family) {
    BlockPlan.Tiles[] tiles =
        Arrays.stream(Representation.values())
            .map(representation -> new BlockPlan.Tiles(representation, 3))
            .toArray(BlockPlan.Tiles[]::new);
    return BlockPlan.parts(family, 1, tiles).get(0).draw(examples, RandomStream.of(1));
  }

  private float[] compute(Features features) {
    float[] values = new float[features.count()];
    features.compute(input, KernelChoice.current(), scratch, values);
    return values;
  }

  private double response(Taps taps, IntToDoubleFunction weight, int step) {
    double sum = 0;
    for (int c = 0; c < taps.channels().length; c++) {
      float[] values = input.get(taps.representation(), taps.channels()[c]);
      for (int i = 0; i < 9; i++) {
        int t = step + (i - 4) * taps.dilation();
        sum += t >= 0 && t < values.length ? weight.applyAsDouble(9 * c + i) * values[t] : 0;
      }
    }
    return sum;
  }

  @Test
  void rocket() {
    int checked = 0;
    for (Features drawn : draw(FeatureFamily.ROCKET)) {
      RocketFeatures rocket = (RocketFeatures) drawn;
      float[] actual = compute(rocket);
      int margin = rocket.padded() ? 0 : 4 * rocket.taps().dilation();
      for (int at = 0; at < rocket.biases().length; at++) {
        int lane = at % TILE;
        double bias = rocket.biases()[at];
        double[] excess =
            IntStream.range(margin, rocket.taps().steps(input) - margin)
                .mapToDouble(
                    t -> response(rocket.taps(), k -> rocket.weights()[k * TILE + lane], t) - bias)
                .toArray();
        if (Arrays.stream(excess).allMatch(value -> Math.abs(value) > NEAR)) {
          assertThat(lane(actual, at / TILE * 4 * TILE + lane, 4))
              .containsExactly(statistics(excess), within(1e-3));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(400);
  }

  private static double[] statistics(double[] excess) {
    int[] above = IntStream.range(0, excess.length).filter(t -> excess[t] > 0).toArray();
    int longest = 0;
    for (int t = 0, run = 0; t < excess.length; t++) {
      run = excess[t] > 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return new double[] {
      (double) above.length / excess.length,
      longest,
      Arrays.stream(above).average().orElse(-1),
      Arrays.stream(above).mapToDouble(t -> excess[t]).average().orElse(0)
    };
  }

  @Test
  void hydra() {
    int checked = 0;
    for (Features drawn : draw(FeatureFamily.HYDRA)) {
      HydraFeatures hydra = (HydraFeatures) drawn;
      float[] actual = compute(hydra);
      for (int lane = 0; lane < TILE; lane++) {
        double[] totals = new double[16];
        if (compete(hydra, lane, totals)) {
          double[] roots =
              Arrays.stream(totals).map(total -> Math.sqrt(Math.max(0, total))).toArray();
          assertThat(lane(actual, lane, 16)).containsExactly(roots, within(2e-3));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  /** Returns whether every contest had a clear result. */
  private boolean compete(HydraFeatures hydra, int lane, double[] totals) {
    for (int t = 0; t < hydra.taps().steps(input); t++) {
      List<Double> responses = new ArrayList<>();
      for (int kernel = 0; kernel < 8; kernel++) {
        int first = kernel * hydra.taps().size();
        responses.add(response(hydra.taps(), k -> hydra.weights()[(first + k) * TILE + lane], t));
      }
      List<Double> sorted = responses.stream().sorted().toList();
      if (sorted.get(1) - sorted.get(0) < NEAR / 100
          || sorted.get(7) - sorted.get(6) < NEAR / 100) {
        return false;
      }
      totals[2 * responses.indexOf(sorted.get(7))] += sorted.get(7);
      totals[2 * responses.indexOf(sorted.get(0)) + 1]++;
    }
    return true;
  }

  @Test
  void shapelets() {
    for (Features drawn : draw(FeatureFamily.SHAPELETS)) {
      ShapeletFeatures shapelets = (ShapeletFeatures) drawn;
      float[] actual = compute(shapelets);
      for (int lane = 0; lane < TILE; lane += 7) {
        double[] distances = distances(shapelets, lane);
        double least = Arrays.stream(distances).min().orElseThrow();
        double threshold = shapelets.thresholds()[lane];
        double slack = 1e-2 * (1 + least);
        assertThat((double) actual[lane]).isCloseTo(least, within(slack));
        assertThat(distances[(int) actual[TILE + lane]]).isCloseTo(least, within(slack));
        assertThat((long) actual[2 * TILE + lane])
            .isBetween(
                Arrays.stream(distances).filter(d -> d < threshold - slack).count(),
                Arrays.stream(distances).filter(d -> d < threshold + slack).count());
      }
    }
  }

  private double[] distances(ShapeletFeatures shapelets, int lane) {
    Taps taps = shapelets.taps();
    double[] distances =
        new double[(taps.steps(input) - 10 * taps.dilation() - 1) / shapelets.stride() + 1];
    for (int start = 0; start < distances.length; start++) {
      for (int c = 0; c < taps.channels().length; c++) {
        float[] values = input.get(taps.representation(), taps.channels()[c]);
        int first = start * shapelets.stride();
        double[] window =
            IntStream.range(0, 11).mapToDouble(i -> values[first + i * taps.dilation()]).toArray();
        double mean = Arrays.stream(window).average().orElseThrow();
        double variance = Arrays.stream(window).map(x -> (x - mean) * (x - mean)).sum() / 11;
        for (int i = 0; i < 11; i++) {
          double normalised = variance > 1e-8 ? (window[i] - mean) / Math.sqrt(variance) : 0;
          distances[start] +=
              Math.abs(
                  (shapelets.normalised() ? normalised : window[i])
                      - shapelets.values()[(11 * c + i) * TILE + lane]);
        }
      }
    }
    return distances;
  }

  @Test
  void quantiles() {
    for (Representation representation : Representation.values()) {
      float[] values = input.get(representation, 0);
      int m = values.length;
      List<Double> expected = new ArrayList<>();
      for (int p = 1; p <= Math.min(32, m); p *= 2) {
        int parts = p;
        int[] widths =
            IntStream.range(0, p).map(j -> (j + 1) * m / parts - j * m / parts).sorted().toArray();
        for (int j = 0; j < p; j++) {
          addQuantiles(values, j * m / p, (j + 1) * m / p, expected);
        }
        int shift = (int) Math.ceil(m / (2.0 * p));
        for (int j = 0; j < p - 1 && widths[(p - 1) / 2] > 1; j++) {
          addQuantiles(values, j * m / p + shift, (j + 1) * m / p + shift, expected);
        }
      }
      float[] actual = compute(new QuantileFeatures(representation, 0, 6, 4, scale));
      assertThat(IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray())
          .containsExactly(expected.stream().mapToDouble(x -> x).toArray(), within(1e-5));
    }
  }

  private static void addQuantiles(float[] values, int from, int to, List<Double> features) {
    double[] sorted = IntStream.range(from, to).mapToDouble(t -> values[t]).sorted().toArray();
    int count = 1 + (sorted.length - 1) / 4;
    for (int q = 0; q < count; q++) {
      double position = (count == 1 ? 0.5 : q / (count - 1.0)) * (sorted.length - 1);
      double below = sorted[(int) Math.floor(position)];
      double quantile = below + (position % 1) * (sorted[(int) Math.ceil(position)] - below);
      features.add(quantile - (q % 2) * Arrays.stream(sorted).average().orElseThrow());
    }
  }

  @Test
  void spectrum() {
    float[] values = input.get(Representation.VALUES, 0);
    float[] roots = input.get(Representation.SPECTRUM, 0);
    assertThat(roots).hasSize(values.length / 2 + 1);
    for (int bin = 0; bin < roots.length; bin++) {
      double real = 0;
      double imaginary = 0;
      for (int t = 0; t < values.length; t++) {
        real += values[t] * Math.cos(2 * Math.PI * bin * t / values.length);
        imaginary += values[t] * Math.sin(2 * Math.PI * bin * t / values.length);
      }
      assertThat((double) roots[bin] * roots[bin])
          .isCloseTo(Math.hypot(real, imaginary) / Math.sqrt(values.length), within(1e-5));
    }
  }

  private static double[] lane(float[] tile, int first, int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> tile[first + row * TILE]).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 10, true", "2, 11, true", "1, 17, false"})
  void slidingGivesEachWindowsFourierValues(int run, int window, boolean normalised) {
    float[] values = input.get(Representation.VALUES, 0);
    int windows =
        new SlidingFourier(Representation.VALUES, 0, run, window, normalised)
            .transform(input, scratch);
    assertThat(windows).isEqualTo(values.length / run - window + 1);
    for (int first = 0; first < windows; first++) {
      double[] means =
          IntStream.range(first, first + window)
              .mapToDouble(
                  i ->
                      IntStream.range(i * run, (i + 1) * run).mapToDouble(t -> values[t]).sum()
                          / run)
              .toArray();
      double sum = Arrays.stream(means).sum();
      double norm =
          normalised
              ? Math.sqrt(Arrays.stream(means).map(v -> Math.pow(v - sum / window, 2)).sum())
              : 1;
      for (int value = 0; value < 8; value++) {
        double expected = 0;
        for (int t = 0; t < window; t++) {
          double angle = -2 * Math.PI * (1 + (value >> 1)) * t / window;
          expected += means[t] * (value % 2 == 0 ? Math.cos(angle) : Math.sin(angle)) / norm;
        }
        assertThat((double) scratch.tile[8 * first + value])
            .isCloseTo(value == 7 && !normalised ? sum : expected, within(1e-3));
      }
    }
  }

  @Test
  void wordsHaveUnitLength() {
    for (FeatureFamily family : List.of(FeatureFamily.SHORT_WORDS, FeatureFamily.LONG_WORDS)) {
      for (Features words :
          BlockPlan.parts(family, 1, new BlockPlan.Tiles(Representation.DIFFERENCE, 9))
              .get(0)
              .draw(examples, RandomStream.of(1))) {
        float[] roots = compute(words);
        assertThat(IntStream.range(0, roots.length).mapToDouble(i -> roots[i] * roots[i]).sum())
            .isCloseTo(1, within(1e-5));
      }
    }
  }
}
