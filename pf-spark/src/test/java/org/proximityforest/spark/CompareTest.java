package org.proximityforest.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.spark.Studies.Run;

class CompareTest {
  private static final CompareCommand.Runner ON_SPARK =
      (plan, log) ->
          StudyTasks.run(
              JavaSparkContext.fromSparkContext(LocalSpark.SPARK.sparkContext()), plan, log);

  private static final CompareCommand.Runner NEVER = (plan, log) -> fail("Spark was started");

  @TempDir Path folder;
  private Path archive;
  private Path results;

  @BeforeEach
  void writeArchive() throws IOException {
    archive = Studies.archive(folder.resolve("archive"), "A", "B");
    results = folder.resolve("results");
  }

  private Run compare(CompareCommand.Runner runner, Path output, String option) {
    return Studies.compare(runner, archive, "-o", output, "--trees=2", "--noise=0.1", option);
  }

  @Test
  void finishesWhatALocalRunBeganWithTheSameResults() throws IOException {
    compare(Studies.LOCALLY, results, "--datasets=A");
    Run run = compare(ON_SPARK, results, "--resamples=2");
    assertThat(run.status()).as(run.text()).isZero();
    assertThat(run.text()).contains("runs to do: 6", "[100%]");

    compare(Studies.LOCALLY, folder.resolve("local"), "--resamples=2");
    assertThat(Studies.contents(results))
        .hasSize(10)
        .isEqualTo(Studies.contents(folder.resolve("local")));
    assertThat(compare(NEVER, results, "--resamples=2").text()).contains("runs to do: 0");
  }

  @Test
  void aJobThatFailsLeavesTheOthersRunning() throws IOException {
    Files.writeString(archive.resolve("A_TRAIN.tsv"), "0\t1\tNaN\t2\t4\n1\t3\t2\t1\t0\n");
    Files.writeString(archive.resolve("A_TEST.tsv"), "0\t1\t1\t2\t4\n1\t3\t2\t1\t0\n");
    Run run = compare(ON_SPARK, results, "--classifiers=pf,Strict=pf:missing=refuse");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.text()).contains("A with Strict failed: series 0 (counting from 0) has 1 miss");
    assertThat(Studies.contents(results).keySet()).filteredOn(n -> n.contains("test")).hasSize(3);
  }

  @Test
  void aResultThatCannotBeStoredEndsTheRun() {
    CompareCommand.Runner obstructed =
        (plan, log) -> {
          Files.writeString(results.resolve(plan.jobs().get(0).classifier().folder()), "a file");
          ON_SPARK.run(plan, log);
        };
    Run run = compare(obstructed, results, "--datasets=A");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.text()).contains("pf: a result cannot be stored");
  }

  @Test
  void aResultThatArrivesAfterTheEndIsNotStored() throws IOException {
    compare(
        (plan, log) -> {
          ResultStore store = new ResultStore(plan, log, 2);
          store.store(plan.jobs().get(0), "in time");
          store.close();
          store.store(plan.jobs().get(1), "late");
          store.fail(plan.jobs().get(1), "late");
          assertThat(log.hasFailures()).isFalse();
        },
        results,
        "--datasets=A");
    try (var files = Files.walk(results)) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .singleElement(PATH)
          .hasContent("in time");
    }
  }

  @Test
  void aSecondComparisonInTheFolderIsRefused() {
    List<Run> second = new ArrayList<>();
    compare(
        (plan, log) -> second.add(compare(NEVER, results, "--classifiers=pf2,nn-ed")),
        results,
        "--datasets=A");
    assertThat(second.get(0).status()).isOne();
    assertThat(second.get(0).text()).contains("another comparison is running in " + results);
  }

  @Test
  void wrongCallsAreRefusedBeforeSparkStarts() {
    Run run = compare(NEVER, results, "--candidates=0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.text()).contains("candidates must be from 1");
    assertThat(Studies.compare(NEVER, folder.resolve("none"), "-o", results).status()).isEqualTo(1);
    assertThat(Studies.compare(NEVER, "--help").text())
        .contains(
            "--output",
            "--classifiers",
            "--datasets",
            "--paper-datasets",
            "--resamples",
            "--noise",
            "--trees",
            "--candidates",
            "--measures",
            "--gammas",
            "--sample-fraction",
            "--grid",
            "--seed",
            "--normalize",
            "--lengths",
            "--missing",
            "--class-weights");
  }
}
