package org.proximityforest.data.internal.rules;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;

/**
 * Settles the plan of a table. Options come first, then what an earlier file had, and then the
 * rules.
 */
public final class Planner {
  private Planner() {}

  public static ColumnPlan plan(Table table, Source source) {
    Columns columns = new Columns(table, source);
    Recall recall = Recall.of(columns);
    boolean lists = holdsLists(columns);
    TableLayout layout = layout(columns, recall, lists);
    if (recall != null) {
      recall.apply();
    } else {
      columns.reserve(columns.chosen(ReadOption.VALUE_COLUMNS, source.options.valueColumns));
    }
    ColumnPlan settled = recall != null && !columns.reserved().isEmpty() ? recall.earlier : null;
    ColumnPlan plan =
        lists
            ? ListPlanner.plan(columns, layout)
            : switch (layout) {
              case WIDE -> new WidePlanner(columns).plan(settled);
              case LONG -> new LongPlanner(columns).plan(settled);
              case COLUMNS -> ColumnsPlanner.plan(columns);
            };
    source.describe("format", format(table, plan, lists));
    source.draft.tables.putIfAbsent(source.sensor(), plan);
    source.draft.isSpecial |= !plan.isUcr() && !isArchiveArff(table, plan);
    return plan;
  }

  private static boolean holdsLists(Columns columns) {
    for (int column : columns.free()) {
      if (columns.table.holdsLists(column)) {
        return true;
      }
    }
    return false;
  }

  private static TableLayout layout(Columns columns, @Nullable Recall recall, boolean lists) {
    ReadSettings options = columns.source.options;
    TableLayout known = columns.table.layout();
    if (known != null) {
      return known;
    }
    if (options.layout != null) {
      if (!lists || options.layout != TableLayout.COLUMNS) {
        columns.source.draft.honour(ReadOption.LAYOUT);
      }
      return options.layout;
    }
    if (recall != null) {
      return recall.earlier.layout();
    }
    if (options.interleavedChannels + options.channelBlocks > 0) {
      return TableLayout.WIDE;
    }
    return lists ? ListPlanner.layout(columns) : Layouts.choose(columns, columns.source);
  }

  private static String format(Table table, ColumnPlan plan, boolean lists) {
    String format = table.format();
    if (table.isArray() || (table.declaresTypes() && plan.layout() == TableLayout.WIDE)) {
      return lists ? format + ", relational" : format;
    } else if (lists) {
      return format + ", a list in a cell";
    }
    return switch (plan.layout()) {
      case WIDE -> plan.isUcr() && format.equals("CSV") ? "UCR text" : format + ", wide";
      case LONG -> format + ", long";
      case COLUMNS -> format + ", a series in each column";
    };
  }

  /** The archives' ARFF files have their values in order, and then the class. */
  private static boolean isArchiveArff(Table table, ColumnPlan plan) {
    return table.declaresTypes()
        && plan.layout() == TableLayout.WIDE
        && plan.label() == plan.width() - 1
        && plan.values().size() == plan.label()
        && plan.channelsInRow() == 1
        && plan.valuesKeepOrder()
        && (plan.label() == 1 || NumberedColumns.countOn(plan.names().subList(0, plan.label())));
  }
}
