package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

class AnswersTest {
  private static final Execution ALL = Execution.onAllCores();
  private static final Dataset TRAIN = Waves.of(30, 2, 0.5, 1);
  private static final List<Series> TEST = Waves.of(40, 2, 0.5, 2).series();

  @Test
  void onePassGivesWhatEachMethodDoesAndScoresEachSeriesOnce() {
    ProximityForest forest = ProximityForest.hybrid2().trees(5).fit(TRAIN);
    long[] steps = new long[2];
    Answers answers =
        forest.answer(
            TEST,
            EnumSet.allOf(Answers.Kind.class),
            ALL.reportingTo((done, total) -> steps[0] = done));
    assertThat(answers.predictions())
        .isEqualTo(forest.predict(TEST, ALL.reportingTo((done, total) -> steps[1] = done)));
    assertThat(steps[0]).isEqualTo(steps[1]);
    assertThat(answers.labels()).isEqualTo(forest.labels(TEST, ALL));
    assertThat(answers.familiarity()).isEqualTo(forest.familiarity(TEST, ALL));
    assertThat(answers.warnings()).isEmpty();
    assertThatThrownBy(forest.answer(TEST, Set.of(Answers.Kind.LABELS), ALL)::predictions)
        .hasMessage("PROBABILITIES was not asked for");
    assertThat(forest.answer(List.of(), EnumSet.allOf(Answers.Kind.class), ALL).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+:trees=5", "pf-hybrid:trees=5", "pf-hybrid2:trees=5", "nn-dtw"})
  void everyClassifierTellsWhatIsDoubtful(String name) {
    Classifier model = Classifiers.trainer(name).fit(TRAIN);
    double[] values = TEST.get(0).values(0);
    double[] none = new double[values.length];
    Arrays.fill(none, Double.NaN);
    double[] spiked = values.clone();
    spiked[4] = -9999;
    Map.of(
            Series.ofChannels(values, none), "series 40 has no value in channel 1",
            Series.ofChannels(new double[] {0, 1, 0}, new double[] {0, 1, 0}),
                "series 40 has length 3, far from",
            Series.ofChannels(values, Arrays.stream(values).map(value -> value + 9).toArray()),
                "series 40 lies far outside the training data's range in channel 1",
            Series.ofChannels(spiked, values), "series 40 has -9999 at step 4")
        .forEach(
            (odd, warning) -> {
              List<Series> batch = new ArrayList<>(TEST);
              batch.add(odd);
              assertThat(model.answer(batch, Set.of(Answers.Kind.LABELS), ALL).warnings())
                  .singleElement()
                  .asString()
                  .startsWith(warning);
            });
  }
}
