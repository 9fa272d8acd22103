package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;

/** Series whose level is far from the rest, or is all that a channel has. */
class LevelTest {
  private static final ForestTrainer HYBRID = ProximityForest.hybrid2().trees(20);

  private static double accuracy(Classifier model, Dataset test) {
    return Evaluation.of(model, test).accuracy();
  }

  private static List<String> warnings(Classifier model, Dataset test) {
    return model.answer(test.series(), Set.of(), Execution.onThreads(1)).warnings();
  }

  @Test
  void aModelThatRemovesTheLevelTakesAnyLevel() {
    ProximityForest forest =
        HYBRID.fit(Sines.grouped(Sines.of(60, 1, row -> 1000 + 2 * Math.floorDiv(row, 15)), 15));
    assertThat(forest.levelFinding().orElseThrow().removed()).isTrue();
    for (double level : new double[] {1003, 1200, 1500, -1e7}) {
      Dataset test = Sines.of(30, 2, row -> level);
      assertThat(accuracy(forest, test)).as("at %s", level).isEqualTo(1);
      assertThat(warnings(forest, test)).isEmpty();
    }
  }

  @Test
  void aSeriesAtAnotherLevelKeepsItsShapeAndDrawsAWarning() {
    ProximityForest forest = HYBRID.fit(Sines.of(60, 1));
    for (double level : new double[] {20, 80, 100, -1e6}) {
      Dataset test = Sines.of(30, 2, row -> level);
      assertThat(accuracy(forest, test)).as("at %s", level).isGreaterThan(0.9);
      assertThat(warnings(forest, test))
          .singleElement()
          .asString()
          .startsWith("series 0 lies far outside");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e6, 1e8})
  void levelsFarApartAreLearnedOrWarnedOf(double far) {
    Dataset train = Sines.of(60, 1, row -> far * (row % 2));
    Dataset test = Sines.of(60, 2, row -> far * (row % 2));
    List<String> warnings = HYBRID.warnings(train);
    if (far > 1e5) {
      assertThat(warnings).singleElement().asString().contains("`normalize=center`");
    } else {
      assertThat(warnings).isEmpty();
    }
    ForestTrainer advised =
        warnings.isEmpty()
            ? HYBRID
            : HYBRID.preprocessing(
                Preprocessing.defaults().with(Preprocessing.Normalization.CENTER));
    assertThat(advised.warnings(train)).isEmpty();
    assertThat(accuracy(advised.fit(train), test)).isGreaterThan(0.95);
    assertThat(ProximityForest.plus().warnings(train)).isEmpty();
  }

  /**
   * Eight machines, each at a level of its own. What a frequency means depends on the machine's
   * type.
   */
  static Dataset machines(int each, long seed) {
    Dataset sines = Sines.of(8 * each, seed, row -> 10.0 * Math.floorDiv(row, each) + seed);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < sines.size(); row++) {
      double[] type = new double[Sines.LENGTH];
      Arrays.fill(type, row / each % 2);
      series.add(
          Series.ofChannels(sines.series(row).values(0), type)
              .withChannelNames(List.of("x", "type")));
      labels.add("c" + (row + row / each % 2) % 3);
    }
    return Sines.grouped(Dataset.of(series, labels), each);
  }

  @Test
  void aConstantChannelIsKeptWhenTheLevelIsRemoved() throws IOException {
    ProximityForest forest =
        ProximityForest.load(new ByteArrayInputStream(Shapes.bytes(HYBRID.fit(machines(24, 1)))));
    assertThat(forest.levelFinding().orElseThrow().removed()).isTrue();
    assertThat(accuracy(forest, machines(12, 2))).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z", "center", "recording"})
  void normalisingWarnsOfAChannelThatItErases(String normalization) {
    assertThat(Classifiers.trainer("nn-ed:normalize=" + normalization).warnings(machines(6, 1)))
        .singleElement()
        .asString()
        .startsWith("channel 'type' is constant in each ");
    assertThat(Classifiers.trainer("nn-ed").warnings(machines(6, 1))).isEmpty();
    assertThat(
            Classifiers.trainer("nn-ed:normalize=recording")
                .warnings(Sines.grouped(machines(6, 1), 12)))
        .isEmpty();
  }
}
