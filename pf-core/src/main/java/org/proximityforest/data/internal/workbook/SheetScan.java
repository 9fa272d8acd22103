package org.proximityforest.data.internal.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.reading.Source;

/** What must be known of a sheet before its rows are read, though it shows only at their end. */
final class SheetScan {
  /** The most rows and columns that Excel allows. */
  static final int LAST_ROW = 1 << 20;

  static final int LAST_COLUMN = 1 << 14;

  private static final Pattern WITHIN_COLUMN =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})");

  /** For the top cell of some that are merged down a column, the row of the last. */
  private final Map<Long, Integer> lastRows = new HashMap<>();

  private boolean hasResults;
  private boolean hasOtherThanZero;

  SheetScan(Zip zip, String path, Source source) throws IOException {
    try (Xml sheet = new Xml(zip, path, source)) {
      String before = "";
      for (String name = sheet.nextWithin("");
          name != null;
          before = name, name = sheet.nextWithin("")) {
        if (name.equals("v") && before.equals("f")) {
          hasResults = true;
          hasOtherThanZero |= !sheet.text().equals("0");
        } else if (name.equals("mergeCell")) {
          Matcher range = WITHIN_COLUMN.matcher(sheet.attribute("ref"));
          if (range.matches()) {
            lastRows.put(
                key(Integer.parseInt(range.group(2)), column(range.group(1))),
                Integer.valueOf(range.group(3)));
          }
        }
      }
    }
  }

  private static long key(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  /** Returns the column of a place such as AB7, counted from 0. */
  static int column(String place) {
    int column = 0;
    for (int i = 0;
        i < place.length() && Character.isLetter(place.charAt(i)) && column <= LAST_COLUMN;
        i++) {
      column = 26 * column + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  /** Some writers put 0 for the result of every formula, and leave the rest to Excel. */
  boolean hasOnlyZeroResults() {
    return hasResults && !hasOtherThanZero;
  }

  /** Returns the last row that a cell reaches down to. */
  int lastRowOf(int row, int column) {
    return lastRows.isEmpty() ? row : lastRows.getOrDefault(key(row, column), row);
  }
}
