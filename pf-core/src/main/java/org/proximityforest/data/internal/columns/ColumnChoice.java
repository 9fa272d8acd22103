package org.proximityforest.data.internal.columns;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Spaces;

/**
 * Finds the columns that an option names: as first, last, a name, a number from 1, or a range of
 * numbers.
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
          found.addAll(
              range(
                  Integer.parseInt(wanted.substring(0, dash)),
                  Integer.parseInt(wanted.substring(dash + 1))));
        } else if (!columns.table.isElsewhere(wanted)
            && !(option == ReadOption.IGNORE_COLUMNS
                && columns.source.draft.sensors.contains(wanted))) {
          found.add(one(wanted));
        }
      }
    }
    return new ArrayList<>(found);
  }

  private List<Integer> range(int first, int last) {
    if (first < 1 || first > last || last > columns.width()) {
      throw columns.source.fault(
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
      throw columns.source.fault(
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
      throw columns.source.fault(
          "there is no column "
              + Source.quote(wanted)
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
