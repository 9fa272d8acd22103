package org.proximityforest.data.internal.text;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;

/** The cells of a line, held as ranges of its text so that a number needs no string of its own. */
public final class Row {
  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  public final long line;
  private final String text;
  private final Source source;
  private int[] bounds;
  private int size;

  /** Whether a blank line stands above it. */
  public boolean afterBlank;

  /** The cells of an array's row, which has no text. */
  private @Nullable Cells cells;

  /** Cells that are held as numbers. */
  public interface Cells {
    /** Returns NaN for a missing value, and {@link Numbers#TEXT} for text. */
    double number(int column);

    String text(int column);
  }

  private Row(long line, String text, Source source) {
    this.line = line;
    this.text = text;
    this.source = source;
    this.bounds = new int[Math.min(text.length() / 5 + 2, 1024) * 2];
  }

  /** Splits text in which quotes mean nothing. */
  public static Row split(long line, String text, char delimiter, Source source) {
    Row row = new Row(line, text, source);
    if (delimiter == SPACES) {
      row.splitAtSpaces();
      return row;
    }
    int start = 0;
    for (int end; (end = text.indexOf(delimiter, start)) >= 0; start = end + 1) {
      row.add(start, end);
    }
    row.add(start, text.length());
    return row;
  }

  public static Row of(long line, List<String> cells, Source source) {
    Row row = new Row(line, String.join("", cells), source);
    int start = 0;
    for (String cell : cells) {
      row.add(start, start + cell.length());
      start += cell.length();
    }
    return row;
  }

  public static Row of(int size, Cells cells, Source source) {
    Row row = new Row(0, "", source);
    row.size = size;
    row.cells = cells;
    return row;
  }

  private void splitAtSpaces() {
    int length = text.length();
    for (int start = Spaces.skip(text, 0, length); start < length; ) {
      int end = start;
      while (end < length && text.charAt(end) != ' ' && text.charAt(end) != '\t') {
        end++;
      }
      add(start, end);
      start = Spaces.skip(text, end, length);
    }
  }

  private void add(int from, int to) {
    if (size == Limits.COLUMNS) {
      throw Limits.tooLong(source, line);
    }
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    int start = Spaces.skip(text, from, to);
    bounds[2 * size] = start;
    bounds[2 * size + 1] = Spaces.skipBack(text, start, to);
    size++;
  }

  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = size;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** Returns whether a cell is empty, as are all past the end of the row. */
  public boolean isEmpty(int column) {
    return column >= size || (cells == null && bounds[2 * column] == bounds[2 * column + 1]);
  }

  public String cell(int column) {
    if (cells != null && column < size) {
      return cells.text(column);
    }
    return column < size ? text.substring(bounds[2 * column], bounds[2 * column + 1]) : "";
  }

  /** Returns some cells with slashes between them, or "" if any is empty. */
  public String joined(List<Integer> columns) {
    if (columns.size() < 2) {
      return columns.isEmpty() ? "" : cell(columns.get(0));
    }
    StringJoiner joined = new StringJoiner("/");
    for (int column : columns) {
      if (isEmpty(column)) {
        return "";
      }
      joined.add(cell(column).replace("/", "%2F"));
    }
    return joined.toString();
  }

  public boolean contains(char c) {
    return text.indexOf(c) >= 0;
  }

  public boolean repeats(Row other) {
    return size == other.size && text.equals(other.text);
  }

  /** Returns a cell's number, NaN if it is missing, or {@link Numbers#TEXT}. */
  public double parse(int column, Numbers numbers) {
    if (cells != null && column < size) {
      return cells.number(column);
    }
    return column < size
        ? numbers.parse(text, bounds[2 * column], bounds[2 * column + 1])
        : Double.NaN;
  }

  /** The same, with a decimal point or else a decimal comma. */
  public double parseEitherWay(int column) {
    double value = parse(column, Numbers.POINT);
    return value == Numbers.TEXT ? parse(column, Numbers.COMMA) : value;
  }

  /** Returns a cell's finite number, or NaN if it is missing. The advice is for other text. */
  public double value(int column, Numbers numbers, String advice) {
    double value = parse(column, numbers);
    if (Double.isInfinite(value)) {
      String cell = quote(cell(column)) + " in column " + (column + 1);
      throw source.fault(
          line,
          value == Numbers.TEXT
              ? cell + " is not a number; " + advice
              : cell + " is infinite or too large; correct it, or write NaN for a missing value");
    }
    return value;
  }

  /** Reads each of the first cells as a channel: plain numbers with commas between them. */
  public double[][] channels(int count) {
    Limits.checkSeries(source, line, count, 1);
    double[][] channels = new double[count][];
    for (int c = 0; c < count; c++) {
      Row values = split(line, cell(c), ',', source);
      Limits.checkSeries(source, line, count, values.size);
      channels[c] = new double[values.size];
      for (int i = 0; i < values.size; i++) {
        channels[c][i] = values.plainValue(i);
      }
    }
    return channels;
  }

  /** Returns a cell's value in a format that has only one way to write numbers. */
  public double plainValue(int column) {
    return value(column, Numbers.PLAIN, "correct it, or write ? for a missing value");
  }
}
