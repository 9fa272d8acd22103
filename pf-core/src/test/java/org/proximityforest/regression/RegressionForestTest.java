package org.proximityforest.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.ModelFuzzer;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.model.Execution;
import org.proximityforest.model.ModelFileException;

class RegressionForestTest {
  private static final Execution ALL = Execution.onAllCores();
  private static final int STEPS = 40;

  /** Noisy waves of random phase, whose target is their frequency. No linear view can tell it. */
  private static Dataset waves(int count, long seed) {
    Random random = new Random(seed);
    double[] targets = random.doubles(count, 0.2, 0.8).toArray();
    List<Series> series = new ArrayList<>();
    for (double frequency : targets) {
      double phase = 7 * random.nextDouble();
      series.add(curve(t -> StrictMath.sin(phase + frequency * t) + 0.3 * random.nextGaussian()));
    }
    return Targets.dataset(series, targets);
  }

  /**
   * The target is the height of a faint band, beneath broad ones that are 1,000 times as strong.
   */
  private static Dataset spectra(int count, long seed) {
    Random random = new Random(seed);
    double[] targets = random.doubles(count).toArray();
    List<Series> series = new ArrayList<>();
    for (double height : targets) {
      double[] others = random.doubles(6).toArray();
      series.add(
          curve(
              t -> {
                double sum = 1e-3 * height * band(t, 20, 6) + 1e-6 * random.nextGaussian();
                for (int i = 0; i < others.length; i++) {
                  sum += others[i] * band(t, 8 * i, 7);
                }
                return sum;
              }));
    }
    return Targets.dataset(series, targets);
  }

  private static double band(int step, double centre, double width) {
    return StrictMath.exp(-(step - centre) * (step - centre) / (width * width));
  }

  private static Series curve(IntToDoubleFunction value) {
    return Series.of(IntStream.range(0, STEPS).mapToDouble(value).toArray());
  }

  /** Each person has a shape and a target of their own, and the one says nothing of the other. */
  private static Dataset people(int count, long seed) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    double[] targets = new double[5 * count];
    for (int person = 0; person < count; person++) {
      double[] shape = random.doubles(STEPS).toArray();
      Arrays.fill(targets, 5 * person, 5 * person + 5, random.nextGaussian());
      for (int take = 0; take < 5; take++) {
        series.add(curve(t -> shape[t] + 0.02 * random.nextGaussian()));
        groups.add("p" + person);
      }
    }
    return Targets.dataset(series, targets).withGroups(groups);
  }

  private static RegressionTrainer small(String preset) {
    return RegressionTrainer.of(preset).trees(24);
  }

  private static double[] values(RegressionForest forest, Dataset test) {
    return forest.predict(test.series(), ALL).values();
  }

  private static double r2(RegressionForest forest, Dataset test) {
    return RegressionScores.of(Targets.of(test), values(forest, test)).r2();
  }

  private static double coverage(RegressionForest forest, Dataset test, double asked) {
    Estimates estimates = forest.predict(test.series(), ALL);
    double[] lower = estimates.lower(asked);
    double[] upper = estimates.upper(asked);
    double[] actual = Targets.of(test);
    return IntStream.range(0, actual.length)
            .filter(i -> lower[i] <= actual[i] && actual[i] <= upper[i])
            .count()
        / (double) actual.length;
  }

  private static Dataset with(Dataset data, DoubleUnaryOperator change) {
    return Targets.dataset(data.series(), Arrays.stream(Targets.of(data)).map(change).toArray());
  }

  private static byte[] bytes(RegressionForest forest) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    forest.save(out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2"})
  void itLearnsAFrequencyAndItsIntervalsHoldWhatTheySay(String preset) {
    RegressionForest forest = RegressionTrainer.of(preset).fit(waves(300, 1));
    Dataset test = waves(600, 2);

    assertThat(r2(forest, test)).isGreaterThan(0.9);
    // Without views a quarter of the trees judge a series, so the intervals err on the wide side.
    assertThat(coverage(forest, test, 0.9)).isBetween(0.85, 0.96);
    assertThat(coverage(forest, test, 0.5)).isBetween(0.42, preset.equals("pf+") ? 0.68 : 0.58);
  }

  @Test
  void withFewTreesIntervalsStayInProportionToTheError() {
    RegressionForest forest = small("pf").trees(4).fit(waves(100, 1));
    Estimates estimates = forest.predict(waves(20, 2).series(), ALL);
    assertThat(
            IntStream.range(0, 20)
                .mapToDouble(i -> estimates.upper(0.9)[i] - estimates.values()[i]))
        .allMatch(margin -> margin < 3 * forest.heldOutRmse());
  }

  @Test
  void theHybridFindsAFaintLinearSignal() {
    assertThat(r2(small("pf-hybrid2").fit(spectra(60, 1)), spectra(100, 2))).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2"})
  void intervalsHoldForNewPeopleOnlyIfTheGroupsAreKnown(String preset) {
    Dataset train = people(40, 1);
    Dataset test = people(60, 2);
    RegressionForest grouped = small(preset).fit(train);

    assertThat(grouped.heldOutBy()).isEqualTo(CrossValidation.Method.GROUPS);
    assertThat(coverage(grouped, test, 0.9)).isGreaterThan(0.78);
    assertThat(coverage(small(preset).fit(with(train, target -> target)), test, 0.9))
        .isLessThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2"})
  void theSizeOfTheTargetsChangesNothing(String preset) {
    Dataset train = waves(40, 1);
    Dataset test = waves(10, 2);
    RegressionForest plain = small(preset).fit(train);
    for (int exponent : new int[] {1020, -1000}) {
      RegressionForest scaled =
          small(preset).fit(with(train, target -> Math.scalb(target, exponent)));

      assertThat(values(scaled, test))
          .containsExactly(
              Arrays.stream(values(plain, test))
                  .map(value -> Math.scalb(value, exponent))
                  .toArray());
      assertThat(r2(scaled, with(test, target -> Math.scalb(target, exponent))))
          .isCloseTo(r2(plain, test), within(1e-12));
    }
    assertThat(
            r2(
                small(preset).fit(with(train, target -> target + 1e9)),
                with(test, target -> target + 1e9)))
        .isGreaterThan(0.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2"})
  void aConstantTargetIsPredictedExactly(String preset) {
    Dataset train = with(waves(20, 1), target -> 0.1);
    Estimates estimates = small(preset).fit(train).predict(waves(3, 2).series(), ALL);

    assertThat(estimates.values()).containsOnly(0.1);
    assertThat(estimates.upper(0.9)).containsOnly(0.1);
    assertThat(small(preset).warnings(train)).singleElement().asString().contains("every target");
    assertThat(small(preset).fit(train.select(0)).predict(train.series(1))).isEqualTo(0.1);
  }

  @Test
  void heavyTailsAreLearnedAndAWildTargetIsNamed() {
    DoubleUnaryOperator heavy = target -> StrictMath.exp(15 * target);
    Dataset train = with(waves(200, 1), heavy);
    Dataset test = with(waves(300, 2), heavy);
    RegressionForest forest = small("pf-hybrid2").fit(train);

    assertThat(r2(forest, test)).isGreaterThan(0.8);
    assertThat(coverage(forest, test, 0.9)).isBetween(0.83, 0.97);
    assertThat(small("pf+").warnings(train)).isEmpty();
    double[] targets = Targets.of(waves(30, 1));
    targets[7] = -9999;
    assertThat(small("pf+").warnings(Targets.dataset(waves(30, 1).series(), targets)))
        .singleElement()
        .asString()
        .contains("series 7", "-9999");
  }

  @Test
  void oneWildSeriesNeitherSpoilsTheModelNorGetsAWildNumber() {
    Dataset train = waves(100, 1);
    List<Series> series = new ArrayList<>(train.series());
    series.set(3, curve(t -> 1e12 * StrictMath.cos(t * t)));
    RegressionForest forest = small("pf-hybrid2").fit(Targets.dataset(series, Targets.of(train)));
    assertThat(r2(forest, waves(100, 2))).isGreaterThan(0.85);

    Estimates wild = small("pf-hybrid2").fit(spectra(60, 1)).predict(series.subList(3, 4), ALL);
    assertThat(wild.values()[0]).isBetween(-0.25, 1.25);
    assertThat(wild.warnings()).anyMatch(warning -> warning.contains("far outside"));
  }

  @Test
  void viewsOnSamplesJudgeWholeGroupsOfUnequalSeriesWithGaps() {
    Dataset whole = waves(200, 1);
    List<Series> ragged = new ArrayList<>();
    for (Series one : whole.series()) {
      double[] values = Arrays.copyOf(one.values(0), STEPS - ragged.size() % 9);
      values[1 + ragged.size() % 20] = Double.NaN;
      ragged.add(Series.of(values));
    }
    Dataset train =
        Targets.dataset(ragged, Targets.of(whole))
            .withGroups(IntStream.range(0, 200).mapToObj(row -> "p" + row % 10).toList());
    RegressionForest forest = small("pf-hybrid2:view-sample=120").fit(train);

    assertThat(r2(forest, waves(100, 2))).isGreaterThan(0.8);
    assertThatThrownBy(() -> forest.predict(ragged, ALL).upper(0.999))
        .hasMessageContaining("has 120");
  }

  @Test
  void badTargetsAndSettingsAreRefusedByName() {
    List<Series> two = waves(2, 1).series();
    assertThatThrownBy(() -> Targets.dataset(two, 1, Double.NaN))
        .hasMessageContainingAll("series 1", "missing");
    assertThatThrownBy(() -> Targets.dataset(two, Double.NEGATIVE_INFINITY, 1))
        .hasMessageContainingAll("series 0", "finite");
    assertThatThrownBy(() -> small("pf").fit(Dataset.of(two, List.of("1", "high"))))
        .hasMessageContainingAll("series 1", "'high'");
    assertThatThrownBy(() -> RegressionTrainer.of("pf+:class-weights=balanced"))
        .hasMessageContaining("`class-weights` does not apply");
    assertThatThrownBy(() -> RegressionTrainer.of("nn-dtw"))
        .hasMessageContaining("no regression by 'nn-dtw'");
    assertThatThrownBy(() -> Classifiers.trainer("pf-hybrid2:measures=pf-linear"))
        .hasMessageContaining("`regression`");
    Estimates ofEight = small("pf+").fit(waves(8, 1)).predict(two, ALL);
    assertThatThrownBy(() -> ofEight.lower(0.9)).hasMessageContainingAll("at least 9", "has 8");
  }

  @Test
  void importanceFindsTheChannelThatMatters() {
    Dataset signal = waves(160, 1);
    Dataset decoy = waves(160, 2);
    Dataset both =
        Targets.dataset(
            IntStream.range(0, 160)
                .mapToObj(
                    i -> Series.ofChannels(decoy.series(i).values(0), signal.series(i).values(0)))
                .toList(),
            Targets.of(signal));
    CrossValidation halves = CrossValidation.forRegression(both, 2, 0);
    List<RegressionImportance> channels =
        RegressionImportance.of(small("pf-hybrid2").fit(halves.train(0)), halves.test(0), 0, ALL);

    assertThat(channels.get(1).loss()).isGreaterThan(Math.max(0.1, 5 * channels.get(0).loss()));
    assertThat(channels.get(1).plus(channels.get(1)).loss())
        .isCloseTo(channels.get(1).loss(), within(1e-12));
  }

  @Test
  void foldsShareGroupsEvenlyThoughEveryLabelDiffers() {
    CrossValidation validation = CrossValidation.forRegression(people(12, 1), 3, 0);
    assertThat(IntStream.range(0, 3).map(fold -> validation.test(fold).size()))
        .containsExactly(20, 20, 20);
  }

  @Test
  void scoresAreThoseOfTheTextbook() {
    RegressionScores scores =
        RegressionScores.of(new double[] {3, -0.5, 2, 7}, new double[] {2.5, 0, 2, 8});
    assertThat(scores.rmse()).isCloseTo(Math.sqrt(0.375), within(1e-15));
    assertThat(scores.mae()).isEqualTo(0.5);
    assertThat(scores.r2()).isCloseTo(1 - 1.5 / 29.1875, within(1e-15));
  }

  private static RegressionTrainer fixture() {
    return RegressionTrainer.of(
        "pf-hybrid2:trees=3:measures=pf-linear,pf-linear-quantiles,pf-coarse-adtw");
  }

  @Test
  void theStoredModelIsStillReadAndWritten() throws IOException {
    byte[] stored = Resources.toByteArray(Resources.getResource("models/regression-v5.pf"));
    RegressionForest fresh = fixture().fit(waves(12, 1));
    RegressionForest loaded =
        (RegressionForest) Classifiers.loadAny(new ByteArrayInputStream(stored));

    assertThat(bytes(fresh)).isEqualTo(stored);
    List<Series> test = waves(5, 2).series();
    assertThat(loaded.predict(test, ALL).upper(0.8))
        .containsExactly(fresh.predict(test, ALL).upper(0.8));
    assertThatThrownBy(() -> Classifiers.load(new ByteArrayInputStream(stored)))
        .isInstanceOf(ModelFileException.class)
        .hasMessageContaining("regression forest");
  }

  @ParameterizedTest
  @CsvSource({"pf, 1721e638386942b1", "pf+, 5b1cbe0a9794f1e4", "pf-hybrid2, 407f800f9cf95741"})
  void modelsAndIntervalsKeepTheirBytesOnAnyThreads(String preset, String hash) throws IOException {
    for (int threads : new int[] {1, 3}) {
      Execution execution = Execution.onThreads(threads);
      RegressionForest forest = small(preset).fit(people(8, 1), execution);
      Hasher all = Hashing.sha256().newHasher().putBytes(bytes(forest));
      Arrays.stream(forest.predict(people(3, 2).series(), execution).upper(0.9))
          .forEach(all::putDouble);

      assertThat(all.hash().toString()).startsWith(hash);
    }
  }

  @Test
  void aDamagedFileIsRefusedOrStillGivesNumbers() throws IOException {
    byte[] sound =
        bytes(RegressionTrainer.of("pf-hybrid2:trees=2:measures=pf-linear,dtw").fit(waves(10, 1)));
    Series query = waves(1, 2).series(0);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] damaged = sound.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        RegressionForest forest =
            RegressionForest.load(new ByteArrayInputStream(ModelFuzzer.resealed(damaged)));
        assertThat(forest.predict(query)).isFinite();
      } catch (ModelFileException | DataException expected) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
