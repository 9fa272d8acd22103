package org.proximityforest.data.internal.delimited;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.QuotedRows;
import org.proximityforest.data.internal.text.Row;

/** Delimited text, UCR's included, as rows of data below an optional header. */
public final class DelimitedTable implements Table {
  private static final String ADVICE =
      "correct it, or say how to read the file with `labelColumn`, `ignoreColumns`,"
          + " `skipLines`, `delimiter` or `decimalMark`";

  private final Source source;
  private final Numbers numbers;
  private final boolean isSheet;
  private final List<Row> firstRows;
  private final Lines lines;
  private final char delimiter;
  private final @Nullable Row header;
  private final ArrayDeque<Row> ahead;
  private final boolean fitsInSample;
  private final boolean holdsLists;
  private final boolean endsInSemicolon;

  private boolean markedRowReported;

  /** Whether a blank line was above something that has been skipped. */
  private boolean blankAbove;

  /** The lines of a workbook's sheet have tabs and plain numbers. */
  public DelimitedTable(Lines lines, boolean isSheet, Source source) throws IOException {
    this.isSheet = isSheet;
    this.lines = lines;
    this.source = source;
    endsInSemicolon = !isSheet && endsInSemicolon(lines.sample());
    delimiter = isSheet ? '\t' : findDelimiter(lines, endsInSemicolon, source);
    List<Row> sample = new ArrayList<>();
    for (Row row; lines.hasSample() && (row = read()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw source.fault("there are no series in it");
    }
    numbers = isSheet ? Numbers.PLAIN : DecimalMarks.detect(sample, delimiter, source);
    holdsLists = CellLists.holdsList(sample.get(sample.size() - 1));
    List<Row> body;
    if (holdsLists) {
      int first = Iterables.indexOf(sample, CellLists::holdsList);
      header = first == 0 ? null : sample.get(first - 1);
      body = sample.subList(first, sample.size());
    } else {
      Heading heading = new Heading(sample, numbers, source);
      header = heading.header();
      body = heading.rowsBelow();
    }
    ahead = new ArrayDeque<>();
    for (Row row : body) {
      if (!repeatsHeader(row)) {
        ahead.add(withBlankAbove(row));
      } else {
        blankAbove |= row.afterBlank;
      }
    }
    if (ahead.isEmpty()) {
      throw source.fault("there are no series below the header; if it is one, pass `header=no`");
    }
    fitsInSample = lines.hasEnded();
    firstRows = new ArrayList<>(ahead);
    if (!isSheet) {
      source.draft.honour(ReadOption.DELIMITER, ReadOption.DECIMAL_MARK);
    }
    if (!holdsLists || Objects.equals(source.options.header, header != null)) {
      source.draft.honour(ReadOption.HEADER);
    }

    source.describe("delimiter", Delimiters.name(delimiter));
    source.describe("decimal", numbers == Numbers.COMMA ? "comma" : "point");
    source.describe("header", header == null ? "none" : "line " + header.line);
  }

  @Override
  public String format() {
    return isSheet ? "Excel" : "CSV";
  }

  @Override
  public @Nullable Row header() {
    return header;
  }

  @Override
  public List<Row> sample() {
    return firstRows;
  }

  @Override
  public Numbers numbers() {
    return numbers;
  }

  @Override
  public boolean holdsLists(int column) {
    return holdsLists && CellLists.isList(firstRows.get(0).cell(column));
  }

  @Override
  public List<double[]> lists(Row row, int column) {
    return CellLists.read(row, column, source);
  }

  /** Returns whether a semicolon ends the lines, and separates nothing in them. */
  private static boolean endsInSemicolon(List<Line> sample) {
    int ending = 0;
    for (Line line : sample) {
      String text = line.text().stripTrailing();
      ending += !text.isEmpty() && text.indexOf(';') == text.length() - 1 ? 1 : 0;
    }
    return 2 * ending > sample.size();
  }

  private static Line withoutSemicolon(Line line) {
    return new Line(
        line.number(), CharMatcher.anyOf("; \t").trimTrailingFrom(line.text()), line.afterBlank());
  }

  private static char findDelimiter(Lines lines, boolean endsInSemicolon, Source source)
      throws IOException {
    Character given = source.options.delimiter;
    List<Line> sample = lines.sample();
    String first = sample.get(0).text();
    // Excel's way to name the delimiter.
    if (first.length() == "sep=;".length() && first.matches("(?i)sep=[^\\w\"]")) {
      lines.next();
      return given != null ? given : first.charAt(first.length() - 1);
    }
    if (endsInSemicolon) {
      sample.replaceAll(DelimitedTable::withoutSemicolon);
    }
    Character remembered = source.options.remembered.syntax().delimiter();
    if (given == null
        && remembered != null
        && remembered != Row.SPACES
        && sample.get(sample.size() - 1).text().indexOf(remembered) >= 0) {
      return remembered;
    }
    return given != null ? given : Delimiters.detect(sample, source);
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    while (row != null && repeatsHeader(row)) {
      blankAbove |= row.afterBlank;
      row = read();
    }
    if (row != null && header != null && row.width() > header.size()) {
      throw source.fault(
          row.line,
          "the row has "
              + row.width()
              + " cells, but the header has "
              + header.size()
              + "; correct it, or leave the header out with `skipLines` "
              + header.line);
    }
    return row;
  }

  /** Joining files leaves their headers in the middle. */
  private boolean repeatsHeader(Row row) {
    return header != null && row.repeats(header);
  }

  private @Nullable Row read() throws IOException {
    for (Line whole = lines.next(); whole != null; whole = lines.next()) {
      Line line = endsInSemicolon ? withoutSemicolon(whole) : whole;
      blankAbove |= line.afterBlank();
      if (!isComment(line)) {
        Row row =
            line.text().indexOf('"') < 0
                ? Row.split(line.number(), line.text(), delimiter, source)
                : QuotedRows.split(line, lines, delimiter, source);
        if (row.width() > 0) {
          return withBlankAbove(row);
        }
        blankAbove = true;
      }
    }
    return null;
  }

  private Row withBlankAbove(Row row) {
    row.afterBlank |= blankAbove;
    blankAbove = false;
    return row;
  }

  /** A row may start with a label such as {@code #1}, or a column name such as {@code #}. */
  private boolean isComment(Line line) {
    if (!line.hasCommentMark()) {
      return false;
    }
    if (line.isComment()) {
      return true;
    }
    Row row = Row.split(line.number(), line.text().replace("\"", ""), delimiter, source);
    if (row.cell(0).equals("#") && row.width() > 2) {
      return false;
    }
    int numeric = 0;
    int words = 0;
    for (int column = 1; column < row.size(); column++) {
      double value = DecimalMarks.parseEitherWay(row, column);
      numeric += Numbers.isNumber(value) ? 1 : 0;
      words += value == Numbers.TEXT ? 1 : 0;
    }
    boolean comment = numeric == 0 || words > numeric;
    if (!comment && !markedRowReported) {
      markedRowReported = true;
      source.routine(
          Remark.MARKED_ROW,
          line.number(),
          "read as a row; a comment would need a space after its mark");
    }
    return comment;
  }

  @Override
  public boolean fitsInSample() {
    return fitsInSample;
  }

  @Override
  public double value(Row row, int column) {
    return row.value(column, numbers, ADVICE);
  }

  /** Returns a label as it would be written with a decimal point. */
  @Override
  public String label(Row row, int column) {
    String cell = row.cell(column);
    return numbers == Numbers.COMMA && Numbers.isNumber(row.parse(column, numbers))
        ? cell.replace(',', '.')
        : cell;
  }
}
