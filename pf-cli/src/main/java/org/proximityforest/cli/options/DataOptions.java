package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.DiskDataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainedModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Opens data files, or {@code -} for standard input, with the options that settle their layout. */
public final class DataOptions {
  private static final String STANDARD_INPUT = "standard input";

  /** Where there is no model, a file may say itself that its labels are numbers. */
  public static final ReadOptions WITHOUT_MODEL =
      ReadOptions.defaults().task(ReadOptions.Task.AS_DECLARED);

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private CommonReadingOptions common;
  @Mixin private TableOptions table;
  @Mixin private SyntaxOptions syntax;

  private final Set<String> printedNotices = new HashSet<>();
  private boolean standardInputTaken;

  /** Reads a whole file of labelled series to train on, and says how. */
  public Dataset read(String file) throws IOException {
    Dataset data = read(file, withFiles(WITHOUT_MODEL));
    for (String line : ReadingSummary.lines(data)) {
      printOnce(displayName(file) + ": " + line);
    }
    return data;
  }

  /** The same for a file that need not fit in memory. */
  public DiskDataset readToDisk(String file) throws IOException {
    ReadOptions options = withFiles(ReadOptions.defaults());
    DiskDataset data =
        takesStandardInput(file)
            ? DiskDataset.read(System.in, STANDARD_INPUT, options)
            : DiskDataset.read(Path.of(file), options);
    for (String line : ReadingSummary.lines(data)) {
      printOnce(displayName(file) + ": " + line);
    }
    return data;
  }

  /** Reads a whole file of labelled series for a model. */
  public Dataset read(String file, TrainedModel model) throws IOException {
    return read(file, withFiles(optionsOf(model)));
  }

  /**
   * Reads the test file that goes with training data. Files of labels and groups are the latter's
   * alone.
   */
  public Dataset readTest(String file, @Nullable Path labels, @Nullable String part, Dataset train)
      throws IOException {
    ReadOptions options =
        appliedTo(
            ReadOptions.defaults()
                .task(
                    ReadingSummary.hasTargets(train.description())
                        ? ReadOptions.Task.REGRESSION
                        : ReadOptions.Task.CLASSIFICATION)
                .expecting(
                    train.shape(),
                    ReadingSummary.hasTargets(train.description()) ? List.of() : train.classes())
                .remembering(train.reading()));
    options = part == null ? options : options.part(part);
    return read(file, labels == null ? options : options.labels(labels));
  }

  /** Returns what a model reads by, unless the call takes a classifier for a regression. */
  public ReadOptions optionsOf(TrainedModel model) {
    if (common.regression && model instanceof Classifier) {
      throw wrongCall(
          "--regression is given, but the model is a classifier; train it with --regression");
    }
    return model.readOptions();
  }

  public boolean asksForRegression() {
    return common.regression;
  }

  public boolean hasLabelsFile() {
    return common.labels != null;
  }

  /**
   * Returns the names of these inputs and of those that the options add, which no output may
   * overwrite.
   */
  public String[] inputs(String... files) {
    return Stream.concat(
            Stream.of(files),
            Stream.of(common.labels, common.groups).filter(Objects::nonNull).map(String::valueOf))
        .toArray(String[]::new);
  }

  private Dataset read(String file, ReadOptions options) throws IOException {
    return takesStandardInput(file)
        ? Datasets.read(System.in, STANDARD_INPUT, options)
        : Datasets.read(Path.of(file), options);
  }

  /** Streams a file, where there is no model to tell whether it has labels. */
  public SeriesReader open(String file) throws IOException {
    return open(file, withFiles(WITHOUT_MODEL));
  }

  /** Streams a file for a model, whose training data tells whether the file has labels. */
  public SeriesReader open(String file, TrainedModel model) throws IOException {
    return open(file, withFiles(optionsOf(model)));
  }

  /** The same, with every series normalised by another recording that is read alike. */
  public SeriesReader open(String file, TrainedModel model, Path calibration) throws IOException {
    List<Series> series = new ArrayList<>();
    Set<String> groups = new HashSet<>();
    try (SeriesReader reader = SeriesReader.open(calibration, appliedTo(optionsOf(model)))) {
      for (Series one = reader.next(); one != null; one = reader.next()) {
        series.add(one);
        groups.add(reader.origin().group());
      }
    }
    if (groups.size() > 1) {
      throw new DataException(
          calibration + " holds " + groups.size() + " groups; calibrate by the recordings of one");
    }
    return open(file, withFiles(optionsOf(model)).calibration(series));
  }

  /** Returns whether a file that is read without a model is cut into windows. */
  public boolean cutsWindows() {
    return appliedTo(ReadOptions.defaults()).windowing().isPresent();
  }

  /** Returns how a file is cut for a model, if it is. */
  public Optional<Windowing> windowing(TrainedModel model) {
    return appliedTo(optionsOf(model)).windowing();
  }

  private SeriesReader open(String file, ReadOptions options) throws IOException {
    return takesStandardInput(file)
        ? SeriesReader.open(System.in, STANDARD_INPUT, options)
        : SeriesReader.open(Path.of(file), options);
  }

  /** Returns what messages call a file. */
  public static String displayName(String file) {
    return file.equals("-") ? STANDARD_INPUT : file;
  }

  private boolean takesStandardInput(String file) {
    if (!file.equals("-")) {
      return false;
    }
    if (standardInputTaken) {
      throw wrongCall("only one file can be read from standard input");
    }
    standardInputTaken = true;
    return true;
  }

  /** Returns the options for the many files of an archive, with notices going to standard error. */
  public ReadOptions readOptions() {
    if (common.regression) {
      throw wrongCall(
          "pf "
              + command.name()
              + " ranks classifiers by accuracy, and does not apply to regression; run pf evaluate on each dataset");
    }
    if (common.labels != null || common.groups != null) {
      throw wrongCall("--labels and --groups belong to one file, and so not to an archive");
    }
    return appliedTo(ReadOptions.defaults());
  }

  /** Returns options with all that the user has said added. */
  public ReadOptions withFiles(ReadOptions before) {
    try {
      return common.withFiles(appliedTo(before));
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private ReadOptions appliedTo(ReadOptions before) {
    try {
      return common.appliedTo(table.appliedTo(syntax.appliedTo(before))).onNotice(this::printOnce);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  private synchronized void printOnce(String notice) {
    if (printedNotices.add(notice)) {
      new Terminal(command.commandLine().getOut(), command.commandLine().getErr()).note(notice);
    }
  }
}
