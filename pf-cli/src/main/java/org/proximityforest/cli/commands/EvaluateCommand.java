package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.ShapeCheck;
import org.proximityforest.cli.jobs.Tested;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.ClassifierOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.EvaluationOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.pages.PredictionLog;
import org.proximityforest.cli.results.EvaluationReport;
import org.proximityforest.cli.results.GroupScores;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Trainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Train and test in one go, or cross-validate a single file.",
    customSynopsis = {
      "pf evaluate TRAIN TEST [OPTIONS]",
      "       pf evaluate TRAIN --folds K [OPTIONS]"
    },
    description = "Shows what 'pf test' shows, and the training time. No model is kept.",
    footer = {
      "  pf evaluate GunPoint_TRAIN.tsv GunPoint_TEST.tsv",
      "  pf evaluate GunPoint_TRAIN.tsv GunPoint_TEST.tsv --classifier pf --json",
      "  pf evaluate beats.csv --folds 10 --html errors.html"
    })
public final class EvaluateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "TRAIN",
      description = "Labelled series to train on, or - for standard input.")
  private String trainFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TEST",
      description = "Labelled series to test on.")
  private @Nullable String testFile;

  @Option(
      names = "--folds",
      paramLabel = "K",
      description =
          "Instead of TEST, use K-fold cross-validation. Groups and recordings stay in one fold.")
  private @Nullable Integer folds;

  @Option(
      names = "--test-labels",
      paramLabel = "FILE",
      description = "What --labels is to TRAIN, for TEST.")
  private @Nullable Path testLabels;

  @Option(
      names = "--test-part",
      paramLabel = "NAME",
      description = "What --part is to TRAIN, for TEST.")
  private @Nullable String testPart;

  @Mixin private EvaluationOptions output;
  @Mixin private ClassifierOptions classifier;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    if (testFile != null && folds == null) {
      trainAndTest(testFile, page());
    } else if (testFile == null && testLabels == null && testPart == null && folds != null) {
      crossValidate(folds, page());
    } else {
      throw wrongCall("give either a TEST file or, to cross-validate TRAIN alone, --folds K");
    }
  }

  private PageOutput page() throws IOException {
    String[] files =
        Stream.of(trainFile, testFile, testLabels)
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .toArray(String[]::new);
    return output.page(this, data.inputs(files));
  }

  private void trainAndTest(String file, PageOutput page) throws IOException {
    Trainer<?> trainer = classifier.trainer();
    if (data.hasLabelsFile() && testLabels == null) {
      throw wrongCall(
          "--labels is for TRAIN; give those of TEST with --test-labels, which may be the same file");
    }
    Dataset train = data.read(trainFile);
    Dataset test = data.readTest(file, testLabels, testPart, train);
    String trainName = DataOptions.displayName(trainFile);
    String testName = DataOptions.displayName(file);
    if (train.series().equals(test.series())) {
      warn(
          "the test series are the training series, so the accuracy says nothing of new data; give another TEST, name its array or sheet with --test-part, or use --folds");
    }
    // A fault in the test data should show before training, not after.
    new ShapeCheck(train.shape(), train.channelNames(), testName, this::warn).check(test.series());
    Jobs jobs = new Jobs(this, threads);
    jobs.warnOf(trainer, train, trainName);
    Timed<Classifier> trained = jobs.train(trainer, train, trainName);
    Classifier model = trained.result();
    Tested tested = jobs.test(model, test, testName);
    EvaluationReport report =
        new EvaluationReport(model.name(), tested.evaluation())
            .groups(GroupScores.ofGroups().add(model, test, tested.predictions()))
            .outOfBag(jobs.outOfBag(model, train, trainName))
            .trainSeconds(trained.seconds())
            .testSeconds(tested.seconds());
    report.print(terminal(), output.json(), page);
    page.write(
        out ->
            out.write(report.html(testName, PredictionLog.of(model, test, tested.predictions()))));
  }

  private void crossValidate(int count, PageOutput page) throws IOException {
    Trainer<?> trainer = classifier.trainer("seed");
    Dataset all = data.read(trainFile);
    CrossValidation validation = split(all, count);
    new Jobs(this, threads).warnOf(trainer, all, DataOptions.displayName(trainFile));
    validation.notes().forEach(terminal()::note);
    GroupScores groups =
        validation.method() == CrossValidation.Method.RECORDINGS
            ? GroupScores.ofRecordings()
            : GroupScores.ofGroups();
    PredictionLog log = new PredictionLog(all);
    List<Evaluation> results = new ArrayList<>();
    String name = "";
    double trainSeconds = 0;
    double testSeconds = 0;
    for (int fold = 0; fold < count; fold++) {
      String stage = "fold " + (fold + 1) + " of " + count;
      String dataName = DataOptions.displayName(trainFile) + ", " + stage;
      Jobs jobs = new Jobs(this, threads).during(stage);
      Dataset train = validation.train(fold);
      Dataset test = validation.test(fold);
      Timed<Classifier> model = jobs.train(trainer, train, dataName);
      Tested tested = jobs.test(model.result(), test, dataName);
      if (page.isWanted()) {
        log.addFold(model.result(), train, test, tested.predictions());
      }
      name = model.result().name();
      results.add(tested.evaluation());
      groups.add(model.result(), test, tested.predictions());
      trainSeconds += model.seconds();
      testSeconds += tested.seconds();
    }
    EvaluationReport report =
        new EvaluationReport(name, Evaluation.pooled(results))
            .folds(results, validation.method())
            .groups(groups)
            .trainSeconds(trainSeconds)
            .testSeconds(testSeconds);
    report.print(terminal(), output.json(), page);
    page.write(out -> out.write(report.html(DataOptions.displayName(trainFile), log)));
  }

  private CrossValidation split(Dataset all, int count) {
    Long seed = classifier.settings().seed;
    try {
      return CrossValidation.of(all, count, seed == null ? 0 : seed);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }
}
