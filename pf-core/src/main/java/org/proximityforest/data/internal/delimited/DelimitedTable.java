package org.proximityforest.data.internal.delimited;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Delimited text, UCR's included, as rows of data below an optional header. */
final class DelimitedTable implements Table {
  private static final String ADVICE =
      "correct it, or say how to read the file with `labelColumn`, `ignoreColumns`,"
          + " `skipLines`, `delimiter` or `decimalMark`";

  /** How it is written. */
  record Form(String name, @Nullable Row header, Numbers numbers, boolean holdsLists) {}

  private final Form form;
  private final Source source;
  private final DelimitedRows rest;
  private final List<Row> firstRows = new ArrayList<>();
  private final ArrayDeque<Row> ahead;
  private final boolean fitsInSample;

  /** Whether a blank line was above a header that has been skipped. */
  private boolean blankAbove;

  DelimitedTable(
      Form form, List<Row> sample, boolean fitsInSample, DelimitedRows rest, Source source) {
    this.form = form;
    this.fitsInSample = fitsInSample;
    this.rest = rest;
    this.source = source;
    for (Row row : sample) {
      if (isData(row)) {
        firstRows.add(row);
      }
    }
    if (firstRows.isEmpty()) {
      throw source.fault("there are no series below the header; if it is one, pass `header=no`");
    }
    ahead = new ArrayDeque<>(firstRows);
  }

  @Override
  public String format() {
    return form.name;
  }

  @Override
  public @Nullable Row header() {
    return form.header;
  }

  @Override
  public List<Row> sample() {
    return firstRows;
  }

  @Override
  public Numbers numbers() {
    return form.numbers;
  }

  @Override
  public boolean holdsLists(int column) {
    return form.holdsLists && CellLists.isList(firstRows.get(0).cell(column));
  }

  @Override
  public List<double[]> lists(Row row, int column) {
    return CellLists.read(row, column, source);
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    Row header = form.header;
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

  private @Nullable Row read() throws IOException {
    Row row = rest.next();
    while (row != null && !isData(row)) {
      row = rest.next();
    }
    return row;
  }

  /**
   * Joining files leaves their headers in the middle. Any blank line above one goes to the next
   * row.
   */
  private boolean isData(Row row) {
    boolean isHeader = form.header != null && row.repeats(form.header);
    row.afterBlank |= blankAbove;
    blankAbove = isHeader && row.afterBlank;
    return !isHeader;
  }

  @Override
  public boolean fitsInSample() {
    return fitsInSample;
  }

  @Override
  public double value(Row row, int column) {
    return row.value(column, form.numbers, ADVICE);
  }

  /** Returns a label as it would be written with a decimal point. */
  @Override
  public String target(Row row, int column) {
    String cell = row.cell(column);
    double value = row.parse(column, form.numbers);
    return Double.isFinite(value) && value != Labels.value(cell)
        ? new BigDecimal(value, MathContext.DECIMAL64).toString()
        : cell;
  }

  @Override
  public String label(Row row, int column) {
    String cell = row.cell(column);
    return form.numbers == Numbers.COMMA && Numbers.isNumber(row.parse(column, form.numbers))
        ? cell.replace(',', '.')
        : cell;
  }
}
