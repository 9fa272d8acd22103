package org.proximityforest.data.internal.rules;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;

/**
 * Settles the plan of a table. Options come first, then what an earlier file had, and then the
 * rules.
 */
public final class ColumnPlanner {
  private ColumnPlanner() {}

  public static ColumnPlan plan(Table table, Planning planning) {
    Columns columns = new Columns(table, planning);
    EarlierTable like = EarlierTable.of(columns);
    boolean lists = holdsLists(columns);
    TableLayout layout = layout(columns, like, lists);
    if (like != null) {
      like.apply();
    } else {
      columns.reserve(columns.chosen(ReadOption.VALUE_COLUMNS, planning.options.valueColumns));
    }
    ColumnPlan settled = like != null && !columns.reserved().isEmpty() ? like.earlier : null;
    ColumnPlan plan =
        lists
            ? ListPlanner.plan(columns, layout)
            : switch (layout) {
              case WIDE -> new WidePlanner(columns).plan(settled);
              case LONG -> new LongPlanner(columns).plan(settled);
              case COLUMNS -> SeriesInColumnsPlanner.plan(columns);
            };
    planning.describe("format", format(table, plan, lists));
    planning.draft.settleTable(planning.sensor(), plan, plan.isUcr() || isArchiveArff(table, plan));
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

  private static TableLayout layout(Columns columns, @Nullable EarlierTable like, boolean lists) {
    ReadSettings options = columns.planning.options;
    TableLayout known = columns.table.layout();
    if (known != null) {
      return known;
    }
    if (options.layout != null) {
      if (!lists || options.layout != TableLayout.COLUMNS) {
        columns.planning.draft.honour(ReadOption.LAYOUT);
      }
      return options.layout;
    }
    if (like != null) {
      return like.earlier.layout();
    }
    if (options.interleavedChannels + options.channelBlocks > 0) {
      return TableLayout.WIDE;
    }
    return lists ? ListPlanner.layout(columns) : LayoutRule.choose(columns);
  }

  private static String format(Table table, ColumnPlan plan, boolean lists) {
    String format = table.format();
    if (table.isArray() || (table.declaresTypes() && plan.layout() == TableLayout.WIDE)) {
      return lists ? format + ", relational" : format;
    } else if (lists) {
      return format + ", a list in a cell";
    }
    return switch (plan.layout()) {
      case WIDE ->
          plan.channel() != ColumnPlan.NONE
              ? format + ", a channel in each row"
              : plan.isUcr() && format.equals("CSV") ? "UCR text" : format + ", wide";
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
