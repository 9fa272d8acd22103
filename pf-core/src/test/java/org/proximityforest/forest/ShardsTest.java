package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.DiskDataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Windowing;
import org.proximityforest.model.Execution;

class ShardsTest {
  private static final Dataset TRAIN = Sines.grouped(Sines.of(120, 1), 20);

  private static byte[] bytes(ProximityForest forest) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    forest.save(out);
    return out.toByteArray();
  }

  private static List<Dataset> inParts(Dataset data, int each) {
    return Lists.partition(IntStream.range(0, data.size()).boxed().toList(), each).stream()
        .map(rows -> data.select(Ints.toArray(rows)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+:class-weights=balanced", "pf-hybrid2:view-sample=48"})
  void neitherPartsNorThreadsNorStopsChangeTheForest(String classifier) throws IOException {
    ForestTrainer trainer = ForestTrainer.of(classifier).trees(7).shardSize(40);
    byte[] whole = bytes(trainer.fit(TRAIN, Execution.onThreads(1)));
    assertThat(bytes(trainer.training(inParts(TRAIN, 17)).run())).isEqualTo(whole);
    assertThat(bytes(ProximityForest.load(new ByteArrayInputStream(whole)))).isEqualTo(whole);

    ProximityForest part = trainer.training(TRAIN).timeLimit(Duration.ofNanos(1)).run();
    assertThat(bytes(trainer.training(TRAIN).resuming(trainer.trees(4).fit(TRAIN)).run()))
        .isEqualTo(whole);
    assertThat(bytes(trainer.training(TRAIN).resuming(part).run())).isEqualTo(whole);
    assertThatThrownBy(
            () -> trainer.training(Sines.grouped(Sines.of(120, 2), 20)).resuming(part).run())
        .hasMessageContaining("not the data that the forest was trained on");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2"})
  void oneShardPredictsAsNoShardsDo(String classifier) {
    ForestTrainer trainer = ForestTrainer.of(classifier).trees(5);
    List<Series> test = Sines.of(30, 2, row -> 0.7).series();
    assertThat(trainer.shardSize(120).fit(TRAIN).predict(test))
        .isEqualTo(trainer.fit(TRAIN).predict(test));
  }

  @Test
  void exemplarsKeepTheirRowsInAllTheData() {
    ProximityForest forest = ProximityForest.plus().trees(6).shardSize(20).fit(TRAIN);
    assertThat(forest.explain(TRAIN.series(0)).exemplars())
        .anyMatch(one -> one.row() >= 20)
        .allMatch(
            one ->
                one.series().equals(TRAIN.series(one.row()))
                    && one.label().equals(TRAIN.label(one.row())));
  }

  @Test
  void everyTreeKnowsAClassOfOneSeries() {
    Dataset data =
        Dataset.of(
            Sines.of(121, 1, row -> row == 60 ? 50 : 0).series(),
            IntStream.range(0, 121).mapToObj(row -> row == 60 ? "rare" : "c" + row % 3).toList());
    ProximityForest forest = ProximityForest.plus().trees(6).shardSize(21).fit(data);
    assertThat(forest.predict(data.series(60)).probability("rare")).isOne();
  }

  @Test
  void viewsThatLearnFromASampleScoreTheRestOfTheData() {
    // Sorted by class, so that neither the first rows nor every so many would do as a sample.
    Dataset sorted =
        Sines.of(300, 1).select(IntStream.range(0, 300).map(i -> i % 100 * 3 + i / 100).toArray());
    Dataset test = Sines.of(90, 2);
    ProximityForest forest =
        ProximityForest.hybrid2()
            .measures("pf-rocket")
            .viewSample(30)
            .shardSize(60)
            .trees(5)
            .fit(sorted);
    assertThat(forest.labels(test.series(), Execution.onAllCores()))
        .isEqualTo(IntStream.range(0, 90).mapToObj(test::label).toList());
  }

  @Test
  void whatCannotWorkIsRefusedBeforeTraining() {
    assertThatThrownBy(() -> ProximityForest.plus().trees(5).shardSize(20).fit(TRAIN))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("6 shards", "`trees=6`", "`shard-size=24`");
    assertThatThrownBy(() -> ProximityForest.hybrid2().shardSize(20).viewSample(Integer.MAX_VALUE))
        .hasMessageContaining("`view-sample=all`");
    assertThatThrownBy(() -> ProximityForest.plus().training(List.of(TRAIN)))
        .hasMessageContaining("shard size");
  }

  @Test
  void dataThatChangesBetweenPassesIsRefused() {
    AtomicInteger passes = new AtomicInteger();
    Iterable<Dataset> changing = () -> List.of(Sines.of(60, passes.incrementAndGet())).iterator();
    assertThatThrownBy(() -> ProximityForest.plus().shardSize(20).training(changing).run())
        .hasMessageContaining("changed between two passes");
  }

  @Test
  void noSeriesIsJudgedOutOfBag() {
    ProximityForest forest =
        ProximityForest.plus().trees(4).sampleFraction(0.5).shardSize(60).fit(TRAIN);
    assertThat(forest.outOfBag(TRAIN, Execution.onAllCores()).size()).isZero();
    assertThatThrownBy(() -> forest.suspects(TRAIN, Execution.onAllCores()))
        .hasMessageContaining("`shard-size`");
  }

  @Test
  void aWildValueInAnyPartIsNamedByItsRowInAll() {
    List<Series> series = new ArrayList<>(TRAIN.series());
    double[] values = series.get(100).values(0);
    values[7] = -9999;
    series.set(100, Series.of(values));
    Dataset data = Dataset.of(series, IntStream.range(0, 120).mapToObj(TRAIN::label).toList());
    assertThat(ProximityForest.plus().shardSize(20).warnings(inParts(data, 40)))
        .singleElement()
        .asString()
        .startsWith("series 100 has -9999 at step 7");
  }

  @Test
  void aFileOnDiskGivesTheForestThatItDoesInMemory(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("who,x,y,label\n");
    for (int step = 0; step < 9000; step++) {
      int person = step / 3000;
      text.append(
          "p%d,%s,%s,c%d\n"
              .formatted(
                  person, person + random.nextGaussian(), random.nextGaussian(), step / 500 % 2));
    }
    Path file = Files.writeString(folder.resolve("day.csv"), text);
    // Windows that overlap this much fill several parts.
    ReadOptions options = ReadOptions.defaults().groupColumn("who").windows(new Windowing(48, 1));
    ForestTrainer trainer =
        ForestTrainer.of(
            "pf-hybrid2:measures=pf-hydra:view-sample=64:normalize=recording:trees=2:shard-size=5000");
    try (DiskDataset data = DiskDataset.read(file, options)) {
      assertThat(data).hasSizeGreaterThan(1);
      assertThat(bytes(trainer.training(data).run()))
          .isEqualTo(bytes(trainer.fit(Datasets.read(file, options))));
    }
  }
}
