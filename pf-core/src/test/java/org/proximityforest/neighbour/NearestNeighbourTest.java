package org.proximityforest.neighbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Preprocessing;

class NearestNeighbourTest {
  private static final String PRESETS =
      "org.proximityforest.neighbour.internal.NeighbourPresets#NAMES";

  /** Only a window of 2 or more lets a peak meet the other of its height. */
  private static final Dataset PEAKS =
      Dataset.of(
          new double[][] {
            {0, 4, 0, 0, 0, 0}, {0, 5, 0, 0, 0, 0}, {0, 0, 0, 4, 0, 0}, {0, 0, 0, 5, 0, 0}
          },
          "low",
          "high",
          "low",
          "high");

  @Test
  void tellsWhatItChose() {
    NearestNeighbour model = NearestNeighbour.dtwPlus().fit(PEAKS);
    assertThat(model.gamma()).isEqualTo(1);
    assertThat(model.window()).hasValue(2);
    assertThat(model.penalty()).isEmpty();
    assertThat(model.tunings())
        .hasSize(5)
        .startsWith(new Tuning(0.5, OptionalInt.of(2), OptionalDouble.empty(), 1));
    assertThat(model.measureCounts())
        .containsExactly(new MeasureCount("dtw", OptionalDouble.of(1), 1));
    assertThat(model.predict(new double[] {0, 0, 4.9, 0, 0, 0}).label()).isEqualTo("high");
  }

  @Test
  void aSingleGammaLeavesNothingToTune() {
    NearestNeighbour model = NearestNeighbour.fullDtw().gammas(0.5).fit(PEAKS);
    assertThat(model.gamma()).isEqualTo(0.5);
    assertThat(model.tunings()).isEmpty();
    assertThat(model.window()).isEmpty();
  }

  @Test
  void theFirstOfEquallyNearSeriesWins() {
    Dataset data = Dataset.of(new double[][] {{9}, {1}, {-1}}, "a", "c", "b");
    assertThat(NearestNeighbour.euclidean().fit(data).predict(new double[] {0}).label())
        .isEqualTo("c");
  }

  @ParameterizedTest
  @FieldSource(PRESETS)
  void trainsOnDegenerateData(String name) {
    for (double[][] values :
        new double[][][] {{{1}}, {{1}, {2}}, {{3, 3}, {3, 3}}, {{1, 2}, {1, 2, 3, 4, 5}}}) {
      Dataset data =
          Dataset.of(values, List.of("b", "a").subList(0, values.length).toArray(String[]::new));
      for (String normalize : List.of(":normalize=none", ":normalize=z")) {
        NearestNeighbour model = NeighbourTrainer.of(name + normalize).fit(data);
        assertThat(model.predict(values[0]).label()).isEqualTo("b");
        assertThat(model.tunings()).allMatch(tuning -> tuning.accuracy() == 0);
      }
    }
  }

  @ParameterizedTest
  @FieldSource(PRESETS)
  void isKnownByName(String name) {
    String specification = Classifiers.trainer(name + ":seed=3").specification();
    assertThat(Classifiers.names()).contains(name);
    assertThat(Classifiers.trainer(specification).fit(PEAKS).specification())
        .startsWith(name + ":")
        .isEqualTo(specification);
    assertThat(Classifiers.settings(name).contains("grid"))
        .isEqualTo(specification.contains("grid"));
  }

  @Test
  void settingsAppearInTheSpecification() {
    Preprocessing z = Preprocessing.defaults().with(Preprocessing.Normalization.Z);
    assertThat(NearestNeighbour.adtw().gammas(2, 1).grid(500).seed(7).preprocessing(z))
        .hasToString(
            "nn-adtw:gammas=1,2:grid=500:seed=7:normalize=z:lengths=keep:missing=interpolate");
  }

  @ParameterizedTest
  @CsvSource({
    "nn-ed:grid=5, no setting 'grid'",
    "nn-dtw:trees=5, no setting 'trees'",
    "pf:grid=5, no setting 'grid'",
    "nn-dtw:grid=1, grid must be from 2",
    "nn-dtw:grid=many, grid cannot be 'many'",
    "nn-adtw+:gammas=0, gammas must be above 0",
    "nn-msm, nn-adtw+"
  })
  void refusesWrongSettings(String specification, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Classifiers.trainer(specification))
        .withMessageContaining(message);
  }

  @Test
  void namesTheSeriesThatDoesNotSuit() {
    List<Series> series = new ArrayList<>(AwkwardData.WALKS.generate(1, 40).series());
    series.set(37, Series.of(new double[] {1e300}));
    NearestNeighbour model = NearestNeighbour.euclidean().fit(PEAKS);
    assertThatThrownBy(() -> model.predict(series))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("series 37", "overflow");
  }

  @ParameterizedTest
  @FieldSource(PRESETS)
  void progressEndsAtItsTotal(String name) {
    List<Long> left = new ArrayList<>();
    Execution execution = Execution.onThreads(2).reportingTo((done, all) -> left.add(all - done));
    NearestNeighbour model = NeighbourTrainer.of(name).fit(PEAKS, execution);
    assertThat(left).endsWith(0L).allMatch(steps -> steps >= 0);
    left.clear();
    assertThat(model.predict(PEAKS.series(), execution)).hasSize(4);
    assertThat(left).containsExactly(4L, 0L);
  }

  @Test
  void stopsWhenInterrupted() {
    Dataset data = AwkwardData.WALKS.generate(1, 40);
    NearestNeighbour model = NearestNeighbour.dtw().fit(data);
    Execution interrupting =
        Execution.onThreads(1)
            .reportingTo(
                (done, total) -> {
                  if (done > 0) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(() -> NearestNeighbour.adtwPlus().fit(data, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> model.predict(data.series(), interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
