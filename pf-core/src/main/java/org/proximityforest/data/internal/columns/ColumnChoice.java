package org.proximityforest.data.internal.columns;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.text.Spaces;

/**
 * Finds the columns that an option names: as first, last, a name, a number from 1, or a range of
 * numbers or of names.
 */
final class ColumnChoice {
  private final Columns columns;
  private final ReadOption option;

  ColumnChoice(Columns columns, ReadOption option) {
    this.columns = columns;
    this.option = option;
  }

  /**
   * Returns those of several entries, each once. An entry that is no name may be a list with
   * commas.
   */
  List<Integer> all(List<String> entries) {
    Set<Integer> found = new LinkedHashSet<>();
    for (String entry : entries) {
      for (String piece :
          withName(Spaces.strip(entry)) == NONE
              ? Splitter.on(',').splitToList(entry)
              : List.of(entry)) {
        String wanted = Spaces.strip(piece);
        int dash = wanted.indexOf('-');
        if (withName(wanted) == NONE && wanted.matches("\\d{1,9}-\\d{1,9}")) {
          found.addAll(byPositions(wanted.substring(0, dash), wanted.substring(dash + 1)));
        } else if (withName(wanted) == NONE
            && wanted.contains("..")
            && !columns.table.isElsewhere(wanted)) {
          found.addAll(byNames(wanted));
        } else if (!columns.table.isElsewhere(wanted)
            && !(option == ReadOption.IGNORE_COLUMNS && columns.planning.draft.isSensor(wanted))) {
          found.add(one(wanted));
        }
      }
    }
    return new ArrayList<>(found);
  }

  private List<Integer> byPositions(String first, String last) {
    int from = Integer.parseInt(first);
    int to = Integer.parseInt(last);
    boolean namesFit = withNumber(first) != NONE && withNumber(last) != NONE;
    String byName = option.with(first + ".." + last);
    if (namesFit && to > columns.width()) {
      throw columns.planning.fault(
          "a range with a dash counts the columns from 1; for those of these names, pass "
              + byName);
    }
    List<Integer> range = range(from, to);
    if (namesFit && (withNumber(first) != from - 1 || withNumber(last) != to - 1)) {
      columns.planning.notice(
          first
              + "-"
              + last
              + " counts the columns from 1, and so takes those named "
              + quote(columns.name(from - 1))
              + " to "
              + quote(columns.name(to - 1))
              + "; for those named "
              + first
              + " to "
              + last
              + ", pass "
              + byName);
    }
    return range;
  }

  private List<Integer> byNames(String wanted) {
    int dots = wanted.indexOf("..");
    int first = withNumber(Spaces.strip(wanted.substring(0, dots)));
    int last = withNumber(Spaces.strip(wanted.substring(dots + 2)));
    if (first == NONE || last == NONE) {
      throw columns.planning.fault(
          "both ends of " + quote(wanted) + " must be names from the header, for " + option);
    }
    return range(Math.min(first, last) + 1, Math.max(first, last) + 1);
  }

  /** As {@link #withName}, but 900 is also 900.0. */
  private int withNumber(String wanted) {
    int named = withName(wanted);
    for (int column = 0;
        named == NONE && columns.hasHeader() && column < columns.width();
        column++) {
      named = Labels.agree(columns.name(column), wanted) ? column : NONE;
    }
    return named;
  }

  private List<Integer> range(int first, int last) {
    if (first < 1 || first > last || last > columns.width()) {
      throw columns.planning.fault(
          first
              + "-"
              + last
              + " is no range of columns for "
              + option
              + "; they count from 1 to "
              + columns.width());
    }
    return IntStream.range(first - 1, last).filter(columns::isFree).boxed().toList();
  }

  int one(String given) {
    String wanted = Spaces.strip(given);
    int named = withName(wanted);
    int placed = atPosition(wanted);
    if (named != NONE && placed != NONE && named != placed) {
      throw columns.planning.fault(
          option
              + " "
              + wanted
              + " is the name of one column and the position of another; write '#"
              + (named + 1)
              + "' for the first or '#"
              + (placed + 1)
              + "' for the second");
    }
    int column = Math.max(named, placed);
    if (column == NONE || !columns.isFree(column)) {
      throw columns.planning.fault(
          "there is no column "
              + quote(wanted)
              + " left for "
              + option
              + "; it takes first, last, "
              + (columns.hasHeader() ? "a name from the header, " : "")
              + "or a number from 1 to "
              + columns.width());
    }
    return column;
  }

  private int withName(String wanted) {
    int similar = NONE;
    for (int column = 0; columns.hasHeader() && column < columns.width(); column++) {
      if (columns.name(column).equals(wanted)) {
        return column;
      }
      similar = similar == NONE && columns.name(column).equalsIgnoreCase(wanted) ? column : similar;
    }
    return similar;
  }

  private int atPosition(String wanted) {
    if (wanted.equalsIgnoreCase("first") || wanted.equalsIgnoreCase("last")) {
      int[] free = columns.free();
      return free.length == 0 ? NONE : free[wanted.equalsIgnoreCase("first") ? 0 : free.length - 1];
    }
    int number = wanted.matches("#?\\d{1,9}") ? Integer.parseInt(wanted.replace("#", "")) : 0;
    return number <= columns.width() ? number - 1 : NONE;
  }
}
