package org.proximityforest.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.AnswerOptions;
import org.proximityforest.cli.options.EvaluationOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.pages.Residuals;
import org.proximityforest.cli.results.RegressionReport;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.regression.Estimates;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionImportance;
import org.proximityforest.regression.RegressionScores;
import org.proximityforest.regression.RegressionTrainer;
import org.proximityforest.regression.Targets;

/**
 * All that {@code test} and {@code evaluate} measure of a regression, on one test set or fold after
 * fold.
 */
final class RegressionAssessment {
  private final Subcommand command;
  private final EvaluationOptions options;
  private final PageOutput page;
  private final Jobs jobs;
  private final Dataset all;
  private final OptionalDouble interval;
  private final Residuals residuals;
  private final List<RegressionImportance> importance = new ArrayList<>();
  private final List<Double> foldErrors = new ArrayList<>();
  private String forestName = "";
  private double testSeconds;

  /** Takes all the series that are to be tested. */
  RegressionAssessment(
      Subcommand command,
      EvaluationOptions options,
      PageOutput page,
      Threads threads,
      Dataset all) {
    this.command = command;
    this.options = options;
    this.page = page;
    this.all = all;
    jobs = new Jobs(command, threads);
    interval = options.answers().interval(command);
    residuals = new Residuals(all);
  }

  void test(RegressionForest forest, String name) throws IOException {
    addAll(forest, name);
    print(report(), name);
  }

  void trainAndTest(RegressionTrainer trainer, Dataset train, String trainName, String testName)
      throws IOException {
    jobs.warnOf(trainer, train, trainName);
    Timed<RegressionForest> trained = jobs.train(trainer, train, trainName);
    addAll(trained.result(), testName);
    print(report().seconds("Training time", "trainSeconds", trained.seconds()), testName);
  }

  void crossValidate(RegressionTrainer trainer, CrossValidation validation, String name)
      throws IOException {
    jobs.warnOf(trainer, all, name);
    double trainSeconds = 0;
    for (int fold = 0; fold < validation.folds(); fold++) {
      String stage = "fold " + (fold + 1) + " of " + validation.folds();
      Timed<RegressionForest> trained =
          jobs.during(stage).train(trainer, validation.train(fold), name + ", " + stage);
      add(jobs.during(stage), trained.result(), validation.test(fold), name + ", " + stage);
      trainSeconds += trained.seconds();
    }
    print(
        report()
            .folds(foldErrors, validation.method())
            .seconds("Training time", "trainSeconds", trainSeconds),
        name);
  }

  /** A fold's series were checked as training data, but these have not been. */
  private void addAll(RegressionForest forest, String name) {
    add(jobs, forest, all, name).warnings().forEach(doubt -> command.warn(name + ": " + doubt));
  }

  private Estimates add(Jobs stage, RegressionForest forest, Dataset test, String name) {
    AnswerOptions.requireInterval(command, forest, interval);
    forestName = forest.name();
    Timed<Estimates> tested = stage.run("Testing", name, on -> forest.predict(test.series(), on));
    testSeconds += tested.seconds();
    residuals.add(test, tested.result(), forest.meanTarget(), interval);
    foldErrors.add(RegressionScores.of(Targets.of(test), tested.result().values()).rmse());
    if (options.importance()) {
      List<RegressionImportance> more =
          stage.run("Shuffling", name, on -> RegressionImportance.of(forest, test, 0, on)).result();
      if (importance.isEmpty()) {
        importance.addAll(more);
      } else {
        importance.replaceAll(sum -> sum.plus(more.get(sum.channel())));
      }
    }
    return tested.result();
  }

  private RegressionReport report() {
    RegressionReport report = new RegressionReport(forestName, residuals);
    interval.ifPresent(report::intervals);
    return report.importance(importance);
  }

  private void print(RegressionReport report, String name) throws IOException {
    report.seconds("Test time", "testSeconds", testSeconds);
    if (options.json()) {
      report.json().print(command.out());
    } else if (!page.takesStandardOutput()) {
      report.print(command.out());
    }
    page.write(out -> out.write(report.html(name)));
  }
}
