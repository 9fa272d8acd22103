package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.forest.Waves.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Execution;

class TrainingTest {
  private static final Dataset DATA = Waves.of(30, 2, 0.8, 1);
  private static final ForestTrainer ENDLESS = ProximityForest.plus().trees(1_000_000);

  @ParameterizedTest
  @ValueSource(strings = {"pf+:seed=3", "pf2:sample-fraction=0.6:normalize=z:lengths=resample"})
  void fiftyPlusFiftyTreesAreTheForestOfAHundred(String specification) throws IOException {
    ForestTrainer trainer = ForestTrainer.of(specification);
    byte[] half = bytes(trainer.trees(50).fit(DATA, Execution.onThreads(1)));
    List<Long> totals = new CopyOnWriteArrayList<>();

    ProximityForest resumed =
        trainer
            .training(DATA)
            .resuming(ProximityForest.load(new ByteArrayInputStream(half)))
            .run(Execution.onThreads(3).reportingTo((done, total) -> totals.add(total)));

    assertThat(bytes(resumed)).isEqualTo(bytes(trainer.fit(DATA)));
    assertThat(totals).hasSize(51).containsOnly(50L);
  }

  @Test
  void resumingAFullForestChangesNothing() {
    ForestTrainer trainer = ProximityForest.plus().trees(3);
    ProximityForest forest = trainer.fit(DATA);
    assertThat(bytes(trainer.training(DATA).resuming(forest).run())).isEqualTo(bytes(forest));
  }

  @Test
  void resumingRefusesOtherSettings() {
    ProximityForest forest = ProximityForest.plus().trees(3).fit(DATA);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProximityForest.original().seed(4).training(DATA).resuming(forest))
        .withMessageContainingAll("classifier pf+, not pf", "gammas", "seed 0, not 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProximityForest.plus().trees(2).training(DATA).resuming(forest))
        .withMessageContaining("3 trees already");
  }

  @Test
  void resumingRefusesOtherData() {
    ProximityForest forest = ProximityForest.plus().trees(3).fit(DATA);
    List<String> labels = Waves.labels(DATA);
    List<Series> reordered = new ArrayList<>(DATA.series());
    Collections.swap(reordered, 0, 3);
    List<String> relabelled = Waves.labels(DATA);
    relabelled.set(0, "b");
    List<String> renamed = labels.stream().map(label -> label + "x").toList();
    List<Series> nudged = new ArrayList<>(DATA.series());
    double[] values = nudged.get(7).values(1);
    values[5] = Math.nextUp(values[5]);
    nudged.set(7, Series.ofChannels(nudged.get(7).values(0), values));

    for (Dataset other :
        List.of(
            DATA.select(0, 1, 2),
            Waves.of(30, 1, 0.8, 1),
            Dataset.of(reordered, labels),
            Dataset.of(nudged, labels),
            Dataset.of(DATA.series(), relabelled),
            Dataset.of(DATA.series(), renamed))) {
      assertThatThrownBy(() -> ProximityForest.plus().training(other).resuming(forest).run())
          .isInstanceOf(DataException.class)
          .hasMessageContaining("not the data that the forest was trained on");
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 50_000_000})
  void aTimeLimitLeavesASmallerForestOfAtLeastOneTree(long nanos) {
    ProximityForest part =
        ENDLESS.training(DATA).timeLimit(Duration.ofNanos(nanos)).run(Execution.onThreads(3));
    assertThat(part.trees()).isBetween(1, 999_999);
    assertThat(bytes(part)).isEqualTo(bytes(ENDLESS.trees(part.trees()).fit(DATA)));
  }

  @Test
  void runsThatAreOutOfTimeStillAdvance() {
    Training hurried = ENDLESS.training(DATA).timeLimit(Duration.ofNanos(1));
    ProximityForest forest = hurried.run();
    for (int run = 0; run < 20; run++) {
      ProximityForest next = hurried.resuming(forest).run();
      assertThat(next.trees()).isGreaterThan(forest.trees());
      forest = next;
    }
  }

  @Test
  void aLimitThatIsNotReachedNeitherDelaysNorChangesTheForest() {
    ForestTrainer trainer = ProximityForest.plus().trees(5);
    Duration ages = Duration.ofSeconds(Long.MAX_VALUE);
    List<ProximityForest> parts = new CopyOnWriteArrayList<>();
    ProximityForest forest =
        trainer.training(DATA).timeLimit(ages).checkpoints(ages, parts::add).run();
    assertThat(bytes(forest)).isEqualTo(bytes(trainer.fit(DATA)));
    assertThat(parts).isEmpty();
  }

  @Test
  void checkpointsAreGrowingForestsAndTheirFailureEndsTheTraining() {
    List<ProximityForest> parts = new CopyOnWriteArrayList<>();
    Training training =
        ENDLESS
            .training(DATA)
            .checkpoints(
                Duration.ofMillis(5),
                part -> {
                  parts.add(part);
                  if (parts.size() == 3) {
                    throw new IllegalStateException("the disk is full");
                  }
                });

    assertThatThrownBy(() -> training.run(Execution.onThreads(3))).hasMessage("the disk is full");
    assertThat(parts.stream().map(ProximityForest::trees)).isSorted().doesNotHaveDuplicates();
    for (ProximityForest part : parts) {
      assertThat(bytes(part)).isEqualTo(bytes(ENDLESS.trees(part.trees()).fit(DATA)));
    }
  }

  @Test
  void anInterruptionIsNotTakenForTheTimeLimit() {
    Thread caller = Thread.currentThread();
    Execution interrupting =
        Execution.onThreads(1)
            .reportingTo(
                (done, total) -> {
                  if (done == 1) {
                    caller.interrupt();
                  }
                });
    Training training = ENDLESS.training(DATA).timeLimit(Duration.ofNanos(1));
    assertThatThrownBy(() -> training.run(interrupting)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void timesMustBePositive() {
    Training training = ENDLESS.training(DATA);
    assertThatIllegalArgumentException().isThrownBy(() -> training.timeLimit(Duration.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> training.checkpoints(Duration.ofSeconds(-1), part -> {}));
  }
}
