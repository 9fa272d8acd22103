package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.ClassifierOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.EvaluationOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.results.GroupScores;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Trainer;
import org.proximityforest.study.internal.Archive;
import org.proximityforest.study.internal.DatasetFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Train and test in one go, or cross-validate a single file.",
    customSynopsis = {
      "pf evaluate TRAIN TEST [OPTIONS]",
      "       pf evaluate FOLDER [OPTIONS]",
      "       pf evaluate TRAIN --folds K [OPTIONS]"
    },
    description = "Shows what 'pf test' shows, and the training time. No model is kept.",
    footer = {
      "  pf evaluate GunPoint_TRAIN.tsv GunPoint_TEST.tsv",
      "  pf evaluate UCRArchive_2018/GunPoint --classifier pf --json",
      "  pf evaluate beats.csv --folds 10 --html errors.html"
    })
public final class EvaluateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "TRAIN",
      description =
          "Labelled series to train on, or - for standard input. Alone, a folder with Name_TRAIN and Name_TEST.")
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
    if (testFile == null && folds == null) {
      takeFilesFromFolder();
    }
    if (testFile != null && folds == null) {
      trainAndTest(testFile, page());
    } else if (testFile == null && testLabels == null && testPart == null && folds != null) {
      crossValidate(folds, page());
    } else {
      throw wrongCall(
          "give either a TEST file, a folder with Name_TRAIN and Name_TEST or, to cross-validate TRAIN alone, --folds K");
    }
  }

  private void takeFilesFromFolder() throws IOException {
    Collection<DatasetFiles> found = Archive.find(Path.of(trainFile)).values();
    if (found.size() > 1) {
      throw wrongCall(
          "%s holds %s datasets; give the folder or the files of one, or run them all with pf compare"
              .formatted(trainFile, found.size()));
    }
    for (DatasetFiles files : found) {
      trainFile = files.train();
      testFile = files.test();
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

  /** Refuses wrong settings before anything is read, as far as the call tells the task. */
  private void checkSettings(String... usedElsewhere) {
    if (data.asksForRegression()) {
      classifier.regressor();
    } else {
      classifier.trainer(usedElsewhere);
    }
  }

  private void trainAndTest(String file, PageOutput page) throws IOException {
    checkSettings();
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
    SeriesCheck.requireChannels(train.shape(), train.channelNames(), test.series(), testName);
    if (ReadingSummary.hasTargets(train.description())) {
      new RegressionAssessment(this, output, page, threads, test)
          .trainAndTest(classifier.regressor(), train, trainName, testName);
      return;
    }
    Trainer<?> trainer = classifier.trainer();
    Assessment assessment = new Assessment(this, output, page, test, GroupScores.ofGroups());
    assessment.checkFor(trainer);
    Jobs jobs = new Jobs(this, threads);
    jobs.warnOf(trainer, train, trainName);
    Timed<Classifier> trained = jobs.train(trainer, train, trainName);
    assessment.add(jobs, trained.result(), null, test, testName);
    assessment.print(
        assessment
            .report()
            .outOfBag(jobs.outOfBag(trained.result(), train, trainName))
            .trainSeconds(trained.seconds()),
        testName);
  }

  private void crossValidate(int count, PageOutput page) throws IOException {
    checkSettings("seed");
    Dataset all = data.read(trainFile);
    String name = DataOptions.displayName(trainFile);
    CrossValidation validation = split(all, count);
    validation.notes().forEach(terminal()::note);
    if (ReadingSummary.hasTargets(all.description())) {
      new RegressionAssessment(this, output, page, threads, all)
          .crossValidate(classifier.regressor(), validation, name);
      return;
    }
    Trainer<?> trainer = classifier.trainer("seed");
    Assessment assessment =
        new Assessment(
            this,
            output,
            page,
            all,
            validation.method() == CrossValidation.Method.RECORDINGS
                ? GroupScores.ofRecordings()
                : GroupScores.ofGroups());
    assessment.checkFor(trainer);
    new Jobs(this, threads).warnOf(trainer, all, name);
    double trainSeconds = 0;
    for (int fold = 0; fold < count; fold++) {
      String stage = "fold " + (fold + 1) + " of " + count;
      Jobs jobs = new Jobs(this, threads).during(stage);
      Dataset train = validation.train(fold);
      Timed<Classifier> model = jobs.train(trainer, train, name + ", " + stage);
      assessment.add(jobs, model.result(), train, validation.test(fold), name + ", " + stage);
      trainSeconds += model.seconds();
    }
    assessment.print(
        assessment
            .report()
            .folds(assessment.evaluations(), validation.method())
            .trainSeconds(trainSeconds),
        name);
  }

  private CrossValidation split(Dataset all, int count) {
    long seed = Objects.requireNonNullElse(classifier.settings().seed, 0L);
    try {
      return ReadingSummary.hasTargets(all.description())
          ? CrossValidation.forRegression(all, count, seed)
          : CrossValidation.of(all, count, seed);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }
}
