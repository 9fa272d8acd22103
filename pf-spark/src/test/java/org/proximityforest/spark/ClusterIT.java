package org.proximityforest.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Prediction;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.SummaryReader;
import org.proximityforest.testing.Program;

/** The shaded jar on a real master with two workers. */
@Timeout(value = 20, unit = TimeUnit.MINUTES)
class ClusterIT {
  private static final int TREES = 120;

  private static Cluster cluster;

  @BeforeAll
  static void start(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path home) throws Exception {
    cluster = new Cluster(home);
    cluster.start(2, 1);
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.stop();
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  /** Kills an executor once the first tree is done, and notes whether that cost a tree's task. */
  private static final class Accident extends SparkListener {
    final AtomicBoolean lostATree = new AtomicBoolean();
    private final int tasks;
    private int treeStage = -1;
    private boolean happened;

    Accident(int tasks) {
      this.tasks = tasks;
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      if (event.stageInfo().numTasks() == tasks) {
        treeStage = event.stageInfo().stageId();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.stageId() == treeStage && !happened) {
        happened = true;
        cluster.killAnExecutor();
      } else if (event.stageId() == treeStage && event.reason() instanceof ExecutorLostFailure) {
        lostATree.set(true);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"pf+, 60, 120", "pf+:shard-size=20, 800, 40"})
  void losingAnExecutorDuringTrainingStillGivesTheLocalForest(String preset, int series, int tasks)
      throws Exception {
    Dataset train = Frames.numbered(series, 48, 1);
    Dataset test = Frames.numbered(30, 48, 2);
    ProximityForest local = ForestTrainer.of(preset).trees(TREES).seed(3).fit(train);
    SparkSession spark = cluster.session(Cluster.QUICK_START);
    try {
      Accident accident = new Accident(tasks);
      spark.sparkContext().addSparkListener(accident);
      ProximityForestModel model =
          new ProximityForestClassifier()
              .setPreset(preset)
              .setNumTrees(TREES)
              .setSeed(3)
              .fit(Frames.of(spark, train, 5));
      spark.sparkContext().listenerBus().waitUntilEmpty(TimeUnit.MINUTES.toMillis(5));

      assertThat(accident.lostATree).isTrue();
      assertThat(Frames.bytes(model.forest())).isEqualTo(Frames.bytes(local));
      assertThat(model.transform(Frames.of(spark, test, 2)).collectAsList())
          .map(row -> row.<Vector>getAs("probability").toArray())
          .containsExactlyElementsOf(
              local.predict(test.series()).stream().map(Prediction::probabilities).toList());
    } finally {
      spark.stop();
    }
  }

  @Test
  void sparkSubmitStoresWhatALocalComparisonDoes(@TempDir Path folder) throws Exception {
    Path archive = Studies.archive(folder.resolve("archive"), "A", "B");
    Path results = folder.resolve("results");
    Program.Outcome outcome =
        cluster
            .submit()
            .and("--conf", "spark.executorEnv.PF_VECTOR=off")
            .and(Cluster.JAR, archive, "-o", results, "--trees=3")
            .run()
            .succeeded();
    assertThat(outcome.err())
        .contains("scalar (PF_VECTOR=off)", "vector in spark.executor.extraJavaOptions");

    Studies.compare(Studies.LOCALLY, archive, "-o", folder.resolve("local"), "--trees=3");
    assertThat(Studies.contents(results)).isEqualTo(Studies.contents(folder.resolve("local")));
    assertThat(SummaryReader.read(ResultsFolder.open(results), List.of(), List.of(), 1).datasets())
        .containsExactly("A", "B");
  }

  @Test
  void noClassInTheJarCanClashWithSparks() throws IOException {
    try (ZipFile jar = new ZipFile(Cluster.JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/proximityforest/spark/shaded/guava/base/Splitter.class")
          .allMatch(name -> name.startsWith("org/proximityforest/"));
    }
  }
}
