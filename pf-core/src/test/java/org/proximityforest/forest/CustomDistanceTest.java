package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.forest.Waves.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.ModelFileException;

/** Public, so that the service loader can reach its distance. */
public class CustomDistanceTest {
  private static final Dataset TRAIN = Waves.of(30, 2, 0.5, 1);
  private static final ForestTrainer MIXED = ProximityForest.plus().measures("sum-gap", "lcss");

  /** Compares sums, up to a point that depends on the draw. */
  public static final class SumGap implements CustomDistance {
    @Override
    public String name() {
      return "sum-gap";
    }

    @Override
    public double between(double[] x, double[] y, double draw) {
      int end = 1 + (int) (draw * Math.min(x.length, y.length));
      return Math.abs(Arrays.stream(x, 0, end).sum() - Arrays.stream(y, 0, end).sum());
    }
  }

  @Test
  void joinsThePoolAndSurvivesSavingLoadingAndResuming() throws IOException {
    ProximityForest forest = MIXED.trees(10).fit(TRAIN);
    ProximityForest loaded = ProximityForest.load(new ByteArrayInputStream(bytes(forest)));
    Dataset test = Waves.of(30, 2, 1, 2);

    assertThat(loaded.measureCounts())
        .extracting(MeasureCount::measure)
        .containsExactly("sum-gap", "lcss");
    assertThat(loaded.predict(test.series())).isEqualTo(forest.predict(test.series()));
    assertThat(bytes(MIXED.trees(20).training(TRAIN).resuming(loaded).run()))
        .isEqualTo(bytes(MIXED.trees(20).fit(TRAIN)));
  }

  @Test
  void decidesAndIsExplained() {
    Dataset train = Dataset.of(new double[][] {{1}, {10}}, "low", "high");
    ProximityForest forest = ProximityForest.plus().measures("sum-gap").trees(1).fit(train);
    Decision decision = forest.explain(Series.of(3)).path(0).get(0);

    assertThat(decision.measure()).isEqualTo("sum-gap");
    assertThat(decision.parameters()).containsOnlyKeys("draw");
    assertThat(decision.distance()).isEmpty();
    assertThat(decision.exemplars()).extracting(decision::distanceTo).containsExactly(7.0, 2.0);
    assertThat(decision.nearest().label()).isEqualTo("low");
  }

  @Test
  void isLookedUpOnceSoThatOtherThreadsNeedNotKnowIt() throws Exception {
    ForestTrainer trainer = MIXED.trees(4);
    ForkJoinPool strangers = new ForkJoinPool(2);
    try {
      ProximityForest forest =
          strangers
              .submit(
                  () -> {
                    Thread.currentThread()
                        .setContextClassLoader(ClassLoader.getPlatformClassLoader());
                    return trainer.fit(TRAIN, Execution.on(strangers, 2));
                  })
              .get();
      assertThat(bytes(forest)).isEqualTo(bytes(trainer.fit(TRAIN)));
    } finally {
      strangers.shutdown();
    }
  }

  @Test
  void loadingWithoutItNamesIt() {
    byte[] model = bytes(MIXED.trees(1).fit(TRAIN));
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThatThrownBy(() -> ProximityForest.load(new ByteArrayInputStream(model)))
          .hasMessageContaining("'sum-gap'")
          .isInstanceOfSatisfying(
              ModelFileException.class,
              e -> assertThat(e.reason()).isEqualTo(ModelFileException.Reason.MISSING_DISTANCE));
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
