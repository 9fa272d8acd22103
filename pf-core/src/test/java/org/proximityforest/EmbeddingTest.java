package org.proximityforest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.distances.Distances;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.Penalties;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/** What a program that embeds the library relies on. */
public class EmbeddingTest {
  /** Runs in a class loader of its own. */
  public static final class Deployed implements Callable<Integer> {
    @Override
    public Integer call() {
      Dataset data = CylinderBellFunnel.of(24, 1).dataset(12);
      Distances.dtw(2).onDerivative().between(new double[30], new double[40]);
      return ProximityForest.plus().trees(3).fit(data).predict(data.series()).size();
    }
  }

  @Test
  void aClosedClassLoaderIsCollected() throws Exception {
    WeakReference<ClassLoader> loader = deployAndClose();
    for (int tries = 0; loader.get() != null && tries < 300; tries++) {
      Thread.sleep(200);
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> deployAndClose() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var deployed =
          (Callable<?>) loader.loadClass(Deployed.class.getName()).getConstructor().newInstance();
      assertThat(deployed.call()).isEqualTo(12);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void oneLongDistanceHeedsAnInterruption() {
    double[] x = new Random(1).doubles(5000).toArray();
    double[] y = new Random(2).doubles(5000).toArray();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Distances.dtw(2).between(x, y))
          .isInstanceOf(CancellationException.class);
      assertThat(Distances.dtw(2).between(new double[] {1}, new double[] {3})).isEqualTo(4);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void thePenaltysSampleHeedsACancelledJob() {
    Workers workers = Workers.of(Execution.onThreads(1));
    workers.cancel();
    assertThatThrownBy(() -> Penalties.scale(signals(100, 20_000), 0, 1, false, 0, workers))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void thePenaltyMeasuresEachPairOnceAndIsTheMeanOfAllDraws() {
    // Six pairs are done before the first look at the cancellation; 4,000 would not be.
    Signal[] signals = signals(4, 3000);
    Workers workers = Workers.of(Execution.onThreads(1));
    workers.cancel();
    RandomStream random = RandomStream.of(5, -1);
    double sum = 0;
    for (int draw = 0; draw < 4000; draw++) {
      int x = random.nextInt(4);
      sum +=
          Distances.direct(1)
              .between(signals[x].channel(0), signals[(x + 1 + random.nextInt(3)) % 4].channel(0));
    }
    assertThat(Penalties.scale(signals, 0, 1, false, 5, workers)).isEqualTo(sum / 4000);
  }

  private static Signal[] signals(int count, int length) {
    Signal[] signals = new Signal[count];
    Arrays.setAll(
        signals, i -> new Signal(new double[][] {new Random(i).doubles(length).toArray()}));
    return signals;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf:trees=5", "pf-hybrid2:trees=5", "nn-ed"})
  void valuesWhoseCostsUnderflowAreRefusedUnlessNormalised(String classifier) {
    Dataset tiny =
        Dataset.of(
            new double[][] {{1e-170, 2e-170, 3e-170}, {3e-170, 2e-170, 1e-170}}, "up", "down");
    assertThatThrownBy(() -> Classifiers.trainer(classifier).fit(tiny))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("round to 0");
    assertThat(Classifiers.trainer(classifier + ":normalize=z").fit(tiny).predict(tiny.series()))
        .extracting(Prediction::label)
        .containsExactly("up", "down");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -0.1, Double.POSITIVE_INFINITY})
  void aPredictionRefusesWhatIsNoProbability(double value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Prediction.of(List.of("a", "b"), 0.5, value));
  }
}
