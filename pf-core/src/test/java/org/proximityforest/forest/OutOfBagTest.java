package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Execution;

class OutOfBagTest {
  private static final Execution CORES = Execution.onThreads(3);
  private static final ForestTrainer HALVES = ProximityForest.plus().trees(40).sampleFraction(0.5);
  private static final Dataset CLEAR = Waves.of(45, 1, 0.1, 1);

  @Test
  void treesNeverJudgeTheSeriesThatTheyWereGrownOn() {
    Dataset noise = Waves.of(90, 1, 1000, 1);
    OutOfBag outOfBag = HALVES.fit(noise).outOfBag(noise, CORES);
    assertThat(outOfBag.size()).isEqualTo(90);
    // Chance is a third. With the votes of the other trees it would be 1.
    assertThat(outOfBag.accuracy()).isBetween(0.15, 0.55);
    assertThat(HALVES.fit(CLEAR).outOfBag(CLEAR, CORES).accuracy()).isEqualTo(1);
  }

  @Test
  void aSeriesInEveryBagIsNotJudged() {
    Dataset lonelyC = CLEAR.select(0, 1, 2, 3, 4);
    ProximityForest forest = HALVES.fit(lonelyC);
    assertThat(forest.outOfBag(lonelyC, CORES).size()).isEqualTo(4);
    assertThat(forest.suspects(lonelyC, CORES))
        .extracting(Suspect::row)
        .containsExactlyInAnyOrder(0, 1, 3, 4);

    ProximityForest whole = ProximityForest.plus().trees(2).fit(CLEAR);
    assertThat(whole.outOfBag(CLEAR, CORES).accuracy()).isNaN();
    assertThatIllegalStateException()
        .isThrownBy(() -> whole.suspects(CLEAR, CORES))
        .withMessageContaining("sample fraction");
  }

  @Test
  void aWrongLabelLeadsTheSuspectsAndPointsAtTheRightOne() {
    List<String> labels = Waves.labels(CLEAR);
    labels.set(6, "b");
    Dataset train = Dataset.of(CLEAR.series(), labels);
    ProximityForest forest = HALVES.fit(train);

    List<Suspect> suspects = forest.suspects(train, CORES);
    Suspect first = suspects.get(0);
    assertThat(first.row()).isEqualTo(6);
    assertThat(first.label()).isEqualTo("b");
    assertThat(first.score()).isGreaterThan(0.8);
    assertThat(first.prediction().label()).isEqualTo("a");
    assertThat(train.label(first.closestRow().orElseThrow())).isEqualTo("a");
    assertThat(forest.suspects(train, Execution.onThreads(1))).hasToString(suspects.toString());
  }

  @Test
  void twinsWithDifferentLabelsAreClosestToEachOther() {
    Dataset noisy = Waves.of(45, 1, 1, 1);
    List<Series> series = new ArrayList<>(noisy.series());
    series.set(10, series.get(0));
    Dataset train = Dataset.of(series, Waves.labels(noisy));
    assertThat(HALVES.fit(train).suspects(train, CORES))
        .filteredOn(suspect -> suspect.row() == 10 || suspect.row() == 0)
        .hasSize(2)
        .allSatisfy(twin -> assertThat(twin.closestRow()).hasValue(10 - twin.row()));
  }

  @Test
  void otherDataIsRefused() {
    ProximityForest forest = HALVES.trees(2).fit(CLEAR);
    Dataset other = Waves.of(45, 1, 0.1, 2);
    assertThatThrownBy(() -> forest.outOfBag(other, CORES)).isInstanceOf(DataException.class);
    assertThatThrownBy(() -> forest.suspects(other, CORES)).isInstanceOf(DataException.class);
  }
}
