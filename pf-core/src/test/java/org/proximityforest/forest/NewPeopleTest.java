package org.proximityforest.forest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.forest.Shapes.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Windowing;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;

class NewPeopleTest {
  private static final ForestTrainer SECOND = ProximityForest.hybrid2().trees(30);

  private interface Level {
    double of(int person, int activity, int channel);
  }

  /** Each person does three activities, which differ in frequency by so much, in two channels. */
  private static Dataset people(int first, int count, double amplitude, Level level) {
    Random random = new Random(first);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<String> groups = new ArrayList<>();
    for (int i = 0; i < count * 45; i++) {
      int person = first + i / 45;
      double[][] values = new double[2][24];
      double phase = 2 * Math.PI * random.nextDouble();
      for (int c = 0; c < 2; c++) {
        for (int t = 0; t < 24; t++) {
          values[c][t] =
              level.of(person, i % 3, c)
                  + amplitude * Math.sin(phase + 0.5 * (1 + i % 3) * t)
                  + random.nextGaussian();
        }
      }
      series.add(Series.ofChannels(values));
      labels.add("activity " + i % 3);
      groups.add("person " + person);
    }
    return Dataset.of(series, labels).withGroups(groups);
  }

  private static double personal(int person, int activity, int channel) {
    return 10 * RandomStream.of(person, activity, channel).nextGaussian();
  }

  @Test
  void aLevelThatTellsWhoItIsIsRemoved() throws IOException {
    Dataset train = people(0, 4, 0.8, NewPeopleTest::personal);
    Dataset test = people(10, 6, 0.8, NewPeopleTest::personal);
    ProximityForest forest =
        ProximityForest.load(new ByteArrayInputStream(bytes(SECOND.fit(train))));
    LevelFinding level = forest.levelFinding().orElseThrow();
    assertThat(level.removed()).isTrue();
    assertThat(level.seenAccuracy()).isGreaterThan(0.9);
    assertThat(forest.heldOutBy()).isEqualTo(CrossValidation.Method.GROUPS);
    assertThat(Evaluation.of(forest, test).accuracy()).isGreaterThan(0.85);
    assertThat(Evaluation.of(ProximityForest.hybrid().trees(30).fit(train), test).accuracy())
        .isLessThan(0.7);
  }

  @Test
  void aLevelThatTellsTheActivityIsKept() {
    Level level = (person, activity, channel) -> 3 * activity + personal(person, 0, channel) / 30;
    ProximityForest forest = SECOND.fit(people(0, 4, 0, level));
    assertThat(forest.levelFinding().orElseThrow().removed()).isFalse();
    assertThat(Evaluation.of(forest, people(10, 2, 0, level)).accuracy()).isGreaterThan(0.9);
  }

  @Test
  void aLevelThatMarksOneClassInOneChannelIsKept() {
    Level level =
        (person, activity, channel) ->
            channel == 0 ? (activity == 0 ? 2 : 0) : personal(person, activity, 1);
    assertThat(
            SECOND
                .measures("pf-hydra")
                .fit(people(0, 3, 0, level))
                .levelFinding()
                .orElseThrow()
                .removed())
        .isFalse();
  }

  @Test
  void heldOutFiguresAreForUnseenGroups() {
    // Each person's activities have frequencies of their own, so nothing carries over.
    Dataset data = people(0, 3, 3, (person, activity, channel) -> 0);
    Dataset shuffled =
        Dataset.of(
            data.series(),
            IntStream.range(0, data.size()).mapToObj(i -> "c" + (i + i / 45) % 3).toList());
    Dataset marked =
        Dataset.of(
            IntStream.range(0, data.size())
                .mapToObj(
                    i ->
                        Series.of(
                            Arrays.stream(data.series(i).values(0))
                                .map(value -> value * Math.pow(3, Math.floorDiv(i, 45)))
                                .toArray()))
                .toList(),
            Waves.labels(shuffled));
    List<String> groups =
        IntStream.range(0, data.size()).mapToObj(i -> data.origin(i).group()).toList();
    assertThat(bestView(SECOND.fit(marked))).isGreaterThan(0.9);
    assertThat(bestView(SECOND.fit(marked.withGroups(groups)))).isLessThan(0.45);
  }

  private static double bestView(ProximityForest forest) {
    return forest.views().stream().mapToDouble(ViewSummary::accuracy).max().orElseThrow();
  }

  @Test
  void overlappingWindowsOfNoiseDoNotFlatterTheViews() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("time,x,label\n");
    for (int t = 0; t < 2400; t++) {
      text.append(t)
          .append(',')
          .append(random.nextGaussian())
          .append(t / 60 % 2 == 0 ? ",a\n" : ",b\n");
    }
    Dataset windows =
        Datasets.read(
            new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
            "noise",
            ReadOptions.defaults().windows(new Windowing(40, 2)));
    ProximityForest forest = SECOND.trees(1).fit(windows);
    assertThat(forest.heldOutBy()).isEqualTo(CrossValidation.Method.STRETCHES);
    assertThat(forest.levelFinding()).isEmpty();
    assertThat(bestView(forest)).isLessThan(0.7);
    assertThat(bestView(ProximityForest.hybrid().trees(1).fit(windows))).isGreaterThan(0.9);
  }

  @Test
  void groupsThatEachHoldAWholeClassAreNotHeldOut() {
    Dataset data = people(0, 1, 3, (person, activity, channel) -> 0);
    ProximityForest forest = SECOND.fit(data.withGroups(Waves.labels(data)));
    assertThat(forest.heldOutBy()).isEqualTo(CrossValidation.Method.STRATIFIED);
    assertThat(bestView(forest)).isGreaterThan(0.9);
  }

  @Test
  void resumingNeedsTheSameGroups() {
    Dataset train = people(0, 3, 1, NewPeopleTest::personal);
    ForestTrainer trainer = SECOND.measures("pf-words", "pf-quantiles", "pf-coarse-adtw");
    ProximityForest part = trainer.trees(5).fit(train, Execution.onThreads(1));
    assertThat(bytes(trainer.training(train).resuming(part).run()))
        .isEqualTo(bytes(trainer.fit(train, Execution.onThreads(5))));
    assertThatThrownBy(
            () ->
                trainer
                    .training(Dataset.of(train.series(), Waves.labels(train)))
                    .resuming(part)
                    .run())
        .hasMessageContaining("its groups");
  }

  @Test
  void luckSeldomKeepsALevelThatTellsWhoItIs() {
    ForestTrainer quick = SECOND.trees(1).measures("pf-words");
    assertThat(
            IntStream.range(0, 20)
                .filter(
                    first ->
                        quick
                            .fit(people(4 * first, 4, 0, NewPeopleTest::personal))
                            .levelFinding()
                            .orElseThrow()
                            .removed())
                .count())
        .isGreaterThanOrEqualTo(15);
  }
}
