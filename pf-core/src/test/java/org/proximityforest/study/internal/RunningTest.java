package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.model.Execution;

class RunningTest {
  private static final ReadOptions OPTIONS = ReadOptions.defaults();
  private static final Execution TWO_THREADS = Execution.onThreads(2);

  @TempDir Path archive;
  @TempDir Path results;
  private final Log log = new Log();

  static class Log implements StudyListener {
    final List<String> failures = new CopyOnWriteArrayList<>();

    @Override
    public void onNote(String note) {}

    @Override
    public void onFailure(String subject, Throwable cause) {
      failures.add(subject + ": " + cause.getMessage());
    }

    @Override
    public void onStored(Job job, double share) {}
  }

  @BeforeEach
  void writeArchive() throws IOException {
    for (String half : List.of("TRAIN", "TEST")) {
      Files.writeString(archive.resolve("Little_" + half + ".tsv"), "a\t0\t1\nb\t8\t9\n".repeat(2));
      Files.writeString(archive.resolve("More_" + half + ".tsv"), "a\t0\t1\nb\t8\t9\n".repeat(9));
    }
  }

  private Plan held;

  @AfterEach
  void release() throws IOException {
    if (held != null) {
      held.close();
    }
  }

  private Plan plan() throws IOException {
    release();
    var classifiers =
        ClassifierList.parse(List.of("pf,pf+"), Map.of("trees", "3", "measures", "dtw"));
    Study study = new Study(archive, List.of(), false, classifiers, 2, 0);
    held = Plan.of(study, results, OPTIONS, TWO_THREADS, log);
    return held;
  }

  @Test
  void aFolderServesOneComparisonAtATime() throws IOException {
    plan();
    String manifest = Files.readString(results.resolve("study.tsv"));
    Study other =
        new Study(
            archive, List.of(), false, ClassifierList.parse(List.of("pf2,nn-ed"), Map.of()), 1, 0);
    assertThatThrownBy(() -> Plan.of(other, results, OPTIONS, TWO_THREADS, log))
        .hasMessageContaining("another comparison is running in " + results);
    assertThat(results.resolve("study.tsv")).hasContent(manifest);
    release();
    held = Plan.of(other, results, OPTIONS, TWO_THREADS, log);
    assertThat(held.folder().classifiers()).hasSize(4);
  }

  @Test
  void aJobCanBeSentAwayAndItsResultStoredOnReturn() throws Exception {
    Plan plan = plan();
    Job job = plan.jobs().get(0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    Job sent =
        (Job) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    plan.folder().store(job, sent.run(sent.files().read(OPTIONS), TWO_THREADS));

    assertThat(job.files().name()).as("the longest first").isEqualTo("More");
    assertThat(plan().jobs()).isEqualTo(plan.jobs().subList(1, 8));
  }

  @Test
  void jobsRunSideBySideAndProgressRisesToTheEnd() throws IOException {
    Phaser both = new Phaser(2);
    Log meeting =
        new Log() {
          @Override
          public void onStored(Job job, double share) {
            try {
              both.awaitAdvanceInterruptibly(both.arrive(), 60, TimeUnit.SECONDS);
            } catch (InterruptedException | TimeoutException e) {
              throw new AssertionError("no second job was running", e);
            }
          }
        };
    List<Double> shares = new ArrayList<>();
    Execution watched = TWO_THREADS.reportingTo((done, total) -> shares.add((double) done / total));

    LocalRunner.run(List.of(plan()), OPTIONS, watched, meeting);

    assertThat(both.getPhase()).isEqualTo(4);
    assertThat(shares).isSorted().endsWith(1.0);
    assertThat(plan().jobs()).isEmpty();
  }

  @Test
  void dataThatChangesAfterPlanningIsNotUsed() throws IOException {
    Plan plan = plan();
    Files.writeString(archive.resolve("More_TEST.tsv"), "a\t5\t5\nb\t6\t6\n");

    LocalRunner.run(List.of(plan), OPTIONS, TWO_THREADS, log);

    assertThat(log.failures)
        .containsExactlyInAnyOrder(
            "More with pf: its files changed during the run",
            "More with pf+: its files changed during the run");
    assertThat(plan.folder().datasets(plan.folder().classifiers())).containsExactly("Little");
  }

  @Test
  void aResultThatCannotBeStoredEndsTheRun() throws IOException {
    Plan plan = plan();
    Files.createFile(results.resolve("pf"));

    assertThatThrownBy(() -> LocalRunner.run(List.of(plan), OPTIONS, Execution.onThreads(1), log))
        .isInstanceOf(IOException.class);
    assertThat(results.resolve("pf+")).doesNotExist();
  }

  @Test
  void stopsWhenInterrupted() throws IOException {
    Plan plan = plan();
    Thread caller = Thread.currentThread();
    Execution interrupting =
        Execution.onThreads(1)
            .reportingTo(
                (done, total) -> {
                  if (!Thread.currentThread().isInterrupted()) {
                    caller.interrupt();
                  }
                  while (!Thread.currentThread().isInterrupted()) {
                    Thread.onSpinWait();
                  }
                });

    assertThatThrownBy(() -> LocalRunner.run(List.of(plan), OPTIONS, interrupting, log))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(log.failures).isEmpty();
  }
}
