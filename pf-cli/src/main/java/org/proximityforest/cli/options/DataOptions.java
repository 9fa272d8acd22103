package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Shape;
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
      paramLabel = "wide|long",
      description = "A row is one series (wide) or one time step (long).")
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

  private final Set<String> printedNotices = new HashSet<>();
  private boolean standardInputTaken;

  /** Reads a whole file of labelled series. */
  public Dataset read(String file) throws IOException {
    return read(file, readOptions());
  }

  /** Reads a whole file of labelled series to test a model trained on the given data. */
  public Dataset read(String file, Shape trainingShape, List<String> classes) throws IOException {
    return read(file, readOptions().expecting(trainingShape, classes));
  }

  private Dataset read(String file, ReadOptions options) throws IOException {
    return takesStandardInput(file)
        ? Datasets.read(System.in, STANDARD_INPUT, options)
        : Datasets.read(Path.of(file), options);
  }

  /** Streams a file, where there is no model to tell whether it has labels. */
  public SeriesReader open(String file) throws IOException {
    return open(file, readOptions());
  }

  /** Streams a file for a model, whose training data tells whether the file has labels. */
  public SeriesReader open(String file, Shape trainingShape, List<String> classes)
      throws IOException {
    return open(file, readOptions().expecting(trainingShape, classes));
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

  /** Returns the options as the library takes them, with notices going to standard error. */
  public ReadOptions readOptions() {
    try {
      return withColumns(withSyntax(ReadOptions.defaults())).onNotice(this::printOnce);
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
      boolean wide = isFirstOf("--layout", layout, "wide", "long");
      options = options.layout(wide ? ReadOptions.Layout.WIDE : ReadOptions.Layout.LONG);
    }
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
