package org.proximityforest.data.internal.delimited;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** What stands above a table's data: a title, a header, units. */
final class HeadingRules {
  private static final int ROWS_COMPARED = 9;
  private static final int FEWEST_KNOWN_NAMES = 4;

  private final List<Row> rows;
  private final Numbers numbers;
  private final Planning planning;
  private final List<Row> axisRows = new ArrayList<>();
  private @Nullable Row header;
  private int firstDataRow;

  // Typical of the last rows of the sample, which are surely data. Found only when needed.
  private int usualWidth = -1;
  private int usualWords;

  HeadingRules(List<Row> rows, Numbers numbers, Planning planning) {
    this.rows = rows;
    this.numbers = numbers;
    this.planning = planning;
    Boolean given = planning.options.header;
    if (given != null && !given) {
      return;
    }
    while (firstDataRow < rows.size() && isProse(firstDataRow)) {
      firstDataRow++;
    }
    if (firstDataRow == rows.size() && rows.size() == 1) {
      throw planning.fault("there are no series in it, only a header or a title");
    }
    if (firstDataRow == rows.size()) {
      Row last = rows.get(rows.size() - 1);
      throw planning.fault(
          last.line,
          "there are no series down to here, only text such as "
              + quote(last.cell(last.width() - 1))
              + "; write each value as a bare number, or check `delimiter` and `decimalMark`");
    }
    header = fullestProse();
    while (firstDataRow < rows.size() - 1
        && NumericHeaders.isAxis(rows, firstDataRow, header != null, numbers)) {
      Row axis = rows.get(firstDataRow++);
      header = header == null ? axis : header;
      reportSkipped(
          Remark.NUMERIC_HEADER,
          axis,
          "taken for a header, since its numbers run along an axis; if it is not, pass `header=no`");
      axisRows.add(axis);
    }
    if (header == null && (given != null || isNumericHeader())) {
      header = rows.get(firstDataRow++);
    }
    reportSkippedRows();
    nameRowNames();
  }

  @Nullable Row header() {
    return header;
  }

  List<Row> rowsBelow() {
    return rows.subList(firstDataRow, rows.size());
  }

  private boolean isNumericHeader() {
    if (hasRememberedNames(rows.get(firstDataRow))) {
      return true;
    }
    if (Objects.equals(planning.options.remembered.syntax().header(), false)) {
      return false;
    }
    return NumericHeaders.isHeader(
        rows.get(firstDataRow),
        rows.subList(firstDataRow + 1, rows.size()),
        numbers,
        planning.hasTargets(),
        planning);
  }

  /** A series of whole numbers may fit names such as 0, 1, 2, but not without repeating one. */
  private boolean hasRememberedNames(Row row) {
    ColumnPlan earlier = planning.options.remembered.tables().get(planning.sensor());
    if (earlier == null) {
      return false;
    }
    Set<String> names = new HashSet<>(earlier.names());
    long values = earlier.values().stream().map(earlier::name).distinct().count();
    Set<String> known =
        IntStream.range(0, row.width())
            .mapToObj(row::cell)
            .filter(names::contains)
            .collect(Collectors.toSet());
    return known.size() >= Math.max(FEWEST_KNOWN_NAMES, Math.max(row.width(), values) - 1);
  }

  private boolean isProse(int index) {
    Row row = rows.get(index);
    Tally tally = new Tally(row, numbers);
    if (tally.words == 0 || tally.missing > tally.words) {
      return false;
    }
    measureData();
    boolean wordy = tally.words > usualWords + 1 && tally.words > tally.numbers;
    if (wordy || (tally.numbers == 0 && tally.missing == 0)) {
      // A bare label that is used again below is a series without values.
      return tally.words > 1 || !startsLaterRow(index);
    }
    boolean unlikeData =
        tally.numbers <= tally.words
            || (tally.words > usualWords && row.parse(0, numbers) == Numbers.TEXT);
    return unlikeData && 2 * row.width() < usualWidth && !startsLaterRow(index);
  }

  private boolean startsLaterRow(int index) {
    String first = rows.get(index).cell(0);
    for (Row row : rows.subList(index + 1, rows.size())) {
      if (!first.isEmpty() && row.cell(0).equals(first)) {
        return true;
      }
    }
    return false;
  }

  private void measureData() {
    if (usualWidth >= 0) {
      return;
    }
    int[] widths = new int[ROWS_COMPARED];
    int[] words = new int[ROWS_COMPARED];
    int count = 0;
    for (int i = rows.size() - 1; i >= 0 && count < ROWS_COMPARED; i--) {
      Tally tally = new Tally(rows.get(i), numbers);
      if (tally.numbers > 0) {
        widths[count] = rows.get(i).width();
        words[count++] = tally.words;
      }
    }
    Arrays.sort(widths, 0, count);
    Arrays.sort(words, 0, count);
    usualWidth = widths[count / 2];
    usualWords = words[Math.max(count - 1, 0) / 2];
  }

  /** Returns the row above the data that names most columns, if it names most of them. */
  private @Nullable Row fullestProse() {
    Row fullest = null;
    int most = usualWidth / 2;
    for (Row row : rows.subList(0, firstDataRow)) {
      Tally tally = new Tally(row, numbers);
      int names = tally.words + tally.numbers + tally.missing;
      if (names > most && row.size() >= usualWidth - 1) {
        fullest = row;
        most = names;
      }
    }
    Row nearest = firstDataRow == 0 ? null : rows.get(firstDataRow - 1);
    return fullest == null && nearest != null && namesLabelAndValues(nearest) ? nearest : fullest;
  }

  /** Such a row is a header even if the rows below are too wide for it, which is their fault. */
  private static boolean namesLabelAndValues(Row row) {
    int last = row.width() - 1;
    return last > 1
        && (ColumnNames.LABEL.includes(row.cell(0)) || ColumnNames.LABEL.includes(row.cell(last)))
        && NumberedColumns.hasDigit(row.cell(1));
  }

  private void reportSkippedRows() {
    for (Row row : rows.subList(0, firstDataRow)) {
      if (!row.equals(header) && !axisRows.contains(row)) {
        reportSkipped(
            Remark.TITLE,
            row,
            "skipped as a title or a note above the data: " + quote(row.cell(0)));
        return;
      }
    }
  }

  /** What a model remembers must not hide a row that could be a series. */
  private void reportSkipped(Remark matter, Row row, String remark) {
    boolean mayBeSeries =
        new Tally(row, numbers).numbers > row.width() / 2 && !hasRememberedNames(row);
    if (planning.isNew(matter.name()) || mayBeSeries) {
      planning.notice(row.line, remark);
    }
  }

  /** R writes no header cell above its row names. */
  private void nameRowNames() {
    if (header == null || firstDataRow == rows.size()) {
      return;
    }
    for (Row row : rowsBelow()) {
      if (row.width() != header.size() + 1) {
        return;
      }
    }
    ColumnProfile first = new ColumnProfile(rowsBelow(), 0, numbers);
    if (first.isUnique() && !first.hasFractions()) {
      List<String> names = new ArrayList<>(List.of(""));
      for (int column = 0; column < header.size(); column++) {
        names.add(header.cell(column));
      }
      header = Row.of(header.line, names, planning);
    }
  }

  /** The kinds of a row's cells. Empty cells are not counted. */
  private static final class Tally {
    int numbers;
    int words;
    int missing;

    Tally(Row row, Numbers style) {
      for (int column = 0; column < row.size(); column++) {
        double value = row.parse(column, style);
        numbers += Numbers.isNumber(value) ? 1 : 0;
        words += value == Numbers.TEXT ? 1 : 0;
        missing += Double.isNaN(value) && !row.isEmpty(column) ? 1 : 0;
      }
    }
  }
}
