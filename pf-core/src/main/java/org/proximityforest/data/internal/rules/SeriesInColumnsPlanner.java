package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;

/**
 * Plans a table with one series in each column, whose name may tell its class, as {@code pure_1}
 * does.
 */
final class SeriesInColumnsPlanner {
  private SeriesInColumnsPlanner() {}

  static ColumnPlan plan(Columns columns) {
    Planning planning = columns.planning;
    if (planning.options.labelColumn != null || planning.options.groupColumn != null) {
      throw planning.fault(
          "with `layout=columns`, a column holds no labels or groups; give them with `labels` or `groups`");
    }
    int first = columns.free().length == 0 ? NONE : columns.free()[0];
    if (columns.hasHeader()
        && first != NONE
        && (columns.name(first).isEmpty() || ColumnNames.INDEX.includes(columns.name(first)))) {
      columns.ignore(first);
    }
    if (columns.assign(Role.TIME, columns.find(Role.TIME)) == NONE
        && columns.reserved().isEmpty()) {
      leaveOutAxis(columns);
    }
    int[] values = columns.reserved().isEmpty() ? columns.free() : Ints.toArray(columns.reserved());
    if (values.length == 0) {
      throw planning.fault("no column is left for the series");
    }
    columns.assign(
        Role.LABEL,
        planning.seeksLabels()
                && !planning.hasTargets()
                && namesTellClasses(columns.names(values), planning)
            ? ColumnPlan.NAMES
            : NONE);
    return columns.plan(TableLayout.COLUMNS, values, 1, List.of());
  }

  private static void leaveOutAxis(Columns columns) {
    int[] free = columns.free();
    if (free.length < 2 || columns.followsEarlier()) {
      return;
    }
    ColumnProfile first = columns.profile(free[0]);
    if (ColumnNames.AXIS.includes(columns.name(free[0])) || first.isText()) {
      columns.ignore(free[0]);
    } else if (first.isAxis() && (first.isCounter() || !columns.profile(free[1]).isAxis())) {
      columns.ignore(free[0]);
      columns.planning.noticeIfNew(
          Remark.COLUMNS,
          0,
          columns.describe(free[0]) + " is left out, since it runs along an axis");
    }
  }

  private static boolean namesTellClasses(List<String> names, Planning planning) {
    Set<String> classes = new HashSet<>(NumberedColumns.labelsIn(names));
    boolean known = planning.options.expectedClasses.containsAll(classes);
    if (classes.contains("") || !(known || (classes.size() > 1 && classes.size() < names.size()))) {
      return false;
    }
    planning.describe(Source.GUESS, "they repeat, but for their numbers");
    return true;
  }
}
