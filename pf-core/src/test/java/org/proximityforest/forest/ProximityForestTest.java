package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.forest.Shapes.accuracy;
import static org.proximityforest.forest.Shapes.bytes;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;

class ProximityForestTest {
  private static final ForestTrainer SMALL = ProximityForest.plusAdtw().trees(15);
  private static final Dataset TRAIN = Shapes.plain(1, 45);
  private static final Dataset TEST = Shapes.plain(2, 60);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pf",
        "pf+",
        "pf+adtw",
        "pf2",
        "pf+:gammas=b",
        "pf+:lengths=resample:normalize=z",
        "pf+:lengths=pad",
        "pf+:lengths=keep"
      })
  void learnsRaggedSeriesOfSeveralChannels(String specification) {
    ProximityForest forest =
        ForestTrainer.of(specification).trees(15).fit(Shapes.of(1, 45, 2, 5, 0));
    assertThat(accuracy(forest, Shapes.of(2, 60, 2, 7, 0))).isGreaterThan(0.9);
  }

  @Test
  void presetsDrawFromTheirPoolsAndExponents() {
    List<MeasureCount> original =
        ProximityForest.original().candidates(1).fit(TRAIN).measureCounts();
    assertThat(original).hasSize(11).allMatch(count -> count.gamma().orElse(2) == 2);
    List<MeasureCount> plus = ProximityForest.plus().candidates(1).fit(TRAIN).measureCounts();
    assertThat(plus).hasSize(7 * 5 + 4);
    List<MeasureCount> two = ProximityForest.pf2().candidates(1).fit(TRAIN).measureCounts();
    assertThat(two).hasSize(4 * 3 + 2);
  }

  @Test
  void identicalSeriesWithDifferentLabelsShareTheVote() {
    double[] series = {1, 2, 3, 4};
    Prediction prediction =
        SMALL.fit(Dataset.of(new double[][] {series, series}, "b", "a")).predict(series);
    assertThat(prediction.probabilities()).containsExactly(0.5, 0.5);
    assertThat(prediction.label()).isEqualTo("a");
  }

  @Test
  void degenerateDatasetsTrainAndPredict() {
    double[][][] cases = {{{1, 1, 1}, {5, 5, 5}}, {{1}, {5}}, {{1, 2}, {5, 3}}, {{1}, {5, 6, 7}}};
    for (double[][] values : cases) {
      ProximityForest forest = SMALL.fit(Dataset.of(values, "low", "high"));
      assertThat(forest.predict(values[0]).label()).isEqualTo("low");
      assertThat(forest.predict(values[1]).label()).isEqualTo("high");
    }
    ProximityForest oneClass = SMALL.fit(Dataset.of(new double[][] {{1, 2}}, "only"));
    assertThat(oneClass.predict(new double[] {9}).probability("only")).isEqualTo(1);
  }

  @Test
  void theSeedAloneDecidesTheModel() {
    Dataset large = Shapes.plain(3, 300);
    ForestTrainer trainer = SMALL.trees(3);
    byte[] model = bytes(trainer.fit(large, Execution.onThreads(1)));
    assertThat(bytes(trainer.fit(large, Execution.onThreads(5)))).isEqualTo(model);
    assertThat(trainer.seed(1).fit(large).measureCounts())
        .isNotEqualTo(trainer.fit(large).measureCounts());
  }

  @Test
  void treesDifferFromOneAnother() {
    assertThat(SMALL.fit(TRAIN).predict(TEST.series()))
        .anyMatch(one -> one.probability(one.label()) < 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf+:measures=lcss"})
  void aPredictionDependsOnItsSeriesAlone(String specification) {
    ProximityForest forest = ForestTrainer.of(specification).trees(10).fit(TRAIN);
    List<Prediction> together = forest.predict(TEST.series());
    assertThat(forest.predict(Lists.reverse(TEST.series()))).isEqualTo(Lists.reverse(together));
    assertThat(TEST.series().stream().map(forest::predict).toList()).isEqualTo(together);
  }

  @Test
  void aLargeOffsetDoesNoHarm() {
    ForestTrainer differences =
        SMALL.measures("sqed", "dtw", "ddtw", "wdtw", "adtw", "lcss", "msm", "twe");
    List<Prediction> shifted =
        differences.fit(Shapes.of(1, 45, 1, 0, 1e9)).predict(Shapes.of(2, 60, 1, 0, 1e9).series());
    assertThat(shifted)
        .extracting(Prediction::label)
        .isEqualTo(
            differences.fit(TRAIN).predict(TEST.series()).stream().map(Prediction::label).toList());
  }

  @Test
  void valuesThatWouldOverflowAreRefused() {
    assertThatThrownBy(() -> SMALL.fit(Dataset.of(new double[][] {{1}, {1e200}}, "a", "b")))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("series 1", "overflow");
    ProximityForest forest = SMALL.fit(TRAIN);
    assertThatThrownBy(() -> forest.predict(new double[] {1e200})).hasMessageContaining("overflow");
    assertThatThrownBy(() -> forest.predict(new double[] {Double.NEGATIVE_INFINITY}))
        .hasMessageContaining("Infinity");
  }

  @Test
  void anotherChannelCountIsRefused() {
    assertThatThrownBy(() -> SMALL.fit(TRAIN).predict(Shapes.of(1, 3, 2, 0, 0).series()))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("2 channel", "trained on 1");
  }

  @Test
  void progressIsReportedAndInterruptionStopsTraining() {
    List<Long> reports = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Execution interrupting =
        Execution.onThreads(2)
            .reportingTo(
                (done, total) -> {
                  reports.add(done);
                  if (done == 3) {
                    caller.interrupt();
                  }
                });
    assertThatThrownBy(() -> SMALL.trees(1000).fit(TRAIN, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(reports).startsWith(0L, 1L, 2L, 3L).hasSizeLessThan(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "pf3, no forest 'pf3'",
    "pf:trees=0, trees must be from 1",
    "pf:trees=many, trees cannot be 'many'",
    "pf:candidates=-1, candidates must be from 1",
    "pf:measures=dwt, no measure 'dwt'",
    "pf:gammas=0, gammas must be above 0",
    "pf:gammas=1/0, gammas must be above 0",
    "pf:gammas=d, gammas takes a",
    "pf:sample-fraction=NaN, sample-fraction must be",
    "pf:normalize=yes, normalize takes none, z, center or recording",
    "pf:depth=3, no setting 'depth'",
    "pf:trees, key=value"
  })
  void badSettingsAreRefusedByName(String specification, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ForestTrainer.of(specification))
        .withMessageContaining(message);
  }
}
