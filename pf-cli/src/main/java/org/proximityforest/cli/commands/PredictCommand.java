package org.proximityforest.cli.commands;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.answers.Answer;
import org.proximityforest.cli.answers.AnswerColumns;
import org.proximityforest.cli.answers.Answering;
import org.proximityforest.cli.answers.Drawing;
import org.proximityforest.cli.answers.EstimateCsv;
import org.proximityforest.cli.answers.InOrder;
import org.proximityforest.cli.answers.PredictionCsv;
import org.proximityforest.cli.answers.SegmentCsv;
import org.proximityforest.cli.answers.Smoothing;
import org.proximityforest.cli.answers.Stage;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Batches;
import org.proximityforest.cli.options.AnswerOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.OutputOption;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.pages.TimelinePage;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.regression.Estimates;
import org.proximityforest.regression.RegressionForest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Label series, or predict their numbers, with a saved model.",
    customSynopsis = "pf predict MODEL FILE [OPTIONS]",
    description =
        "Prints CSV with the header index,predicted; the index counts from 0. The file is read in"
            + " batches, so it may be larger than memory. Labels in it are ignored. A recording is cut into the model's windows, and each row then has its window's start and end.",
    footer = {
      "  pf predict gunpoint.pf GunPoint_TEST.tsv",
      "  pf predict gunpoint.pf new.csv --no-labels --probabilities -o labels.csv"
    })
public final class PredictCommand extends Subcommand {
  // Large batches keep the vector lanes full deep down in the trees.
  private static final int MOST_SERIES_IN_BATCH = 8192;
  private static final int MOST_PROBABILITIES_IN_BATCH = 1 << 19;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A file written by 'pf train'.")
  private Path modelFile;

  @Parameters(index = "1", paramLabel = "FILE", description = "Series, or - for standard input.")
  private String file;

  @Option(names = "--probabilities", description = "Add a column for each class.")
  private boolean probabilities;

  @Option(names = "--ids", description = "Add a column with each series' id or file name.")
  private boolean ids;

  @Option(
      names = "--familiarity",
      description =
          "pf-hybrid2: add a column that says how like the training data each series is, from 0 to 1.")
  private boolean familiarity;

  @Mixin private AnswerOptions answers;

  @Option(
      names = "--segments",
      description = "Print a row for each run of windows that have one label.")
  private boolean segments;

  @Option(
      names = PageOutput.FLAG,
      paramLabel = "PAGE",
      description = "Also write a page that draws the recording with its timeline.")
  private @Nullable String pageFile;

  @Option(
      names = "--calibration",
      paramLabel = "RECORDING",
      description =
          "For a model with --normalize recording: normalise by this earlier recording, so that a stream need not wait for its end.")
  private @Nullable Path calibration;

  @Mixin private OutputOption target;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  private final TimelinePage timeline = new TimelinePage();
  private @Nullable Windowing windows;
  private int smooth;
  private boolean live;

  @Override
  protected void run() throws IOException {
    String[] inputs =
        calibration == null
            ? data.inputs(modelFile.toString(), file)
            : data.inputs(modelFile.toString(), file, calibration.toString());
    Output output = target.checked(this, inputs);
    PageOutput page = new PageOutput(this, pageFile, /* json= */ false, inputs);
    TrainedModel model = Classifiers.loadAny(modelFile);
    windows = data.windowing(model).orElse(null);
    live =
        windows != null
            && (file.equals(Output.STANDARD) || !Files.isRegularFile(Path.of(file)))
            && !Files.isDirectory(Path.of(file));
    if (calibration != null
        && model.preprocessing().normalization() != Preprocessing.Normalization.RECORDING) {
      throw wrongCall("--calibration needs a model that was trained with --normalize recording");
    }
    if (model instanceof RegressionForest forest) {
      refuseForRegression("--probabilities", "--familiarity", "--segments", PageOutput.FLAG);
      AnswerOptions.requireInterval(this, forest, answers.interval(this));
    } else {
      smooth = answers.smooth(this, windows != null);
      checkOptions((Classifier) model);
    }
    try (SeriesReader reader =
        calibration == null ? data.open(file, model) : data.open(file, model, calibration)) {
      output.writeText(
          model instanceof RegressionForest forest
              ? out -> estimateAll(forest, reader, out)
              : out -> predictAll((Classifier) model, reader, out));
    }
    page.write(out -> out.write(timeline.html(model.name(), DataOptions.displayName(file))));
  }

  private void checkOptions(Classifier model) {
    AnswerOptions.requireWindows(this, "--segments", !segments || windows != null);
    AnswerOptions.requireWindows(this, PageOutput.FLAG, pageFile == null || windows != null);
    AnswerOptions.requireFamiliarity(
        this,
        model.hasFamiliarity() || (!familiarity && answers.unknownBelow(this).isEmpty()),
        model.name());
    if (segments && probabilities) {
      throw wrongCall(
          "--segments gives one mean probability for each run; leave out --probabilities");
    }
    if (pageFile != null && target.isSameAs(pageFile)) {
      throw wrongCall(
          "the page and the predictions would both go to "
              + pageFile
              + "; name another file with -o");
    }
  }

  private void predictAll(Classifier model, SeriesReader reader, Writer out) throws IOException {
    String name = DataOptions.displayName(file);
    int batchSize =
        Math.min(MOST_SERIES_IN_BATCH, 1 + MOST_PROBABILITIES_IN_BATCH / model.classes().size());
    Answering answering =
        new Answering(
            model,
            new Answering.Wanted(
                probabilities || segments || smooth > 1,
                familiarity,
                answers.unknownBelow(this),
                pageFile != null),
            warning -> warn(name + ": " + warning));
    Batches batches = batches(reader, batchSize);
    Stage stages = null;
    String latestFile = "";
    try (ProgressBar bar = progress("Series predicted:")) {
      for (List<Batches.Item> batch = batches.next(); !batch.isEmpty(); batch = batches.next()) {
        List<Batches.Item> items = checked(model, batch);
        stages = stages == null ? stages(model, batch.get(0).origin(), out) : stages;
        List<Answer> answered =
            answer(answering.answered(), items.size(), bar, on -> answering.answer(items, on));
        bar.makeWayFor(out);
        for (Answer answer : answered) {
          if (!answer.origin().file().equals(latestFile)) {
            stages.endRecordings();
          }
          latestFile = answer.origin().file();
          stages.accept(answer);
        }
        out.flush();
      }
      if (stages != null) {
        stages.endRecordings();
      }
    }
    answering.finish();
  }

  private void estimateAll(RegressionForest forest, SeriesReader reader, Writer out)
      throws IOException {
    SeriesCheck check =
        new SeriesCheck(warning -> warn(DataOptions.displayName(file) + ": " + warning));
    Batches batches = batches(reader, MOST_SERIES_IN_BATCH);
    EstimateCsv csv = null;
    try (ProgressBar bar = progress("Series predicted:")) {
      for (List<Batches.Item> batch = batches.next(); !batch.isEmpty(); batch = batches.next()) {
        List<Series> series = Lists.transform(checked(forest, batch), Batches.Item::series);
        csv =
            csv == null
                ? new EstimateCsv(out, columns(batch.get(0).origin()), answers.interval(this))
                : csv;
        Estimates estimates =
            answer(csv.rows(), batch.size(), bar, on -> forest.predict(series, on));
        check.add(forest.answer(series, Set.of(), threads.execution()));
        bar.makeWayFor(out);
        csv.write(Lists.transform(batch, Batches.Item::origin), estimates);
        out.flush();
      }
    }
  }

  private Batches batches(SeriesReader reader, int size) {
    return live ? Batches.live(reader, size) : Batches.full(reader, size);
  }

  private List<Batches.Item> checked(TrainedModel model, List<Batches.Item> batch) {
    SeriesCheck.requireChannels(
        model.trainingShape(),
        model.channelNames(),
        Lists.transform(batch, Batches.Item::series),
        DataOptions.displayName(file));
    return batch;
  }

  private Stage stages(Classifier model, Origin first, Writer out) {
    Stage stage =
        segments
            ? new SegmentCsv(out, columns(first), live)
            : new PredictionCsv(out, model.classes(), columns(first));
    stage = smooth > 1 && !live && !segments ? new InOrder(stage) : stage;
    stage = pageFile != null ? new Drawing(timeline, stage) : stage;
    return smooth > 1 ? new Smoothing(smooth, stage) : stage;
  }

  /** A timeline of several recordings would mean nothing without their ids. */
  private AnswerColumns columns(Origin first) {
    if (ids && first.id().isEmpty()) {
      warn(
          DataOptions.displayName(file)
              + " gives its series no ids; --id-column names their column");
    }
    return AnswerColumns.of(first, windows, ids, probabilities, familiarity);
  }

  /** Runs a model on a batch, given how many series came before it. */
  private <T> T answer(long first, int size, ProgressBar bar, Function<Execution, T> model) {
    try {
      return model.apply(
          threads
              .execution()
              .reportingTo((done, total) -> bar.onProgress(first + size * done / total, 0)));
    } catch (DataException e) {
      String place = first == 0 ? "" : ", after its first " + Formats.count(first) + " series";
      throw new DataException(DataOptions.displayName(file) + place + ": " + e.getMessage(), e);
    }
  }
}
