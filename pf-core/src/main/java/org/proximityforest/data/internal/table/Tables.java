package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.rules.Planner;

/** Opens a table of any format: plans it, and picks the parser that follows such a plan. */
public final class Tables {
  private Tables() {}

  public static SeriesParser open(Table table, Source source) throws IOException {
    ColumnPlan plan = Planner.plan(table, source);
    if (table.holdsLists(plan.values().get(0))) {
      return new ListParser(table, plan, source);
    }
    return switch (plan.layout()) {
      case WIDE -> new WideParser(table, plan, source);
      case COLUMNS -> new ColumnsParser(table, plan, source);
      // With the channels named in a column, a time step is spread over rows that may lie anywhere.
      case LONG ->
          source.readsSteps() && plan.channel() == NONE
              ? new StepParser(table, plan, source)
              : new LongParser(table, plan, source);
    };
  }
}
