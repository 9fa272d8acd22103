package org.proximityforest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

class ChannelImportanceTest {
  /**
   * Four classes: one bit of each is a weak bump in channel 1, and the other in channel 3. The rest
   * is noise.
   */
  private static Dataset planted(long seed) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      double[][] values = new double[5][14 + i % 3];
      for (int c = 0; c < values.length; c++) {
        for (int t = 0; t < values[c].length; t++) {
          values[c][t] =
              random.nextGaussian()
                  + (t / 6 == 1 && ((c == 1 && i % 2 == 1) || (c == 3 && i % 4 > 1)) ? 1.5 : 0);
        }
      }
      series.add(Series.ofChannels(values).withChannelNames(List.of("a", "b", "c", "d", "e")));
    }
    return Dataset.of(series, IntStream.range(0, 120).mapToObj(i -> "class " + i % 4).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+:trees=30:measures=sqed", "nn-ed", "nn-ed:normalize=recording"})
  void thePlantedChannelsMatterAndTheOthersDoNot(String classifier) {
    Classifier model = Classifiers.trainer(classifier).fit(planted(1));
    List<ChannelImportance> channels =
        ChannelImportance.of(model, planted(2), 0, Execution.onAllCores());
    assertThat(channels)
        .filteredOn(one -> one.loss() > 0.15)
        .map(ChannelImportance::name)
        .containsExactly("b", "d");
    assertThat(channels)
        .filteredOn(one -> Math.abs(one.loss()) < 0.08)
        .map(ChannelImportance::channel)
        .containsExactly(0, 2, 4);
    assertThat(channels.get(1).spread()).isBetween(0.005, 0.1);
    assertThat(channels.get(1).plus(channels.get(1)).loss()).isEqualTo(channels.get(1).loss());
  }

  @Test
  void labelsThatTheModelDoesNotKnowAreRefused() {
    double[][] values = {{0, 1}, {9, 8}};
    Classifier model = Classifiers.trainer("nn-ed").fit(Dataset.of(values, "a", "b"));
    assertThatThrownBy(
            () ->
                ChannelImportance.of(
                    model, Dataset.of(values, "0", "1"), 0, Execution.onThreads(1)))
        .hasMessageStartingWith("the model knows none of the labels '0', '1'");
  }
}
