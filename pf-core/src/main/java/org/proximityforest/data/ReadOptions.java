package org.proximityforest.data;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.TableLayout;

/**
 * Immutable settings for what a file's content leaves open. Most files need none.
 *
 * <p>Each method returns a changed copy. Error messages name a setting by its method, as in {@code
 * `labelColumn`}. A column is given as {@code first}, {@code last}, its name in the header, or its
 * number counted from 1.
 *
 * @since 1.0
 */
public final class ReadOptions {
  /** How a table holds its series. */
  public enum Layout {
    /** One series in each row. */
    WIDE,
    /** One time step in each row, with a column that says which series it belongs to. */
    LONG,
    /**
     * One series in each column.
     *
     * @since 1.1
     */
    COLUMNS
  }

  // Set only on a fresh copy, before it is handed out.
  private boolean unlabelled;
  private @Nullable String labelColumn;
  private @Nullable String idColumn;
  private @Nullable String timeColumn;
  private @Nullable String channelColumn;
  private List<String> ignoredColumns = List.of();
  private @Nullable Layout layout;
  private @Nullable Boolean header;
  private int skippedLines;
  private @Nullable Character delimiter;
  private @Nullable Character decimalMark;
  private @Nullable Charset encoding;
  private @Nullable Shape expectedShape;
  private List<String> expectedClasses = List.of();
  private @Nullable Windowing windowing;
  private boolean wholeRecordings;
  private @Nullable Path labelsFile;
  private @Nullable Path groupsFile;
  private @Nullable String groupColumn;
  private @Nullable String part;
  private @Nullable Consumer<String> notices;

  private ReadOptions() {}

  /** {@return the settings that tell everything from the content} */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /**
   * Says that no column holds a label. Only a {@link SeriesReader} reads such a file.
   *
   * @return a changed copy
   */
  public ReadOptions noLabels() {
    ReadOptions copy = copy();
    copy.unlabelled = true;
    copy.labelsFile = null;
    copy.labelColumn = null;
    return copy;
  }

  /**
   * Says which column holds the label.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions labelColumn(String column) {
    ReadOptions copy = copy();
    copy.unlabelled = false;
    copy.labelColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Says which column of a long table tells the series apart.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions idColumn(String column) {
    ReadOptions copy = copy();
    copy.idColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Says which column of a long table orders the time steps.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions timeColumn(String column) {
    ReadOptions copy = copy();
    copy.timeColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Says which column of a long table names the channel of each row's value.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions channelColumn(String column) {
    ReadOptions copy = copy();
    copy.channelColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Leaves out columns that are neither values nor the label, such as a row index.
   *
   * @param columns each as {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions ignoreColumns(String... columns) {
    ReadOptions copy = copy();
    copy.ignoredColumns = List.of(columns);
    return copy;
  }

  /**
   * Says how a table holds its series.
   *
   * @param layout what one series is
   * @return a changed copy
   */
  public ReadOptions layout(Layout layout) {
    ReadOptions copy = copy();
    copy.layout = Objects.requireNonNull(layout);
    return copy;
  }

  /**
   * Says whether the first row of a table names its columns.
   *
   * @param present true if there is a header
   * @return a changed copy
   */
  public ReadOptions header(boolean present) {
    ReadOptions copy = copy();
    copy.header = present;
    return copy;
  }

  /**
   * Leaves out lines at the top of the file.
   *
   * @param count the number of lines, 0 or more
   * @return a changed copy
   * @throws IllegalArgumentException if the count is negative
   */
  public ReadOptions skipLines(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of lines to skip cannot be " + count);
    }
    ReadOptions copy = copy();
    copy.skippedLines = count;
    return copy;
  }

  /**
   * Says what separates the cells of a table. A space stands for any run of spaces and tabs.
   *
   * @param delimiter the character between cells
   * @return a changed copy
   * @throws IllegalArgumentException if it could be part of a number, a quotation or a line end
   */
  public ReadOptions delimiter(char delimiter) {
    if (Character.isLetterOrDigit(delimiter) || "\"\r\n.+-#".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException("the delimiter cannot be '" + delimiter + "'");
    }
    ReadOptions copy = copy();
    copy.delimiter = delimiter;
    return copy;
  }

  /**
   * Says whether the numbers of a table have a decimal point or a decimal comma. The other mark may
   * then group thousands.
   *
   * @param mark {@code '.'} or {@code ','}
   * @return a changed copy
   * @throws IllegalArgumentException if it is neither {@code '.'} nor {@code ','}
   */
  public ReadOptions decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new IllegalArgumentException("the decimal mark cannot be '" + mark + "'");
    }
    ReadOptions copy = copy();
    copy.decimalMark = mark;
    return copy;
  }

  /**
   * Says how a file without a byte-order mark is encoded.
   *
   * @param encoding the character set
   * @return a changed copy
   */
  public ReadOptions encoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = Objects.requireNonNull(encoding);
    return copy;
  }

  /**
   * Gives the shape and classes of a model's training data, which tell whether a table without a
   * header has a label column, and where.
   *
   * @param shape the shape of the training data
   * @param classes the labels of the classes
   * @return a changed copy
   */
  public ReadOptions expecting(Shape shape, List<String> classes) {
    ReadOptions copy = copy();
    copy.expectedShape = Objects.requireNonNull(shape);
    copy.expectedClasses = List.copyOf(classes);
    return copy;
  }

  /**
   * Sends remarks that a user should see, such as the count of missing values, to a listener.
   *
   * @param listener what receives them
   * @return a changed copy
   */
  public ReadOptions onNotice(Consumer<String> listener) {
    ReadOptions copy = copy();
    copy.notices = Objects.requireNonNull(listener);
    return copy;
  }

  /**
   * Cuts recordings into windows. With labels, each lies wholly inside a run of one label. A {@link
   * SeriesReader} that is {@link #expecting} a model cuts straight through the labels.
   *
   * @param windowing their size and step
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions windows(Windowing windowing) {
    ReadOptions copy = copy();
    copy.windowing = Objects.requireNonNull(windowing);
    return copy;
  }

  /**
   * {@return how recordings are cut, if they are}
   *
   * @since 1.1
   */
  public Optional<Windowing> windowing() {
    return Optional.ofNullable(windowing);
  }

  /**
   * Makes a {@link SeriesReader} read a whole file, or all files if there are groups, before it
   * hands out their series. They then know their recording, as a model that normalises by recording
   * needs.
   *
   * @return a changed copy
   * @since 1.2
   */
  public ReadOptions wholeRecordings() {
    ReadOptions copy = copy();
    copy.wholeRecordings = true;
    return copy;
  }

  /**
   * Takes the labels from a file of their own.
   *
   * @param file one label a line, or a table of id and label
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions labels(Path file) {
    ReadOptions copy = copy();
    copy.unlabelled = false;
    copy.labelsFile = Objects.requireNonNull(file);
    return copy;
  }

  /**
   * Takes the {@linkplain Origin#group() groups} from a file of their own.
   *
   * @param file one group a line, or a table of id and group
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions groups(Path file) {
    ReadOptions copy = copy();
    copy.groupColumn = null;
    copy.groupsFile = Objects.requireNonNull(file);
    return copy;
  }

  /**
   * Says which column holds the {@linkplain Origin#group() groups}.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions groupColumn(String column) {
    ReadOptions copy = copy();
    copy.groupsFile = null;
    copy.groupColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Says which sheet of a workbook, or which array of an {@code .npz} file, holds the series.
   *
   * @param name the sheet's or the array's name
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions part(String name) {
    ReadOptions copy = copy();
    copy.part = Objects.requireNonNull(name);
    return copy;
  }

  ReadSettings settings() {
    ExpectedShape expected =
        expectedShape == null
            ? null
            : new ExpectedShape(
                expectedShape.channels(), expectedShape.minLength(), expectedShape.maxLength());
    return new ReadSettings(
        unlabelled,
        labelColumn,
        idColumn,
        timeColumn,
        channelColumn,
        ignoredColumns,
        layout == null ? null : TableLayout.valueOf(layout.name()),
        header,
        skippedLines,
        delimiter,
        decimalMark,
        encoding,
        expected,
        expectedClasses,
        windowing == null ? 0 : windowing.size(),
        windowing == null ? 0 : windowing.step(),
        wholeRecordings,
        labelsFile,
        groupsFile,
        groupColumn,
        part,
        notices);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.unlabelled = unlabelled;
    copy.labelColumn = labelColumn;
    copy.idColumn = idColumn;
    copy.timeColumn = timeColumn;
    copy.channelColumn = channelColumn;
    copy.ignoredColumns = ignoredColumns;
    copy.layout = layout;
    copy.header = header;
    copy.skippedLines = skippedLines;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.expectedShape = expectedShape;
    copy.expectedClasses = expectedClasses;
    copy.windowing = windowing;
    copy.wholeRecordings = wholeRecordings;
    copy.labelsFile = labelsFile;
    copy.groupsFile = groupsFile;
    copy.groupColumn = groupColumn;
    copy.part = part;
    copy.notices = notices;
    return copy;
  }
}
