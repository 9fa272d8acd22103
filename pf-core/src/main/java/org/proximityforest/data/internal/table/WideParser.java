package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.table.ColumnProfile.TELLING_ROWS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Row;

/** Reads a table with one series in each row. */
final class WideParser implements SeriesParser {

  private final DelimitedTable table;
  private final Source source;
  private final Columns columns;
  private final int labelColumn;
  private final int idColumn;
  private final int groupColumn;
  private final int[] valueColumns;
  private final @Nullable ChannelsInRow channels;
  private final List<String> channelNames;
  private final int width;
  private final boolean hasHeader;
  private final boolean reordered;
  private double firstValuesSum;
  private long rows;

  WideParser(DelimitedTable table, Columns columns) {
    this.table = table;
    this.columns = columns;
    source = table.source;
    width = columns.width();
    hasHeader = columns.hasHeader();
    groupColumn = columns.assignGroup();
    if (source.options.idColumn() != null) {
      columns.identifyBy(
          columns.assign(
              "id", columns.find("`idColumn`", source.options.idColumn(), ColumnNames.ID)));
    }
    labelColumn = findLabel(columns);
    if (!hasHeader && labelColumn == Columns.NONE) {
      takeLeadingTextForIds(columns);
    }
    if (hasHeader) {
      columns.ignoreTextBesideValues();
    }
    if (source.options.layout() == null) {
      columns.refuseAsValues(NumberedColumns.oddOnesOut(columns));
      columns.refuseAsValues(startsWithIndex(columns) ? List.of(columns.free()[0]) : List.of());
    }
    valueColumns = NumberedColumns.inOrder(columns, source);
    if (valueColumns.length == 0) {
      throw source.fault("no column is left for the values, each of which needs a cell of its own");
    }
    reordered = !Arrays.equals(valueColumns, columns.free());
    idColumn = columns.identifier();
    channels = findChannels(columns);
    channelNames = channels == null ? List.of() : ChannelNames.ifDistinct(channels.names());
  }

  /** Where the labels are in a file of their own, the rows are likely to start with their ids. */
  private void takeLeadingTextForIds(Columns columns) {
    int[] free = columns.free();
    if (source.options.labelsFile() != null
        && free.length > 1
        && columns.profile(free[0]).isText()) {
      columns.identifyBy(columns.assign("id", free[0]));
    }
  }

  private @Nullable ChannelsInRow findChannels(Columns columns) {
    ChannelsInRow found = ChannelsInRow.find(columns, valueColumns).orElse(null);
    ExpectedShape shape = source.options.expectedShape();
    // A model that was trained on the whole row as one channel still gets it so.
    if (found == null
        || found.cells() != valueColumns.length
        || (shape != null && shape.channels() == 1)) {
      return null;
    }
    Limits.checkSeries(source, 0, found.names().size(), found.columns()[0].length);
    source.notice(
        "by the columns' names, each row holds "
            + found.names().size()
            + " channels of "
            + found.columns()[0].length
            + " steps");
    return found;
  }

  private int findLabel(Columns columns) {
    String given = source.options.labelColumn();
    if ("first".equalsIgnoreCase(given) && hasHeader && columns.name(0).isEmpty()) {
      columns.ignoreRowIdentifiers(false);
    }
    int named = columns.find("`labelColumn`", given, ColumnNames.LABEL);
    if (named == Columns.NONE) {
      columns.ignoreRowIdentifiers(false);
      int guessed =
          source.seeksLabels() && source.depth == 0
              ? LabelFinder.find(columns, source)
              : Columns.NONE;
      if (guessed != Columns.NONE) {
        source.describe(Source.GUESS, "the label's column was told from its content");
      }
      return columns.assign("label", guessed);
    }
    if (given == null && source.needsClasses() && columns.profile(named).measures()) {
      throw source.fault(
          "this looks like regression data, since "
              + columns.describe(named)
              + " holds measurements; if they name classes, choose it with `labelColumn`");
    }
    boolean atEnd = "last".equalsIgnoreCase(given);
    int label = columns.assign("label", atEnd ? LabelCandidate.rowEnd(columns, named) : named);
    columns.ignoreRowIdentifiers(true);
    return label;
  }

  private boolean startsWithIndex(Columns columns) {
    int[] free = columns.free();
    ExpectedShape shape = source.options.expectedShape();
    if (free.length < 2
        || NumberedColumns.hasDigit(columns.name(free[0]))
        || (shape != null
            && labelColumn != ColumnProfile.ROW_END
            && free.length <= shape.minLength())) {
      return false;
    }
    ColumnProfile first = columns.profile(free[0]);
    if (!first.isUnique() || !first.isDiscrete() || first.hasText()) {
      return false;
    }
    ColumnProfile second = columns.profile(free[1]);
    int rowCount = columns.sample.size();
    if (free[0] == 0 && labelColumn == 1 && source.options.labelColumn() == null) {
      return true;
    }
    boolean counts = first.isCounter() && !second.isCounter();
    return free[0] == 0
        ? (counts && rowCount > 2) || (second.hasFractions() && rowCount >= TELLING_ROWS)
        : counts && rowCount >= TELLING_ROWS;
  }

  /** Returns whether it is laid out as the UCR archive's files are. */
  boolean isUcr() {
    return !hasHeader && labelColumn == 0 && valueColumns.length == width - 1;
  }

  @Override
  public boolean hasLabels() {
    return labelColumn != Columns.NONE;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    for (Row row = table.next(); row != null; row = table.next()) {
      RawSeries series = read(row);
      if (!isTotal(row, series)) {
        return series;
      }
      source.notice(row.line, "skipped, since it holds the totals of the rows above");
    }
    return null;
  }

  private RawSeries read(Row row) {
    int end = row.width();
    int label = labelColumn == ColumnProfile.ROW_END ? --end : labelColumn;
    checkWidth(row);
    RawSeries series =
        new RawSeries(
            row.line,
            channels == null ? new double[][] {values(row, end)} : values(row, channels),
            hasLabels() ? table.label(row, label) : "");
    series.channelNames = channelNames;
    series.id = idColumn == Columns.NONE ? "" : row.cell(idColumn);
    series.ignoredCells = columns.ignoredCells(row);
    series.group = groupColumn == Columns.NONE ? "" : row.cell(groupColumn);
    return series;
  }

  private double[][] values(Row row, ChannelsInRow channels) {
    double[][] values = new double[channels.columns().length][channels.columns()[0].length];
    for (int c = 0; c < values.length; c++) {
      for (int t = 0; t < values[c].length; t++) {
        values[c][t] = table.value(row, channels.columns()[c][t]);
      }
    }
    return values;
  }

  private double[] values(Row row, int end) {
    int extra = Math.max(0, end - width);
    int count = valueColumns.length;
    // A short row must not cost as much as the longest.
    while (!reordered && count > 0 && valueColumns[count - 1] >= end) {
      count = Math.min(count - 1, end);
    }
    double[] values = new double[count + extra];
    for (int i = 0; i < count; i++) {
      values[i] = table.value(row, valueColumns[i]);
    }
    for (int i = 0; i < extra; i++) {
      values[count + i] = table.value(row, width + i);
    }
    return values;
  }

  /** Rows may differ in length only if no column is known by its place after the values. */
  private void checkWidth(Row row) {
    int count = valueColumns.length;
    boolean endsInValues = count > 0 && valueColumns[count - 1] == width - 1;
    boolean fits =
        hasHeader
            ? row.width() <= width && row.size() > labelColumn
            : endsInValues || (row.width() <= width && row.size() >= width);
    if (!fits) {
      throw source.fault(
          row.line,
          "the row has "
              + row.width()
              + " cells where others have "
              + width
              + ", so its columns cannot be told; pad a short series with NaN");
    }
  }

  private boolean isTotal(Row row, RawSeries series) {
    double[] values = series.channels[0];
    double first = values.length == 0 || Double.isNaN(values[0]) ? 0 : values[0];
    boolean total =
        rows > 1
            && first != 0
            && Math.abs(first - firstValuesSum) <= 1e-6 * Math.abs(first)
            && (row.cell(0) + series.label).toLowerCase(Locale.ROOT).contains("total");
    firstValuesSum += first;
    rows++;
    return total;
  }
}
