package org.proximityforest.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelinesTest {
  private static List<Prediction> windows(double... shares) {
    return Arrays.stream(shares)
        .mapToObj(share -> Prediction.of(List.of("a", "b"), 1 - share, share))
        .toList();
  }

  @Test
  void neighboursAreAveragedWithinEachRecording() {
    List<Prediction> windows = windows(0, 1, 0.75, 1, 0, 0.25);
    List<String> ids = List.of("p", "q", "p", "q", "p", "p");
    assertThat(Timelines.smooth(windows, ids, 3))
        .map(one -> one.probability("b"))
        .containsExactly(0.375, 1.0, 0.25, 1.0, 1.0 / 3, 0.125);
    assertThat(Timelines.smooth(windows, ids, 2))
        .map(one -> one.probability("b"))
        .containsExactly(0.0, 1.0, 0.375, 1.0, 0.375, 0.125);
    assertThat(Timelines.smooth(windows, ids, 1)).isEqualTo(windows);
    assertThat(Timelines.smoothAt(windows, 5, Integer.MAX_VALUE).probability("b")).isEqualTo(0.5);
    assertThatThrownBy(() -> Timelines.smooth(windows, ids, 0)).hasMessageContaining("at least 1");
  }

  @Test
  void aSegmentIsARunOfOneLabelInOneRecording() {
    assertThat(Timelines.segments(windows(0, 0.25, 1, 1), List.of("p", "p", "p", "q")))
        .containsExactly(
            new Timelines.Segment("a", 0, 1, 0.875),
            new Timelines.Segment("b", 2, 2, 1),
            new Timelines.Segment("b", 3, 3, 1));
  }
}
