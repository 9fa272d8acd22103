package org.proximityforest.cli.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns, for the terminal. */
public final class TextTable {
  private static final String GAP = "  ";

  private final List<List<String>> rows = new ArrayList<>();
  private final int textColumns;

  private TextTable(int textColumns) {
    this.textColumns = textColumns;
  }

  /** Starts a table whose first column holds names and whose others hold figures. */
  public static TextTable withHeader(String... header) {
    return withHeader(Arrays.asList(header));
  }

  /** Starts a table whose first column holds names and whose others hold figures. */
  public static TextTable withHeader(List<String> header) {
    return new TextTable(1).row(header);
  }

  /** Starts a table of names and values, with no header and all aligned to the left. */
  public static TextTable ofFacts() {
    return new TextTable(Integer.MAX_VALUE);
  }

  /** Adds a row. */
  public TextTable row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row. */
  public TextTable row(List<?> cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      row.add(Formats.printable(cell.toString()));
    }
    rows.add(row);
    return this;
  }

  /** Returns the cells, row by row. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Prints all the rows. */
  public void print(PrintWriter out) {
    int[] widths = columnWidths();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(column < textColumns ? cell + padding : padding + cell).append(GAP);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private int[] columnWidths() {
    int[] widths = {};
    for (List<String> row : rows) {
      widths = Arrays.copyOf(widths, Math.max(widths.length, row.size()));
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    return widths;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
