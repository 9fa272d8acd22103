package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

class FamiliarityTest {
  private static final Execution ALL = Execution.onAllCores();

  /**
   * Waves in noise, whose class is their frequency. Each person adds a pattern of their own, so
   * loud.
   */
  private static Dataset waves(
      int firstPerson, int people, int each, double tone, int... frequencies) {
    Random random = new Random(firstPerson);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    for (int i = 0; i < people * each; i++) {
      int person = firstPerson + i / each;
      int frequency = frequencies[i % frequencies.length];
      double phase = 7 * random.nextDouble();
      double[] own = new Random(RandomStream.of(person).nextLong()).doubles(48).toArray();
      series.add(
          of(
              t ->
                  Math.sin(phase + 0.15 * frequency * t)
                      + tone * own[t]
                      + 0.4 * random.nextGaussian()));
      labels.add("f" + frequency);
      groups.add("p" + person);
    }
    return tone == 0 ? Dataset.of(series, labels) : Dataset.of(series, labels).withGroups(groups);
  }

  private static Series of(IntToDoubleFunction value) {
    return Series.of(IntStream.range(0, 48).mapToDouble(value).toArray());
  }

  private static double unfamiliar(Classifier model, List<Series> series) {
    return Arrays.stream(model.familiarity(series, ALL)).filter(value -> value < 0.05).count()
        / (double) series.size();
  }

  @Test
  void fewOrdinarySeriesAreUnfamiliarAndMostOthersAre() throws IOException {
    ProximityForest trained = ProximityForest.hybrid2().trees(3).fit(waves(0, 1, 150, 0, 1, 2, 4));
    Classifier model = ProximityForest.load(new ByteArrayInputStream(Shapes.bytes(trained)));
    List<Series> ordinary = waves(1, 1, 300, 0, 1, 2, 4).series();
    assertThat(unfamiliar(model, ordinary)).isBetween(0.01, 0.1);
    assertThat(Arrays.stream(model.familiarity(ordinary, ALL)).average().orElseThrow())
        .isBetween(0.4, 0.6);
    assertThat(unfamiliar(model, waves(2, 1, 60, 0, 3).series())).isGreaterThan(0.8);
    Random random = new Random(1);
    assertThat(
            model.familiarity(
                List.of(
                    of(t -> 1e6),
                    of(t -> 0),
                    of(t -> random.nextGaussian()),
                    of(t -> 1000 * ordinary.get(0).values(0)[t])),
                ALL))
        .containsOnly(0);
    assertThat(trained.familiarity(ordinary.subList(77, 78), Execution.onThreads(1)))
        .as("alone as in a batch")
        .containsExactly(model.familiarity(ordinary, ALL)[77]);
  }

  @Test
  void groupsPrepareItForNewPeople() {
    Dataset train = waves(0, 8, 20, 5, 1, 2);
    List<Series> strangers = waves(50, 30, 6, 5, 1, 2).series();
    ForestTrainer trainer = ProximityForest.hybrid2().trees(3);
    assertThat(unfamiliar(trainer.fit(train), strangers)).isLessThan(0.2);
    Dataset ungrouped =
        Dataset.of(
            train.series(), IntStream.range(0, train.size()).mapToObj(train::label).toList());
    assertThat(unfamiliar(trainer.fit(ungrouped), strangers)).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void copiesAreHeldOutTogether(int times) {
    Dataset copied =
        Sines.of(90, 1).select(IntStream.range(0, 90 * times).map(row -> row % 90).toArray());
    Classifier model = ProximityForest.hybrid2().trees(3).fit(copied);
    assertThat(unfamiliar(model, Sines.of(300, 2).series())).isBetween(0.005, 0.1);
    assertThat(unfamiliar(model, copied.series())).isZero();
    assertThat(unfamiliar(model, waves(2, 1, 60, 0, 9).series())).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noiselessSignalsAreFamiliar(boolean grouped) {
    Dataset train = switching(120, 1);
    Classifier model =
        ProximityForest.hybrid2().trees(3).fit(grouped ? Sines.grouped(train, 30) : train);
    assertThat(unfamiliar(model, switching(120, 2).series())).isLessThan(0.1);
    assertThat(unfamiliar(model, waves(2, 1, 60, 0, 9).series())).isGreaterThan(0.8);
  }

  /** On and off every 3, 4 or 6 steps, by class. */
  private static Dataset switching(int count, long seed) {
    int[] shifts = new Random(seed).ints(count, 0, 12).toArray();
    int[] periods = {3, 4, 6};
    return Dataset.of(
        IntStream.range(0, count)
            .mapToObj(row -> of(t -> Math.floorDiv(t + shifts[row], periods[row % 3]) % 2))
            .toList(),
        IntStream.range(0, count).mapToObj(row -> "c" + row % 3).toList());
  }

  @Test
  void normalSeriesAloneMakeADetectorOfFaults() {
    Classifier model = ProximityForest.hybrid2().trees(3).fit(waves(0, 1, 200, 0, 2));
    List<Series> normal = waves(1, 1, 300, 0, 2).series();
    assertThat(unfamiliar(model, normal)).isBetween(0.01, 0.1);
    assertThat(unfamiliar(model, waves(2, 1, 100, 0, 3).series()))
        .as("another speed")
        .isGreaterThan(0.9);
    List<Series> stuck =
        normal.stream().map(one -> of(t -> one.values(0)[Math.min(t, 32)])).toList();
    assertThat(unfamiliar(model, stuck)).as("a sensor that sticks").isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pf+:trees=2", "pf-hybrid:trees=2", "pf-hybrid2:trees=2:measures=dtw", "nn-ed"})
  void otherClassifiersRefuse(String classifier) {
    Dataset data = waves(0, 1, 4, 0, 1, 2);
    Classifier model = Classifiers.trainer(classifier).fit(data);
    assertThat(model.hasFamiliarity()).isFalse();
    assertThatThrownBy(() -> model.familiarity(data.series(), ALL))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("needs pf-hybrid2");
  }
}
