package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.forest.Shapes.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;
import org.proximityforest.testing.RandomSeries;

@ParameterizedClass
@ValueSource(strings = {"pf-hybrid", "pf-hybrid2"})
class HybridForestTest {

  private static final Dataset TRAIN = CylinderBellFunnel.of(140, 1).dataset(18);
  private static final Dataset TEST = CylinderBellFunnel.of(140, 2).dataset(45);
  private static final Map<String, ProximityForest> FORESTS = new ConcurrentHashMap<>();

  private final ForestTrainer small;
  private final ProximityForest trained;

  HybridForestTest(String preset) {
    small = ForestTrainer.of(preset).trees(20);
    trained = FORESTS.computeIfAbsent(preset, key -> small.fit(TRAIN));
  }

  @Test
  void learnsAndSurvivesItsFile() throws IOException {
    ProximityForest loaded = ProximityForest.load(new ByteArrayInputStream(bytes(trained)));
    assertThat(Evaluation.of(trained, TEST).accuracy()).isGreaterThan(0.9);
    assertThat(loaded.predict(TEST.series())).isEqualTo(trained.predict(TEST.series()));
    assertThat(loaded.views()).isEqualTo(trained.views());
    assertThat(bytes(loaded)).isEqualTo(bytes(trained));
  }

  @Test
  void neitherThreadsNorBatchesChangeAnything() {
    assertThat(bytes(small.fit(TRAIN, Execution.onThreads(1))))
        .isEqualTo(bytes(small.fit(TRAIN, Execution.onThreads(5))));
    assertThat(TEST.series().stream().map(trained::predict))
        .containsExactlyElementsOf(trained.predict(TEST.series()));
  }

  @Test
  void aRunThatIsCutShortCanBeResumed() {
    ProximityForest part =
        small
            .trees(10_000)
            .training(TRAIN)
            .timeLimit(Duration.ofNanos(1))
            .run(Execution.onThreads(1));
    assertThat(part.trees()).isBetween(1, 9_999);
    ForestTrainer whole = small.trees(part.trees() + 5);
    assertThat(bytes(whole.training(TRAIN).resuming(part).run()))
        .isEqualTo(bytes(whole.fit(TRAIN)));
  }

  @Test
  void progressCoversTheViews() {
    List<Double> shares = new ArrayList<>();
    small
        .trees(1)
        .fit(
            TRAIN,
            Execution.onThreads(2).reportingTo((done, total) -> shares.add((double) done / total)));
    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0).hasSizeGreaterThan(15);
  }

  @Test
  void viewsCountTheirSplits() {
    assertThat(trained.views())
        .extracting(ViewSummary::measure)
        .contains("pf-mixed", "pf-rocket", "pf-hydra", "pf-shapelets", "pf-quantiles");
    assertThat(trained.views().stream().mapToInt(ViewSummary::splits).sum())
        .isPositive()
        .isEqualTo(
            trained.measureCounts().stream()
                .filter(use -> use.gamma().isEmpty())
                .mapToInt(MeasureCount::count)
                .sum());
    assertThat(ProximityForest.plus().trees(1).fit(TRAIN).views()).isEmpty();
  }

  @Test
  void anExplanationFollowsTheNearestExemplar() {
    Explanation explanation = trained.explain(TEST.series(0));
    assertThat(explanation.prediction()).isEqualTo(trained.predict(TEST.series(0)));
    List<Decision> decisions =
        IntStream.range(0, 20).mapToObj(explanation::path).flatMap(List::stream).toList();
    assertThat(decisions)
        .anyMatch(one -> one.parameters().containsKey("view"))
        .anyMatch(one -> one.parameters().containsKey("run"));
    for (Decision decision : decisions) {
      assertThat(decision.distanceTo(decision.nearest()))
          .isEqualTo(
              decision.exemplars().stream().mapToDouble(decision::distanceTo).min().orElseThrow());
      assertThat(decision.nearest().series()).isEqualTo(TRAIN.series(decision.nearest().row()));
    }
  }

  @Test
  void aWrongLabelIsTheFirstSuspect() {
    List<String> labels =
        new ArrayList<>(IntStream.range(0, TEST.size()).mapToObj(TEST::label).toList());
    labels.set(7, TEST.label(8));
    Dataset flipped = Dataset.of(TEST.series(), labels);
    ProximityForest forest = small.sampleFraction(0.5).fit(flipped);
    assertThat(forest.suspects(flipped, Execution.onAllCores()).get(0).row()).isEqualTo(7);
  }

  /** The larger is more than one sample, so that some series are scored as new ones are. */
  @ParameterizedTest
  @ValueSource(ints = {200, 1100})
  void viewsAreNoBetterThanChanceOnRandomLabels(int count) {
    Random random = new Random(1);
    Dataset noise =
        data(count, count / 2, (label, unused) -> Series.of(RandomSeries.walk(random, 24)), 1);
    assertThat(small.trees(1).fit(noise).views())
        .allSatisfy(view -> assertThat(view.accuracy()).isBetween(0.35, 0.62));
  }

  static List<Named<BiFunction<Integer, Random, Series>>> awkwardSeries() {
    return List.of(
        Named.of("one step", (label, random) -> Series.of(label + random.nextDouble() / 4)),
        Named.of(
            "two steps",
            (label, random) -> Series.of(random.nextDouble(), 5 * label + random.nextDouble())),
        Named.of("constant", (label, random) -> Series.of(label, label, label, label)),
        Named.of(
            "only lengths differ",
            (label, random) -> Series.of(wave(0, 10 + 30 * label + random.nextInt(5), 1, random))),
        Named.of("huge", (label, random) -> Series.of(wave(label, 30, 1e140, random))),
        Named.of(
            "a constant channel and a loud one",
            (label, random) ->
                Series.ofChannels(
                    new double[30], wave(0, 30, 1e6, random), wave(label, 30, 1, random))),
        Named.of(
            "missing values",
            (label, random) -> {
              double[] values = wave(label, 30, 1, random);
              random.ints(4, 0, 30).forEach(t -> values[t] = Double.NaN);
              return Series.of(values);
            }));
  }

  @ParameterizedTest
  @MethodSource("awkwardSeries")
  void learnsFrom(BiFunction<Integer, Random, Series> series) throws IOException {
    ProximityForest forest =
        ProximityForest.load(new ByteArrayInputStream(bytes(small.fit(data(18, 6, series, 1)))));
    assertThat(Evaluation.of(forest, data(18, 6, series, 2)).accuracy()).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void learnsFromOneSeriesInEachClass(int classes) {
    BiFunction<Integer, Random, Series> series =
        (label, random) -> Series.of(wave(label, 40, 1, random));
    assertThat(
            Evaluation.of(small.fit(data(classes, 1, series, 1)), data(4 * classes, 4, series, 2))
                .accuracy())
        .isEqualTo(1);
  }

  @Test
  void learnsMoreClassesThanASampleHolds() {
    BiFunction<Integer, Random, Series> series =
        (label, random) ->
            Series.of(
                Arrays.stream(RandomSeries.walk(new Random(label * 7919L), 24))
                    .map(value -> value + random.nextGaussian() / 100)
                    .toArray());
    ProximityForest forest = small.trees(5).measures("pf-hydra").fit(data(1100, 1, series, 1));
    assertThat(Evaluation.of(forest, data(100, 1, series, 2)).accuracy()).isGreaterThan(0.9);
  }

  @Test
  void identicalSeriesShareTheVotes() {
    Prediction prediction =
        small
            .fit(data(8, 4, (label, random) -> Series.of(3, 3, 3), 1))
            .predict(new double[] {3, 3, 3});
    assertThat(prediction.probabilities()).containsExactly(new double[] {0.5, 0.5}, within(0.3));
  }

  private static double[] wave(int label, int length, double size, Random random) {
    return IntStream.range(0, length)
        .mapToDouble(t -> size * (Math.sin(0.3 * (1 + label) * t) + random.nextGaussian() / 10))
        .toArray();
  }

  private static Dataset data(
      int count, int perClass, BiFunction<Integer, Random, Series> series, long seed) {
    Random random = new Random(seed);
    return Dataset.of(
        IntStream.range(0, count).mapToObj(i -> series.apply(i / perClass, random)).toList(),
        IntStream.range(0, count).mapToObj(i -> "c" + i / perClass).toList());
  }
}
