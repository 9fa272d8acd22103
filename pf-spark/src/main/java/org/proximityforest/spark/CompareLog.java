package org.proximityforest.spark;

import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.study.internal.Job;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.StudyListener;

/** Tells how a comparison is going, in lines that stand out among Spark's by starting with pf. */
final class CompareLog implements StudyListener {
  private final PrintWriter err;
  private final SortedSet<String> failed = new TreeSet<>();

  CompareLog(PrintWriter err) {
    this.err = err;
  }

  void start(Plan plan) {
    print("datasets: " + plan.datasets().size() + "; runs to do: " + plan.jobs().size());
  }

  void warn(String warning) {
    print("warning: " + warning);
  }

  @Override
  public void onNote(String note) {
    print("note: " + note);
  }

  @Override
  public synchronized void onFailure(String subject, Throwable cause) {
    if (failed.add(subject)) {
      print(subject + " failed: " + describe(cause));
    }
  }

  @Override
  public void onStored(Job job, double share) {
    print(
        "[%s%%] %s, %s, resample %s"
            .formatted(
                (int) (100 * share), job.files().name(), job.classifier().name(), job.resample()));
  }

  synchronized void finish(Path folder) {
    if (hasFailures()) {
      print("the results lack what failed above: " + String.join(", ", failed));
    }
    print("for the tables and figures, run: pf report " + folder);
  }

  synchronized boolean hasFailures() {
    return !failed.isEmpty();
  }

  void error(Throwable cause) {
    print(describe(cause));
  }

  /** Some exceptions say what is wrong by their class alone. */
  private static String describe(Throwable cause) {
    String message = cause.getMessage();
    return message == null || cause instanceof FileSystemException || cause instanceof Error
        ? cause.toString()
        : message;
  }

  private void print(String line) {
    err.println("pf: " + SettingMentions.asFlags(line).replaceAll("\\p{Cc}", "?"));
  }
}
