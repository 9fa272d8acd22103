package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

/** Each case is hard enough that the first hybrid fails it, which the tests show too. */
class OrdinaryTroubleTest {
  private static final ForestTrainer FIRST = ProximityForest.hybrid().trees(30);
  private static final ForestTrainer SECOND = ProximityForest.hybrid2().trees(30);

  /**
   * Sines of random phase, with 5 or 7 cycles by class, in the middle one of some noisy channels.
   */
  private static Dataset sines(int common, int rare, int channels, double noise, long seed) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < common + rare; i++) {
      double[][] values = new double[channels][32];
      double phase = 2 * Math.PI * random.nextDouble();
      for (int t = 0; t < 32; t++) {
        for (double[] channel : values) {
          channel[t] = noise * random.nextGaussian();
        }
        values[channels / 2][t] += Math.sin(phase + Math.PI * (i < common ? 5 : 7) * t / 16);
      }
      series.add(Series.ofChannels(values));
    }
    return Dataset.of(
        series, IntStream.range(0, series.size()).mapToObj(i -> i < common ? "a" : "b").toList());
  }

  private static double accuracy(ForestTrainer trainer, Dataset train, Dataset test) {
    return Evaluation.of(trainer.fit(train), test).accuracy();
  }

  private static double areaUnderCurve(Classifier model, Dataset test) {
    double[] rare =
        model.predict(test.series()).stream().mapToDouble(one -> one.probability("b")).toArray();
    int half = rare.length / 2;
    return IntStream.range(0, half * half)
        .mapToDouble(pair -> (1 + Math.signum(rare[half + pair / half] - rare[pair % half])) / 2)
        .average()
        .orElseThrow();
  }

  @Test
  void manySeriesOfACommonClassDoNotHideARareOne() {
    Dataset train = sines(12_000, 20, 1, 1, 1);
    Dataset test = sines(200, 200, 1, 1, 2);
    assertThat(areaUnderCurve(SECOND.measures("pf-hydra").fit(train), test)).isGreaterThan(0.95);
    assertThat(areaUnderCurve(FIRST.measures("pf-hydra").fit(train), test)).isLessThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e30, -9.97e36})
  void aFillValueLeavesTheViewsWorking(double fill) {
    Dataset train = withValue(sines(20, 20, 1, 0.5, 1), fill);
    Dataset test = sines(50, 50, 1, 0.5, 2);
    ProximityForest forest = SECOND.fit(train);
    assertThat(forest.views()).allSatisfy(view -> assertThat(view.accuracy()).isGreaterThan(0.7));
    assertThat(Evaluation.of(forest, test).accuracy()).isGreaterThan(0.95);
    assertThat(FIRST.fit(train).views())
        .allSatisfy(view -> assertThat(view.accuracy()).isLessThan(0.7));
  }

  private static Dataset withValue(Dataset data, double value) {
    List<Series> series = new ArrayList<>(data.series());
    series.set(3, withValue(series.get(3), value));
    return Dataset.of(series, Waves.labels(data));
  }

  private static Series withValue(Series series, double value) {
    double[] values = series.values(0);
    values[17] = value;
    return Series.of(values);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf", "pf-hybrid", "pf-hybrid2", "nn-dtw"})
  void everyClassifierWarnsOfAFillValue(String name) {
    Dataset data = sines(20, 20, 1, 0.5, 1);
    assertThat(Classifiers.trainer(name).warnings(data)).isEmpty();
    assertThat(Classifiers.trainer(name).warnings(withValue(data, -9999)))
        .singleElement()
        .asString()
        .startsWith("series 3 has -9999 at step 17 ");
  }

  @Test
  void oneUsefulChannelIsFoundAmongHundreds() {
    Dataset train = sines(25, 25, 300, 0.7, 1);
    Dataset test = sines(40, 40, 300, 0.7, 2);
    assertThat(accuracy(SECOND, train, test)).isGreaterThan(0.9);
    assertThat(accuracy(FIRST, train, test)).isLessThan(0.8);
  }

  @Test
  void anElasticSplitComparesAtMostFourChannels() {
    Dataset data = sines(8, 8, 12, 1, 1);
    assertThat(mostElasticChannels(SECOND, data)).isEqualTo(4);
    assertThat(mostElasticChannels(FIRST, data)).isGreaterThan(4);
  }

  private static int mostElasticChannels(ForestTrainer trainer, Dataset data) {
    Explanation explanation =
        trainer.measures("pf-quantiles", "pf-coarse-adtw").fit(data).explain(data.series(0));
    return IntStream.range(0, explanation.trees())
        .boxed()
        .flatMap(tree -> explanation.path(tree).stream())
        .filter(decision -> decision.measure().equals("pf-coarse-adtw"))
        .mapToInt(decision -> decision.channels().size())
        .max()
        .orElseThrow();
  }

  @Test
  void choosingAmongUselessChannelsDoesNotFlatterTheViews() {
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    seed -> SECOND.trees(1).measures("pf-mixed").fit(sines(25, 25, 100, 1e6, seed)))
                .flatMap(forest -> forest.views().stream())
                .mapToDouble(ViewSummary::accuracy)
                .average()
                .orElseThrow())
        .isLessThan(0.56);
  }

  @Test
  void classesOfOneSeriesAreLearnedAsWellAsByDistancesAlone() {
    double plus = onOneSeriesInEachClass(ProximityForest.plus().trees(30));
    assertThat(onOneSeriesInEachClass(SECOND)).isGreaterThan(plus - 0.03);
    assertThat(onOneSeriesInEachClass(FIRST)).isLessThan(plus - 0.03);
  }

  private static double onOneSeriesInEachClass(ForestTrainer trainer) {
    return IntStream.range(0, 6)
        .mapToDouble(
            seed ->
                accuracy(
                    trainer,
                    CylinderBellFunnel.of(64, seed).dataset(3),
                    CylinderBellFunnel.of(64, 100 + seed).dataset(45)))
        .average()
        .orElseThrow();
  }

  @Test
  void noProbabilityIsZero() {
    Dataset train = sines(20, 20, 1, 0.1, 1);
    List<Series> test = new ArrayList<>(sines(5, 5, 1, 0.1, 2).series());
    test.add(Series.of(1e6, -1e6, 1e6));
    assertThat(SECOND.balancedClassWeights().fit(train).predict(test))
        .allSatisfy(
            one -> {
              assertThat(Doubles.min(one.probabilities())).isGreaterThan(1e-7);
              assertThat(Arrays.stream(one.probabilities()).sum()).isCloseTo(1, within(1e-12));
            });
    assertThat(FIRST.fit(train).predict(test))
        .anyMatch(one -> Doubles.min(one.probabilities()) == 0);
  }

  @Test
  void theOutOfBagFigureIsWithheldOnSmallData() {
    Dataset noise = sines(10, 10, 1, 1e6, 1);
    OutOfBag second = SECOND.sampleFraction(0.5).fit(noise).outOfBag(noise, Execution.onAllCores());
    assertThat(second.size()).isZero();
    assertThat(second.warning().orElseThrow()).contains("withheld", "1,000 series");
    OutOfBag first = FIRST.sampleFraction(0.5).fit(noise).outOfBag(noise, Execution.onAllCores());
    assertThat(first.size()).isEqualTo(20);
    assertThat(first.warning().orElseThrow()).contains("is too high");
  }

  @Test
  void theOutOfBagFigureIsHonestOnLargeData() {
    Dataset noise = sines(500, 500, 1, 1e6, 1);
    OutOfBag estimate =
        SECOND
            .measures("pf-hydra")
            .sampleFraction(0.5)
            .fit(noise)
            .outOfBag(noise, Execution.onAllCores());
    assertThat(estimate.warning()).isEmpty();
    assertThat(estimate.accuracy()).isCloseTo(0.5, within(0.05));
  }

  @Test
  void wordsDominateOnRepeatingWaveforms() {
    Dataset train = waveforms(2, 1);
    Dataset test = waveforms(5, 2);
    ProximityForest forest = SECOND.fit(train);
    assertThat(Evaluation.of(forest, test).accuracy())
        .isGreaterThan(accuracy(FIRST, train, test) + 0.05);
    Map<Boolean, Integer> splits =
        forest.views().stream()
            .collect(
                Collectors.partitioningBy(
                    view -> view.measure().equals("pf-words"),
                    Collectors.summingInt(ViewSummary::splits)));
    assertThat(splits.get(true)).isGreaterThan(splits.get(false));
  }

  /**
   * Like pulses: the classes differ in their harmonics, and the series in phase, rate, size and
   * level.
   */
  private static Dataset waveforms(int perClass, long seed) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < 30 * perClass; i++) {
      double[] values = new double[1000];
      double phase = 2 * Math.PI * random.nextDouble();
      double rate = 0.063 * (1 + 0.05 * random.nextGaussian());
      double size = Math.exp(random.nextGaussian() / 2);
      Random shape = new Random(7919L * (i / perClass) + 1);
      for (int harmonic = 1; harmonic <= 6; harmonic++) {
        double amplitude = size * (1 + shape.nextGaussian() / 4) / harmonic;
        double shift = harmonic + shape.nextGaussian() / 3;
        for (int t = 0; t < values.length; t++) {
          values[t] += amplitude * Math.sin(harmonic * (phase + rate * t) + shift);
        }
      }
      double level = 3 * random.nextGaussian();
      double noise = 0.1 * random.nextDouble();
      series.add(
          Series.of(
              Arrays.stream(values)
                  .map(value -> value + level + noise * random.nextGaussian())
                  .toArray()));
    }
    return Dataset.of(
        series, IntStream.range(0, series.size()).mapToObj(i -> "c" + i / perClass).toList());
  }
}
