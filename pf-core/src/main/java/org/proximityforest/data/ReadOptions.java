package org.proximityforest.data;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.plan.PlanText;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.ReadSettings;

/**
 * Immutable settings for what a file's content leaves open. Most files need none.
 *
 * <p>Each method returns a changed copy. Error messages name a setting by its method, as in {@code
 * `labelColumn`}. A column is given as {@code first}, {@code last}, its name in the header, or its
 * number counted from 1. A setting that an input cannot honour is refused.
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

  /**
   * What one dimension of an array counts.
   *
   * @since 1.2
   */
  public enum Axis {
    /** The series. */
    SERIES,
    /** The channels of a series. */
    CHANNELS,
    /** The time steps. */
    STEPS
  }

  /**
   * What the labels of a file are for.
   *
   * @since 1.3
   */
  public enum Task {
    /**
     * They name classes, and a file that declares numeric targets is refused. This is the default.
     */
    CLASSIFICATION,
    /** They are numbers to predict, and any other label is refused. */
    REGRESSION,
    /**
     * Regression for a {@code .ts} file with {@code @targetLabel true}, and else classification.
     */
    AS_DECLARED
  }

  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** {@return the settings that tell everything from the content} */
  public static ReadOptions defaults() {
    return new ReadOptions(new ReadSettings());
  }

  /**
   * Says that no column holds a label. Only a {@link SeriesReader} reads such a file.
   *
   * @return a changed copy
   */
  public ReadOptions noLabels() {
    ReadSettings copy = settings.copy();
    copy.unlabelled = true;
    copy.labelsFile = null;
    copy.labelColumn = null;
    return new ReadOptions(copy);
  }

  /**
   * Says which column holds the label.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions labelColumn(String column) {
    ReadSettings copy = settings.copy();
    copy.unlabelled = false;
    copy.labelColumn = Objects.requireNonNull(column);
    return new ReadOptions(copy);
  }

  /**
   * Leaves out the series and time steps that have these labels, such as one for "between
   * activities". A {@link SeriesReader} that is {@link #expecting} a model leaves none out.
   *
   * @param labels as the data has them
   * @return a changed copy
   * @since 1.3
   */
  public ReadOptions ignoreLabels(String... labels) {
    ReadSettings copy = settings.copy();
    copy.ignoredLabels =
        Arrays.stream(labels).map(String::strip).map(Labels::canonical).distinct().toList();
    return new ReadOptions(copy);
  }

  /**
   * Says in which order dates such as 01/02/2024 are written, where none of the first settles it.
   *
   * @param dayFirst true if that is the first of February, false if it is the second of January
   * @return a changed copy
   * @since 1.3
   */
  public ReadOptions dateOrder(boolean dayFirst) {
    ReadSettings copy = settings.copy();
    copy.dayFirst = dayFirst;
    return new ReadOptions(copy);
  }

  /**
   * Says which column tells the series apart.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1; or several
   *     of these with commas between
   * @return a changed copy
   */
  public ReadOptions idColumn(String column) {
    ReadSettings copy = settings.copy();
    copy.idColumn = Objects.requireNonNull(column);
    return new ReadOptions(copy);
  }

  /**
   * Says which column of a long table orders the time steps.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions timeColumn(String column) {
    ReadSettings copy = settings.copy();
    copy.timeColumn = Objects.requireNonNull(column);
    return new ReadOptions(copy);
  }

  /**
   * Says which column names the channel of each row's values.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions channelColumn(String column) {
    ReadSettings copy = settings.copy();
    copy.channelColumn = Objects.requireNonNull(column);
    return new ReadOptions(copy);
  }

  /**
   * Leaves out columns that are neither values nor the label, such as a row index.
   *
   * @param columns each as {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   */
  public ReadOptions ignoreColumns(String... columns) {
    ReadSettings copy = settings.copy();
    copy.ignoredColumns = List.of(columns);
    return new ReadOptions(copy);
  }

  /**
   * Says how a table holds its series.
   *
   * @param layout what one series is
   * @return a changed copy
   */
  public ReadOptions layout(Layout layout) {
    ReadSettings copy = settings.copy();
    copy.layout = TableLayout.valueOf(layout.name());
    return new ReadOptions(copy);
  }

  /**
   * Says whether the first row of a table names its columns.
   *
   * @param present true if there is a header
   * @return a changed copy
   */
  public ReadOptions header(boolean present) {
    ReadSettings copy = settings.copy();
    copy.header = present;
    return new ReadOptions(copy);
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
    ReadSettings copy = settings.copy();
    copy.skippedLines = count;
    return new ReadOptions(copy);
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
    ReadSettings copy = settings.copy();
    copy.delimiter = delimiter;
    return new ReadOptions(copy);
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
    ReadSettings copy = settings.copy();
    copy.decimalMark = mark;
    return new ReadOptions(copy);
  }

  /**
   * Says how a file without a byte-order mark is encoded.
   *
   * @param encoding the character set
   * @return a changed copy
   */
  public ReadOptions encoding(Charset encoding) {
    ReadSettings copy = settings.copy();
    copy.encoding = Objects.requireNonNull(encoding);
    return new ReadOptions(copy);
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
    ReadSettings copy = settings.copy();
    copy.expectedShape = new ExpectedShape(shape.channels(), shape.minLength(), shape.maxLength());
    copy.expectedClasses = List.copyOf(classes);
    return new ReadOptions(copy);
  }

  /**
   * Sends remarks that a user should see, such as the count of missing values, to a listener.
   *
   * @param listener what receives them
   * @return a changed copy
   */
  public ReadOptions onNotice(Consumer<String> listener) {
    ReadSettings copy = settings.copy();
    copy.notices = Objects.requireNonNull(listener);
    return new ReadOptions(copy);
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
    ReadSettings copy = settings.copy();
    copy.windowSize = windowing.size();
    copy.windowStep = windowing.step();
    return new ReadOptions(copy);
  }

  /**
   * {@return how recordings are cut, if they are}
   *
   * @since 1.1
   */
  public Optional<Windowing> windowing() {
    return settings.cutsWindows()
        ? Optional.of(new Windowing(settings.windowSize, settings.windowStep))
        : Optional.empty();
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
    ReadSettings copy = settings.copy();
    copy.wholeRecordings = true;
    return new ReadOptions(copy);
  }

  /**
   * Makes every series {@linkplain Series#calibrated calibrated}. A {@link SeriesReader} then need
   * not wait for {@linkplain #wholeRecordings whole recordings}.
   *
   * @param recording the series of a recording that holds the usual mix of classes
   * @return a changed copy
   * @throws DataException if there are none, or their channels differ
   * @since 1.3
   */
  public ReadOptions calibration(List<Series> recording) {
    ReadSettings copy = settings.copy();
    copy.calibration = Series.representing(recording);
    return new ReadOptions(copy);
  }

  /**
   * Takes the labels from a file of their own.
   *
   * @param file one label a line, for each series or each time step; a table of id and label; or a
   *     table of start, end and label
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions labels(Path file) {
    ReadSettings copy = settings.copy();
    copy.unlabelled = false;
    copy.labelsFile = Objects.requireNonNull(file);
    return new ReadOptions(copy);
  }

  /**
   * Takes the {@linkplain Origin#group() groups} from a file of their own.
   *
   * @param file one group a line, or a table of id and group
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions groups(Path file) {
    ReadSettings copy = settings.copy();
    copy.groupColumn = null;
    copy.groupsFile = Objects.requireNonNull(file);
    return new ReadOptions(copy);
  }

  /**
   * Says which column holds the {@linkplain Origin#group() groups}.
   *
   * @param column {@code first}, {@code last}, a name in the header, or a number from 1
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions groupColumn(String column) {
    ReadSettings copy = settings.copy();
    copy.groupsFile = null;
    copy.groupColumn = Objects.requireNonNull(column);
    return new ReadOptions(copy);
  }

  /**
   * Says which sheet of a workbook, or which array of an {@code .npz} or {@code .mat} file, holds
   * the series.
   *
   * @param name the sheet's or the array's name
   * @return a changed copy
   * @since 1.1
   */
  public ReadOptions part(String name) {
    ReadSettings copy = settings.copy();
    copy.part = Objects.requireNonNull(name);
    return new ReadOptions(copy);
  }

  /**
   * Picks the files of a folder or a zip archive by their paths, and says what the parts of their
   * names mean. Files whose paths differ only in <code>{sensor}</code> are one recording.
   *
   * @param pattern such as <code>{label}/sub_{group}.csv</code>. Beside these fields, <code>{id}
   *     </code> and <code>{sensor}</code>, it may hold {@code *} and {@code **}; all else is
   *     literal
   * @return a changed copy
   * @throws IllegalArgumentException if it is empty or very long
   * @since 1.2
   */
  public ReadOptions files(String pattern) {
    ReadSettings copy = settings.copy();
    copy.files = new FilePattern(pattern);
    return new ReadOptions(copy);
  }

  /**
   * Says which columns, or arrays, hold the values. Others that have no role are left out.
   *
   * @param columns each as a column is given, a range of numbers such as {@code 3-26}, or one of
   *     names such as {@code 900..1700}
   * @return a changed copy
   * @since 1.2
   */
  public ReadOptions valueColumns(String... columns) {
    ReadSettings copy = settings.copy();
    copy.valueColumns = List.of(columns);
    return new ReadOptions(copy);
  }

  /**
   * Says that each row holds several channels, with one value of each in turn.
   *
   * @param channels how many
   * @return a changed copy
   * @throws IllegalArgumentException if that is less than 1
   * @since 1.2
   */
  public ReadOptions interleaved(int channels) {
    ReadSettings copy = settings.copy();
    copy.interleavedChannels = positive("`interleaved`", channels);
    copy.channelBlocks = 0;
    return new ReadOptions(copy);
  }

  /**
   * Says that each row holds several channels, one whole channel after another.
   *
   * @param channels how many
   * @return a changed copy
   * @throws IllegalArgumentException if that is less than 1
   * @since 1.2
   */
  public ReadOptions blocks(int channels) {
    ReadSettings copy = settings.copy();
    copy.channelBlocks = positive("`blocks`", channels);
    copy.interleavedChannels = 0;
    return new ReadOptions(copy);
  }

  /**
   * Says what a blank line means in a table with a time step in each row.
   *
   * @param split true if it ends a series, false if it means nothing
   * @return a changed copy
   * @since 1.2
   */
  public ReadOptions blankLines(boolean split) {
    ReadSettings copy = settings.copy();
    copy.splitsAtBlankLines = split;
    return new ReadOptions(copy);
  }

  /**
   * Ends a recording wherever its time pauses for longer than this.
   *
   * @param time in the unit of the column of times, or in seconds if that holds dates
   * @return a changed copy
   * @throws IllegalArgumentException unless it is finite and above 0
   * @since 1.2
   */
  public ReadOptions maxGap(double time) {
    if (!(time > 0) || Double.isInfinite(time)) {
      throw new IllegalArgumentException("`maxGap` must be a time above 0, but is " + time);
    }
    ReadSettings copy = settings.copy();
    copy.maxGap = time;
    return new ReadOptions(copy);
  }

  /**
   * Says what the dimensions of an array count.
   *
   * @param axes one for each dimension, in order
   * @return a changed copy
   * @throws IllegalArgumentException if one is given twice, or the steps are absent
   * @since 1.2
   */
  public ReadOptions axes(Axis... axes) {
    List<ArrayAxis> order =
        Arrays.stream(axes).map(axis -> ArrayAxis.valueOf(axis.name())).toList();
    if (!order.contains(ArrayAxis.STEPS) || Set.copyOf(order).size() < order.size()) {
      throw new IllegalArgumentException("`axes` must name the steps, and no axis twice");
    }
    ReadSettings copy = settings.copy();
    copy.axes = order;
    return new ReadOptions(copy);
  }

  /**
   * Reads a file as other data was read, as far as it is like that. Other settings override this.
   *
   * @param reading what {@link Dataset#reading()} returned
   * @return a changed copy
   * @throws IllegalArgumentException if it is any other text
   * @since 1.2
   */
  public ReadOptions remembering(String reading) {
    ReadSettings copy = settings.copy();
    copy.remembered = PlanText.read(reading);
    return new ReadOptions(copy);
  }

  /**
   * Says whether the labels are classes or numbers. Numbers are found and named as classes are.
   *
   * @param task what they are for
   * @return a changed copy
   * @since 1.3
   */
  public ReadOptions task(Task task) {
    ReadSettings copy = settings.copy();
    copy.regression = task == Task.REGRESSION;
    copy.takesDeclaredTargets = task != Task.CLASSIFICATION;
    return new ReadOptions(copy);
  }

  /**
   * Says what the target of a window is, in regression.
   *
   * @param last true for that of its last step, false for the mean over its steps, which is the
   *     default
   * @return a changed copy
   * @since 1.3
   */
  public ReadOptions windowTarget(boolean last) {
    ReadSettings copy = settings.copy();
    copy.lastTarget = last;
    return new ReadOptions(copy);
  }

  private static int positive(String option, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(option + " must be at least 1, but is " + count);
    }
    return count;
  }

  ReadSettings settings() {
    return settings;
  }
}
