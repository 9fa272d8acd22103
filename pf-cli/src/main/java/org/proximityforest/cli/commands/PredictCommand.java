package org.proximityforest.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Batches;
import org.proximityforest.cli.jobs.ShapeCheck;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.OutputOption;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.results.PredictionCsv;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Label series with a saved model.",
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

  @Mixin private OutputOption target;

  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    Output output = target.checked(this, data.inputs(modelFile.toString(), file));
    Classifier model = Classifiers.load(modelFile);
    try (SeriesReader reader = data.open(file, model)) {
      output.writeText(out -> predictAll(model, reader, out));
    }
  }

  private void predictAll(Classifier model, SeriesReader reader, Writer out) throws IOException {
    int batchSize =
        Math.min(MOST_SERIES_IN_BATCH, 1 + MOST_PROBABILITIES_IN_BATCH / model.classes().size());
    ShapeCheck shapes =
        new ShapeCheck(
            model.trainingShape(), model.channelNames(), DataOptions.displayName(file), this::warn);
    int windowSize = data.windowing(model).map(Windowing::size).orElse(0);
    boolean live =
        windowSize > 0
            && (file.equals(Output.STANDARD) || !Files.isRegularFile(Path.of(file)))
            && !Files.isDirectory(Path.of(file));
    Batches batches = live ? Batches.live(reader, batchSize) : Batches.full(reader, batchSize);
    PredictionCsv csv = null;
    try (ProgressBar bar = progress("Series predicted:")) {
      for (List<Batches.Item> batch = batches.next(); !batch.isEmpty(); batch = batches.next()) {
        List<Series> series = batch.stream().map(Batches.Item::series).toList();
        shapes.check(series);
        if (csv == null) {
          csv =
              new PredictionCsv(
                  out, model.classes(), columns(batch.get(0).origin(), windowSize > 0));
        }
        List<Prediction> predictions = predict(model, series, csv.rows(), bar);
        bar.makeWayFor(out);
        for (int i = 0; i < batch.size(); i++) {
          csv.write(predictions.get(i), batch.get(i).origin(), windowSize);
        }
        out.flush();
      }
    }
  }

  /** A timeline of several recordings would mean nothing without their ids. */
  private PredictionCsv.Columns columns(Origin first, boolean windows) {
    if (ids && first.id().isEmpty()) {
      warn(
          DataOptions.displayName(file)
              + " gives its series no ids; --id-column names their column");
    }
    return new PredictionCsv.Columns(
        probabilities,
        windows,
        windows && !first.startTime().isEmpty(),
        ids || (windows && !first.id().isEmpty()));
  }

  private List<Prediction> predict(
      Classifier model, List<Series> batch, long first, ProgressBar bar) {
    try {
      return model.predict(
          batch,
          threads
              .execution()
              .reportingTo(
                  (done, total) -> bar.onProgress(first + batch.size() * done / total, 0)));
    } catch (DataException e) {
      String place = first == 0 ? "" : ", after its first " + Formats.count(first) + " series";
      throw new DataException(DataOptions.displayName(file) + place + ": " + e.getMessage(), e);
    }
  }
}
