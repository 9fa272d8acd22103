package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

class EarlyLabelsTest {
  /** Values of 0 to 2 that hardly tell the class, so that votes are close and often tied. */
  private static Dataset muddle(Random random, int count, int classes) {
    double[][] values = new double[count][];
    Arrays.setAll(
        values,
        i ->
            IntStream.range(0, 6)
                .mapToDouble(t -> random.nextInt(2) + (t == i % classes ? random.nextInt(2) : 0))
                .toArray());
    return Dataset.of(
        values, IntStream.range(0, count).mapToObj(i -> "c" + i % classes).toArray(String[]::new));
  }

  @Test
  void theyAreThoseOfTheFullVote() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int classes = 2 + random.nextInt(4);
      ForestTrainer trainer =
          (trial % 3 == 0
                  ? ProximityForest.hybrid2().measures("pf-quantiles", "sqed")
                  : ProximityForest.plus().measures("sqed", "dtw"))
              .trees(1 + random.nextInt(30))
              .seed(trial);
      if (trial % 2 == 0) {
        trainer =
            trainer.classWeights(
                Map.of(
                    "c0",
                    Math.pow(2, random.nextInt(9) - 4),
                    "c1",
                    random.nextBoolean() ? 1.0 : 7.0));
      }
      ProximityForest forest = trainer.fit(muddle(random, 30, classes));
      List<Series> test = muddle(random, 100, classes).series();
      assertThat(forest.labels(test, Execution.onThreads(1 + trial % 4)))
          .as(trainer.specification())
          .isEqualTo(forest.predict(test).stream().map(Prediction::label).toList());
    }
  }

  @Test
  void clearCasesAreSparedNearlyHalfTheTrees() {
    Dataset data =
        Dataset.of(new double[][] {{0, 1}, {1, 0}, {8, 9}, {9, 8}}, "low", "low", "high", "high");
    List<Long> steps = new ArrayList<>();
    // Progress is reported after each tree, and once for all that are spared.
    ProximityForest.plus()
        .measures("sqed")
        .fit(data)
        .labels(
            data.series(), Execution.onThreads(1).reportingTo((done, total) -> steps.add(done)));
    assertThat(steps).endsWith(4L * 51, 4L * 100);
  }
}
