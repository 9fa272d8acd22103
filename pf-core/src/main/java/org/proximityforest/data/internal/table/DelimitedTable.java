package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Delimited text, UCR's included, as rows of data below an optional header. */
public final class DelimitedTable {
  private static final String ADVICE =
      "correct it, or say how to read the file with `labelColumn`, `ignoreColumns`,"
          + " `skipLines`, `delimiter` or `decimalMark`";

  final Source source;
  final Numbers numbers;
  private final Lines lines;
  private final char delimiter;
  private final @Nullable Row header;
  private final ArrayDeque<Row> ahead;
  private final boolean fitsInSample;
  private boolean markedRowReported;

  private DelimitedTable(Lines lines, Source source) throws IOException {
    this.lines = lines;
    this.source = source;
    delimiter = findDelimiter(lines, source);
    List<Row> sample = new ArrayList<>();
    for (Row row; lines.hasSample() && (row = read()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw source.fault("there are no series in it");
    }
    numbers = DecimalMarks.detect(sample, delimiter, source);
    Heading heading = new Heading(sample, numbers, source);
    header = heading.header();
    ahead = new ArrayDeque<>();
    for (Row row : heading.rowsBelow()) {
      if (!repeatsHeader(row)) {
        ahead.add(row);
      }
    }
    if (ahead.isEmpty()) {
      throw source.fault("there are no series below the header; if it is one, pass `header=no`");
    }
    fitsInSample = lines.hasEnded();
    source.describe("delimiter", Delimiters.name(delimiter));
    source.describe("decimal", numbers == Numbers.COMMA ? "comma" : "point");
    source.describe("header", header == null ? "none" : "line " + header.line);
  }

  /** Returns the parser that suits the table's layout. */
  public static SeriesParser open(Lines lines, Source source) throws IOException {
    DelimitedTable table = new DelimitedTable(lines, source);
    Columns columns = Columns.of(table.header, new ArrayList<>(table.ahead), table.numbers, source);
    if (Layouts.isLong(columns, source)) {
      source.describe("format", "CSV, long");
      return new LongParser(table, columns);
    }
    WideParser parser = new WideParser(table, columns);
    source.describe("format", parser.isUcr() ? "UCR text" : "CSV, wide");
    return parser;
  }

  private static char findDelimiter(Lines lines, Source source) throws IOException {
    Character given = source.options.delimiter();
    List<Line> sample = lines.sample();
    String first = sample.get(0).text();
    // Excel's way to name the delimiter.
    if (first.length() == "sep=;".length() && first.matches("(?i)sep=[^\\w\"]")) {
      lines.next();
      return given != null ? given : first.charAt(first.length() - 1);
    }
    return given != null ? given : Delimiters.detect(sample, source);
  }

  @Nullable Row next() throws IOException {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    while (row != null && repeatsHeader(row)) {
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
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!isComment(line)) {
        Row row =
            line.text().indexOf('"') < 0
                ? Row.split(line.number(), line.text(), delimiter, source)
                : QuotedRows.split(line, lines, delimiter, source);
        if (row.width() > 0) {
          return row;
        }
      }
    }
    return null;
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
      source.notice(line.number(), "read as a row; a comment would need a space after its mark");
    }
    return comment;
  }

  boolean fitsInSample() {
    return fitsInSample;
  }

  double value(Row row, int column) {
    return row.value(column, numbers, ADVICE);
  }

  /** Returns a label as it would be written with a decimal point. */
  String label(Row row, int column) {
    String cell = row.cell(column);
    return numbers == Numbers.COMMA && Numbers.isNumber(row.parse(column, numbers))
        ? cell.replace(',', '.')
        : cell;
  }
}
