package org.proximityforest.cli.jobs;

import java.util.SortedSet;
import java.util.TreeSet;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.study.internal.Job;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.Study;
import org.proximityforest.study.internal.StudyListener;

/** Tells standard error how a comparison is going, in lines that also suit a log file. */
public final class StudyLog implements StudyListener {
  private static final int MOST_NAMED_FAILURES = 10;

  private final SortedSet<String> failed = new TreeSet<>();
  private ProgressBar bar;
  private long startNanos;
  private int jobs;
  private int stored;
  private boolean resampled;

  public StudyLog(ProgressBar readingBar) {
    bar = readingBar;
  }

  /** Says what is to be done, and from now on prints above the bar for that. */
  public synchronized void start(Study study, Plan plan, ProgressBar runningBar) {
    bar = runningBar;
    jobs = plan.jobs().size();
    resampled = study.resamples() > 1;
    long all = (long) plan.datasets().size() * study.classifiers().size() * study.resamples();
    println(
        Formats.count(plan.datasets().size(), "dataset", "datasets")
            + ": "
            + Formats.count(jobs, "run", "runs")
            + " to do"
            + (all > jobs ? ", " + Formats.count(all - jobs) + " already done" : ""));
    startNanos = System.nanoTime();
  }

  @Override
  public synchronized void onNote(String note) {
    println("pf: note: " + note);
  }

  @Override
  public synchronized void onRead(String dataset, Dataset train) {
    ReadingSummary.lines(train).forEach(line -> onNote(dataset + ": " + line));
  }

  @Override
  public synchronized void onFailure(String subject, Throwable cause) {
    failed.add(subject);
    println("pf: " + subject + " failed: " + Failures.describe(cause));
  }

  @Override
  public synchronized void onStored(Job job, double share) {
    stored++;
    long secondsLeft =
        (long) Math.ceil((System.nanoTime() - startNanos) / 1e9 * (1 - share) / share);
    println(
        "[%s/%s] %s, %s%s%s"
            .formatted(
                stored,
                jobs,
                job.files().name(),
                job.classifier().name(),
                resampled ? ", resample " + job.resample() : "",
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
