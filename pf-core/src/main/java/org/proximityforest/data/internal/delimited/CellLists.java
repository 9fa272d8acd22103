package org.proximityforest.data.internal.delimited;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * Cells that hold whole channels, such as {@code "[0.1, 0.5, 0.3]"}, as pandas writes lists and
 * arrays. A list of lists holds several.
 */
final class CellLists {
  private CellLists() {}

  /** Returns whether a cell of the row holds a list that starts with a number. */
  static boolean holdsList(Row row) {
    for (int column = 0; row.contains('[') && column < row.size(); column++) {
      if (isList(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  static boolean isList(String cell) {
    return cell.endsWith("]") && Patterns.START.matcher(cell).lookingAt();
  }

  static List<double[]> read(Row row, int column, Source source) {
    String cell = row.cell(column);
    if (!cell.startsWith("[") || !cell.endsWith("]")) {
      throw source.fault(
          row.line, quote(cell) + " is not a list in brackets, as the cells above it are");
    }
    List<double[]> lists = new ArrayList<>();
    for (String list : Splitter.on(Patterns.BETWEEN_LISTS).split(cell)) {
      lists.add(values(row.line, list, source));
      Limits.checkSeries(source, row.line, lists.size(), lists.get(0).length);
    }
    return lists;
  }

  private static double[] values(long line, String list, Source source) {
    String text = CharMatcher.anyOf("[] ").trimFrom(list.replace('\n', ' '));
    Row cells = Row.split(line, text, text.indexOf(',') < 0 ? Row.SPACES : ',', source);
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          cells.value(i, Numbers.PLAIN, "write each list out in full, with nothing but numbers");
    }
    return values;
  }

  /** Few tables need these, so they are compiled late. */
  private static final class Patterns {
    static final Pattern START =
        Pattern.compile("\\[[\\[\\s]*+([-+]?\\.?\\d|nan|NaN|None|null)[^,\\s]*+[,\\s]");
    static final Pattern BETWEEN_LISTS = Pattern.compile("][,\\s]*+\\[");
  }
}
