package org.proximityforest.cli.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Timelines;

class SmoothingTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void aStreamGetsTheLibrarysAnswersAsSoonAsTheyAreKnown(int width) {
    Origin origin = Dataset.of(new double[][] {{1}}, "a").origin(0);
    List<Prediction> windows =
        new Random(1)
            .doubles(20)
            .mapToObj(share -> Prediction.of(List.of("a", "b"), share, 1 - share))
            .toList();
    List<Prediction> given = new ArrayList<>();
    Smoothing smoothing = new Smoothing(width, answer -> given.add(answer.probabilities()));
    for (int i = 0; i < windows.size(); i++) {
      smoothing.accept(new Answer(i, origin, "a", windows.get(i), Double.NaN, false, null));
      assertThat(given).hasSize(Math.max(0, i + 1 - (width - 1) / 2));
    }
    smoothing.endRecordings();
    assertThat(given).isEqualTo(Timelines.smooth(windows, Collections.nCopies(20, ""), width));
  }
}
