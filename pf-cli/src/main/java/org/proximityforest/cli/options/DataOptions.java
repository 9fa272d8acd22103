package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.Source;
import org.proximityforest.model.Classifier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Opens data files, or {@code -} for standard input, with the options that settle their layout. */
public final class DataOptions {
  private static final String STANDARD_INPUT = "standard input";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--no-labels", order = 100, description = "The data has no label column.")
  private boolean noLabels;

  @Option(
      names = "--label-column",
      order = 101,
      paramLabel = "COLUMN",
      description = "The label's column: first, last, a name, or a number from 1.")
  private @Nullable String labelColumn;

  @Option(
      names = "--ignore-columns",
      order = 102,
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns to leave out, such as a row index.")
  private String @Nullable [] ignoredColumns;

  @Option(
      names = "--header",
      order = 103,
      paramLabel = "yes|no",
      description = "Whether the first row names the columns.")
  private @Nullable String header;

  @Option(
      names = "--skip-lines",
      order = 104,
      paramLabel = "N",
      description = "Lines to leave out at the top of the file.")
  private int skippedLines;

  @Option(
      names = "--delimiter",
      order = 105,
      paramLabel = "CHAR",
      description = "Between cells: tab, comma, semicolon, space, or a character.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      order = 106,
      paramLabel = "point|comma",
      description = "The decimal mark.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      order = 107,
      paramLabel = "NAME",
      description = "The text encoding, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--layout",
      order = 108,
      paramLabel = "wide|long|columns",
      description =
          "A row is one series (wide) or one time step (long), or a column is one series.")
  private @Nullable String layout;

  @Option(
      names = "--id-column",
      order = 109,
      paramLabel = "COLUMN",
      description = "Long layout: the column that tells series apart.")
  private @Nullable String idColumn;

  @Option(
      names = "--time-column",
      order = 110,
      paramLabel = "COLUMN",
      description = "Long layout: the column that orders time steps.")
  private @Nullable String timeColumn;

  @Option(
      names = "--channel-column",
      order = 111,
      paramLabel = "COLUMN",
      description = "Long layout: the column that names each value's channel.")
  private @Nullable String channelColumn;

  @Option(
      names = "--part",
      order = 112,
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the array of an .npz file.")
  private @Nullable String part;

  @Mixin private RecordingOptions recordings;

  private final Set<String> printedNotices = new HashSet<>();
  private boolean standardInputTaken;

  /** Reads a whole file of labelled series to train on, and says how if that took a guess. */
  public Dataset read(String file) throws IOException {
    Dataset data = read(file, withFiles(ReadOptions.defaults()));
    if (data.description().containsKey(Source.GUESS)) {
      printOnce(displayName(file) + ": " + summary(data));
    }
    return data;
  }

  private static String summary(Dataset data) {
    Shape shape = data.shape();
    return ("read as "
            + Formats.count(data.size())
            + " series of "
            + Formats.range(shape.minLength(), shape.maxLength())
            + " steps")
        + (shape.channels() > 1 ? " in " + shape.channels() + " channels" : "")
        + (", with "
            + Formats.count(data.classes().size(), "class", "classes")
            + " from "
            + data.description().get("label"));
  }

  /** Reads a whole file of labelled series for a model. */
  public Dataset read(String file, Classifier model) throws IOException {
    return read(file, withFiles(model.readOptions()));
  }

  /**
   * Reads the test file that goes with training data. Files of labels and groups are the latter's
   * alone.
   */
  public Dataset readTest(String file, @Nullable Path labels, Dataset train) throws IOException {
    ReadOptions options =
        appliedTo(ReadOptions.defaults().expecting(train.shape(), train.classes()));
    return read(file, labels == null ? options : options.labels(labels));
  }

  public boolean hasLabelsFile() {
    return recordings.labels != null;
  }

  /**
   * Returns the names of these inputs and of those that the options add, which no output may
   * overwrite.
   */
  public String[] inputs(String... files) {
    return Stream.concat(
            Stream.of(files),
            Stream.of(recordings.labels, recordings.groups)
                .filter(Objects::nonNull)
                .map(String::valueOf))
        .toArray(String[]::new);
  }

  private Dataset read(String file, ReadOptions options) throws IOException {
    return takesStandardInput(file)
        ? Datasets.read(System.in, STANDARD_INPUT, options)
        : Datasets.read(Path.of(file), options);
  }

  /** Streams a file, where there is no model to tell whether it has labels. */
  public SeriesReader open(String file) throws IOException {
    return open(file, withFiles(ReadOptions.defaults()));
  }

  /** Streams a file for a model, whose training data tells whether the file has labels. */
  public SeriesReader open(String file, Classifier model) throws IOException {
    return open(file, withFiles(model.readOptions()));
  }

  /** Returns whether a file that is read without a model is cut into windows. */
  public boolean cutsWindows() {
    return appliedTo(ReadOptions.defaults()).windowing().isPresent();
  }

  /** Returns how a file is cut for a model, if it is. */
  public Optional<Windowing> windowing(Classifier model) {
    return appliedTo(model.readOptions()).windowing();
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
    if (recordings.labels != null || recordings.groups != null) {
      throw wrongCall("--labels and --groups belong to one file, and so not to an archive");
    }
    return appliedTo(ReadOptions.defaults());
  }

  private ReadOptions withFiles(ReadOptions before) {
    if (recordings.labels != null && (noLabels || labelColumn != null)) {
      throw wrongCall(
          "--labels contradicts --no-labels and --label-column; --ignore-columns leaves a column out");
    }
    ReadOptions options = appliedTo(before);
    options = recordings.labels == null ? options : options.labels(recordings.labels);
    return recordings.groups == null ? options : options.groups(recordings.groups);
  }

  private ReadOptions appliedTo(ReadOptions before) {
    try {
      return recordings.appliedTo(withColumns(withSyntax(before))).onNotice(this::printOnce);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private ReadOptions withSyntax(ReadOptions defaults) {
    ReadOptions options = defaults.skipLines(skippedLines);
    if (header != null) {
      options = options.header(isFirstOf("--header", header, "yes", "no"));
    }
    if (delimiter != null) {
      options = options.delimiter(delimiterNamed(delimiter));
    }
    if (decimal != null) {
      String word = decimal.replace(".", "point").replace(",", "comma");
      options = options.decimalMark(isFirstOf("--decimal", word, "point", "comma") ? '.' : ',');
    }
    if (encoding != null) {
      options = options.encoding(charsetNamed(encoding));
    }
    if (layout != null) {
      options = options.layout(layoutNamed(layout));
    }
    options = part == null ? options : options.part(part);
    return options;
  }

  private ReadOptions withColumns(ReadOptions syntax) {
    if (noLabels && labelColumn != null) {
      throw wrongCall("--no-labels and --label-column contradict each other");
    }
    ReadOptions options = noLabels ? syntax.noLabels() : syntax;
    options = labelColumn == null ? options : options.labelColumn(labelColumn);
    options = ignoredColumns == null ? options : options.ignoreColumns(ignoredColumns);
    options = idColumn == null ? options : options.idColumn(idColumn);
    options = timeColumn == null ? options : options.timeColumn(timeColumn);
    return channelColumn == null ? options : options.channelColumn(channelColumn);
  }

  private boolean isFirstOf(String option, String value, String first, String second) {
    if (!value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
      throw wrongCall(option + " takes " + first + " or " + second + ", not '" + value + "'");
    }
    return value.equalsIgnoreCase(first);
  }

  private ReadOptions.Layout layoutNamed(String name) {
    for (ReadOptions.Layout known : ReadOptions.Layout.values()) {
      if (known.name().equalsIgnoreCase(name)) {
        return known;
      }
    }
    throw wrongCall("--layout takes wide, long or columns, not '" + name + "'");
  }

  private char delimiterNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw wrongCall(
              "--delimiter takes tab, comma, semicolon, space or one character, not '"
                  + name
                  + "'");
        }
        yield name.charAt(0);
      }
    };
  }

  private Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw wrongCall("--encoding takes a name such as UTF-8 or windows-1250, not '" + name + "'");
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
