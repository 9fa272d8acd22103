package org.proximityforest.data.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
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
import org.proximityforest.data.internal.text.QuotedRows;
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
  private final boolean holdsLists;
  private final boolean endsInSemicolon;
  private int width;
  private boolean markedRowReported;

  private DelimitedTable(Lines lines, boolean isSheet, Source source) throws IOException {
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
    holdsLists = ListParser.holdsList(sample.get(sample.size() - 1));
    List<Row> body;
    if (holdsLists) {
      int first = Iterables.indexOf(sample, ListParser::holdsList);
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
    return open(new DelimitedTable(lines, false, source), source);
  }

  /**
   * The same for a workbook's sheet, whose lines have tabs and plain numbers whatever the options
   * say.
   */
  public static SeriesParser openSheet(Lines lines, Source source) throws IOException {
    return open(new DelimitedTable(lines, true, source), source);
  }

  private static SeriesParser open(DelimitedTable table, Source source) throws IOException {
    Columns columns = Columns.of(table.header, new ArrayList<>(table.ahead), table.numbers, source);
    table.width = columns.width();
    if (table.holdsLists) {
      source.describe("format", "CSV, a list in a cell");
      return new ListParser(table, columns);
    }
    return switch (Layouts.choose(columns, source)) {
      case LONG -> {
        source.describe("format", "CSV, long");
        LongColumns roles = new LongColumns(columns, source);
        // With the channels named in a column, a time step is spread over rows that may lie
        // anywhere.
        yield source.options.cutsWindows() && roles.channel == Columns.NONE
            ? new StepParser(table, roles)
            : new LongParser(table, columns, roles);
      }
      case COLUMNS -> {
        source.describe("format", "CSV, a series in each column");
        yield new ColumnsParser(table, columns);
      }
      case WIDE -> {
        WideParser parser = new WideParser(table, columns);
        source.describe("format", parser.isUcr() ? "UCR text" : "CSV, wide");
        yield parser;
      }
    };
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
    return new Line(line.number(), CharMatcher.anyOf("; \t").trimTrailingFrom(line.text()));
  }

  /** Refuses a row with more cells than the first rows had, which no column would take. */
  void checkWidth(Row row) {
    if (row.width() > width) {
      throw source.fault(
          row.line, "the row has " + row.width() + " cells, but those above have " + width);
    }
  }

  private static char findDelimiter(Lines lines, boolean endsInSemicolon, Source source)
      throws IOException {
    Character given = source.options.delimiter();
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
    for (Line whole = lines.next(); whole != null; whole = lines.next()) {
      Line line = endsInSemicolon ? withoutSemicolon(whole) : whole;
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
