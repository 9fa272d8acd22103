package org.proximityforest.cli.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.text.ArchiveReading;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.model.Execution;
import org.proximityforest.study.internal.Job;
import org.proximityforest.study.internal.LocalRunner;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.Study;
import org.proximityforest.study.internal.StudyListener;

/**
 * Plans and runs comparisons, and tells standard error how they are going, in lines that also suit
 * a log file.
 */
public final class StudyLog implements StudyListener {
  private static final int MOST_NAMED_FAILURES = 10;

  private final Subcommand command;
  private final Execution execution;
  private final SortedSet<String> failed = new TreeSet<>();
  private final Set<String> notes = new HashSet<>();
  private final ArchiveReading reading = new ArchiveReading();
  private ProgressBar bar;
  private long startNanos;
  private int jobs;
  private int stored;
  private boolean resampled;
  private boolean severalNoises;

  public StudyLog(Subcommand command, Execution execution) {
    this.command = command;
    this.execution = execution;
    bar = command.progress("Reading");
  }

  /** Reads a study's datasets, and finds what its folder lacks. */
  public Plan plan(Study study, Path folder, ReadOptions options) throws IOException {
    try (ProgressBar readingBar = show("Reading")) {
      Plan plan = Plan.of(study, folder, options, execution.reportingTo(readingBar), this);
      if (plan.datasets().isEmpty()) {
        plan.close();
        throw new DataException("no dataset of " + study.archive() + " is left to compare on");
      }
      return plan;
    }
  }

  /** Says what is to be done, and does it. */
  public void run(List<Plan> plans, ReadOptions options) throws IOException {
    try (ProgressBar runningBar = show("Comparing")) {
      announce(plans);
      LocalRunner.run(plans, options, execution.reportingTo(runningBar), this);
    }
  }

  private synchronized ProgressBar show(String task) {
    bar = command.progress(task);
    return bar;
  }

  private synchronized void announce(List<Plan> plans) {
    List<Job> all = plans.stream().flatMap(plan -> plan.jobs().stream()).toList();
    jobs = all.size();
    resampled = all.stream().anyMatch(job -> job.resample() > 0);
    severalNoises = plans.size() > 1;
    long datasets = plans.stream().flatMap(plan -> plan.datasets().stream()).distinct().count();
    long done = plans.stream().mapToLong(Plan::done).sum();
    int cores = Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    long seconds = Math.round(all.stream().mapToDouble(Job::seconds).sum() / cores);
    onNote(reading.line());
    println(
        Formats.count(datasets, "dataset", "datasets")
            + ": "
            + Formats.count(jobs, "run", "runs")
            + " to do"
            + (done > 0 ? ", " + Formats.count(done) + " already done" : "")
            + (jobs == 0
                ? ""
                : seconds < 60
                    ? "; probably less than a minute"
                    : "; very roughly "
                        + Formats.wholeSeconds(seconds)
                        + " on "
                        + Formats.count(cores, "core", "cores")));
  }

  @Override
  public synchronized void onStart() {
    startNanos = System.nanoTime();
  }

  @Override
  public synchronized void onNote(String note) {
    if (notes.add(note)) {
      println("pf: note: " + note);
    }
  }

  @Override
  public synchronized void onRead(String dataset, Dataset train) {
    reading.add(dataset, train);
  }

  @Override
  public synchronized void onFailure(String subject, Throwable cause) {
    if (failed.add(subject)) {
      println("pf: " + subject + " failed: " + Failures.describe(cause));
    }
  }

  @Override
  public synchronized void onStored(Job job, double share) {
    stored++;
    long secondsLeft =
        (long) Math.ceil((System.nanoTime() - startNanos) / 1e9 * (1 - share) / share);
    println(
        "[%s/%s] %s, %s%s%s%s"
            .formatted(
                stored,
                jobs,
                job.files().name(),
                job.classifier().name(),
                resampled ? ", resample " + job.resample() : "",
                severalNoises && job.noise() > 0 ? ", noise " + Formats.exact(job.noise()) : "",
                stored == jobs ? "" : " (about " + Formats.wholeSeconds(secondsLeft) + " left)"));
  }

  /** Makes the exit status tell a script that the report is incomplete. */
  public synchronized void failIfAnyFailed() {
    if (!failed.isEmpty()) {
      String names = String.join(", ", failed.stream().limit(MOST_NAMED_FAILURES).toList());
      throw new DataException(
          "the report lacks what failed above: "
              + names
              + (failed.size() > MOST_NAMED_FAILURES ? " and more" : ""));
    }
  }

  private void println(String line) {
    bar.println(Formats.printable(SettingMentions.asFlags(line)));
  }
}
