package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.List;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.text.Row;

/**
 * Plans a table whose cells hold whole channels. In its long layout, each inner list is a time
 * step.
 */
final class ListPlanner {
  private static final int FEW_STEPS = 16;

  private ListPlanner() {}

  static TableLayout layout(Columns columns) {
    List<Integer> lists = lists(columns);
    Row first = columns.sample.get(0);
    List<double[]> inner =
        lists.size() == 1 && !columns.table.declaresTypes()
            ? columns.table.lists(first, lists.get(0))
            : List.of();
    int size = inner.isEmpty() ? 0 : inner.get(0).length;
    if (inner.size() > size
        && size <= FEW_STEPS
        && inner.stream().allMatch(list -> list.length == size)) {
      throw columns.planning.fault(
          first.line,
          "each inner list may be a time step; if so, pass `layout=long`, and if it is a channel, `layout=wide`");
    }
    return TableLayout.WIDE;
  }

  private static List<Integer> lists(Columns columns) {
    return columns.freeList().stream().filter(columns.table::holdsLists).toList();
  }

  static ColumnPlan plan(Columns columns, TableLayout layout) {
    if (columns.reserved().isEmpty()) {
      columns.reserve(lists(columns));
    }
    if (!columns.reserved().stream().allMatch(columns.table::holdsLists)) {
      throw columns.planning.fault(
          "of "
              + columns.describe(columns.reserved())
              + ", not all hold lists; in a table with lists, only those can be values");
    }
    SideColumns.assignIdsAndGroup(columns, columns.stated(Role.ID));
    int label = columns.assign(Role.LABEL, SideColumns.knownLabel(columns));
    if (label == NONE) {
      SideColumns.setAsideIdentifiers(columns, false, true);
      columns.assign(Role.LABEL, SideColumns.remainingLabel(columns));
    }
    SideColumns.setAsideIdentifiers(columns, true, true);
    SideColumns.leaveOutRest(columns);
    int[] values = Ints.toArray(columns.reserved());
    return columns.plan(layout, values, 1, ChannelNames.ifDistinct(columns.names(values)));
  }
}
