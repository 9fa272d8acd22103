package org.proximityforest.forest;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Execution;

class ImportanceTest {
  private static final int PLANTED_STEPS = 10;
  private static final Execution TWO_THREADS = Execution.onThreads(2);

  /** Noisy waves, of which every other one is raised for ten steps of one channel. */
  private record Planted(int channels, int length, int channel, int start) {
    Dataset dataset(int count, long seed) {
      Random random = new Random(seed);
      List<Series> series = new ArrayList<>();
      List<String> labels = new ArrayList<>();
      for (int row = 0; row < count; row++) {
        double[][] values = new double[channels][length];
        for (double[] wave : values) {
          Arrays.setAll(wave, t -> Math.sin(t / 9.0) + 0.3 * random.nextGaussian());
        }
        for (int t = start; t < start + PLANTED_STEPS; t++) {
          values[channel][t] += 2 * (row % 2);
        }
        series.add(Series.ofChannels(values));
        labels.add(row % 2 == 0 ? "plain" : "raised");
      }
      return Dataset.of(series, labels);
    }

    void assertPeakIn(double[][] importance) {
      assertThat(importance.length).isEqualTo(channels);
      assertThat(importance[channel][peak(importance[channel])]).isEqualTo(1);
      assertThat(peak(importance[channel])).isBetween(start, start + PLANTED_STEPS - 1);
    }
  }

  private static int peak(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(comparingDouble(step -> values[step]))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf", "pf+", "pf+adtw", "pf2", "pf-hybrid", "pf-hybrid2"})
  void thePeakIsWhereTheClassesDifferForEitherClass(String preset) {
    Planted planted = new Planted(1, 100, 0, 60);
    ProximityForest forest = ForestTrainer.of(preset + ":trees=20").fit(planted.dataset(20, 1));
    for (Series query : planted.dataset(2, 2).series()) {
      double[][] importance = forest.explain(query).importance(TWO_THREADS);
      planted.assertPeakIn(importance);
      assertThat(importance[0]).hasSize(100);
      assertThat(Arrays.stream(importance[0], 0, 45)).allMatch(far -> far >= 0 && far < 0.25);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 24, 70})
  void thePeakIsInTheChannelThatDiffers(int channels) {
    Planted planted = new Planted(channels, 30, channels - 2, 12);
    ProximityForest forest = ProximityForest.plus().trees(16).fit(planted.dataset(12, 3));
    double[][] importance = forest.explain(planted.dataset(2, 4).series(1)).importance(TWO_THREADS);
    planted.assertPeakIn(importance);
    assertThat(Arrays.stream(importance[0])).allMatch(elsewhere -> elsewhere < 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid"})
  void unequalLengthsAndMissingValuesKeepThePeak(String preset) {
    Planted planted = new Planted(1, 64, 0, 10);
    ProximityForest forest =
        ForestTrainer.of(preset + ":trees=20").fit(ragged(planted.dataset(20, 5)));
    for (Series query : ragged(planted.dataset(2, 6)).series()) {
      double[][] importance = forest.explain(query).importance(TWO_THREADS);
      planted.assertPeakIn(importance);
      assertThat(importance[0]).hasSize(query.length());
    }
  }

  private static Dataset ragged(Dataset data) {
    List<Series> series = new ArrayList<>();
    for (int row = 0; row < data.size(); row++) {
      double[] values = Arrays.copyOf(data.series(row).values(0), 58 + row % 7);
      values[row + 5] = Double.NaN;
      series.add(Series.of(values));
    }
    return Dataset.of(series, Waves.labels(data));
  }

  @Test
  void theThreadsChangeNothing() {
    Explanation explanation =
        ProximityForest.plus()
            .trees(40)
            .fit(Waves.of(18, 2, 1, 1))
            .explain(Waves.of(1, 2, 1, 2).series(0));
    assertThat(explanation.importance(Execution.onThreads(3)))
        .isDeepEqualTo(explanation.importance(Execution.onThreads(1)));
  }

  @Test
  void aLongSeriesTakesFewerRounds() {
    Planted planted = new Planted(1, 40_000, 0, 0);
    ProximityForest forest =
        ProximityForest.plus().trees(2).measures("sqed").fit(planted.dataset(2, 7));
    List<Long> rounds = new ArrayList<>();
    forest
        .explain(planted.dataset(1, 8).series(0))
        .importance(TWO_THREADS.reportingTo((done, total) -> rounds.add(total)));
    assertThat(rounds).containsOnly(1L);
  }

  @Test
  void aUnanimousVoteHasTheNearestOtherClassAsRunnerUp() {
    Dataset train = Dataset.of(new double[][] {{9}, {0}, {2}}, "far", "low", "near");
    Explanation explanation =
        ProximityForest.plus().trees(3).measures("sqed").fit(train).explain(Series.of(0.1));
    assertThat(explanation.prediction().probability("low")).isEqualTo(1);
    assertThat(explanation.runnerUp()).hasValue("near");
    assertThat(explanation.importance(TWO_THREADS)).isDeepEqualTo(new double[][] {{1}});
  }

  @Test
  void otherwiseTheRunnerUpHasTheMostVotesAfterTheWinner() {
    ProximityForest forest = ProximityForest.plus().trees(30).fit(Waves.of(18, 1, 2, 1));
    for (Series query : Waves.of(9, 1, 2, 2).series()) {
      Explanation explanation = forest.explain(query);
      String runnerUp = explanation.runnerUp().orElseThrow();
      double[] votes = explanation.prediction().probabilities();
      Arrays.sort(votes);
      assertThat(runnerUp).isNotEqualTo(explanation.prediction().label());
      assertThat(explanation.prediction().probability(runnerUp)).isEqualTo(votes[1]);
    }
  }

  @Test
  void withOneClassNothingMatters() {
    Explanation explanation =
        ProximityForest.plus()
            .trees(2)
            .fit(Dataset.of(new double[][] {{1, 2}}, "only"))
            .explain(Series.of(3, 4, 5));
    assertThat(explanation.runnerUp()).isEmpty();
    assertThat(explanation.importance(TWO_THREADS)).isDeepEqualTo(new double[1][3]);
  }
}
