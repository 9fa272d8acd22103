package org.proximityforest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainingSeries;

class NearestTrainingSeriesTest {
  private static final Dataset TRAIN =
      Dataset.of(new double[][] {{0, 0}, {9, 9}, {2, 2}, {7, 7}}, "1", "2", "1", "2");

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid", "nn-ed", "nn-dtw"})
  void isTheNearestOfTheClassThatWasAskedFor(String classifier) {
    Classifier model = Classifiers.trainer(classifier).fit(TRAIN);
    Series query = Series.of(3, 3);
    assertThat(model.nearest(query, "1")).hasValue(new TrainingSeries(2, "1", Series.of(2, 2)));
    assertThat(model.nearest(query, "2.0")).hasValue(new TrainingSeries(3, "2", Series.of(7, 7)));
    assertThat(model.nearest(query, "3")).isEmpty();
  }
}
