package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.rules.ColumnPlanner;
import org.proximityforest.data.internal.text.Times;

/** Opens a table of any format: plans it, and picks the parser that follows such a plan. */
public final class TablePlanner {
  private TablePlanner() {}

  public static SeriesParser open(Table table, Planning planning) throws IOException {
    ColumnPlan plan = ColumnPlanner.plan(table, planning);
    if (plan.time() != NONE) {
      settleDateOrder(table, plan.time(), planning);
    }
    SeriesPlan series = planning.seriesPlan();
    Times times = new Times(table.numbers(), series, planning.draft.dayZero, planning);
    if (table.holdsLists(plan.values().get(0))) {
      return new ListParser(table, plan, series, planning);
    }
    // With the channels named in a column, a series is spread over rows that may lie anywhere.
    boolean namesChannels = plan.channel() != NONE;
    return switch (plan.layout()) {
      case WIDE ->
          namesChannels
              ? new ChannelRowsParser(table, plan, series, planning)
              : new WideParser(
                  table, plan, series, !planning.options.valueColumns.isEmpty(), planning);
      case COLUMNS -> new ColumnsParser(table, plan, series, times, planning);
      case LONG ->
          series.readsSteps() && !namesChannels
              ? openSteps(table, plan, times, planning)
              : new LongParser(
                  table,
                  plan,
                  series,
                  times,
                  planning.forPrediction()
                      && !plan.ids().isEmpty()
                      && isGrouped(table, plan, planning),
                  planning);
    };
  }

  /** Where times only order the rows, dates such as 25/03/2024 leave them as they are. */
  private static void settleDateOrder(Table table, int column, Planning planning) {
    planning.draft.honour(ReadOption.DATE_ORDER);
    if (planning.draft.needsTimes() || planning.seriesPlan().maxGap() > 0) {
      planning.draft.settleDateOrder(Times.startWithDay(table.sample(), column));
    }
  }

  private static SeriesParser openSteps(
      Table table, ColumnPlan plan, Times times, Planning planning) {
    if (plan.time() != NONE) {
      planning.draft.honour(ReadOption.MAX_GAP);
    }
    if (!table.isArray()) {
      planning.draft.honour(ReadOption.BLANK_LINES);
    }
    return new StepParser(table, plan, planning.seriesPlan(), times, planning);
  }

  /** Returns whether the rows of each series stand together, as far as the sample shows. */
  private static boolean isGrouped(Table table, ColumnPlan plan, Planning planning) {
    List<String> ids = table.sample().stream().map(row -> row.joined(plan.ids())).toList();
    long runs =
        IntStream.range(0, ids.size())
            .filter(i -> i == 0 || !ids.get(i).equals(ids.get(i - 1)))
            .count();
    ExpectedShape shape = planning.options.expectedShape;
    boolean allChannels =
        plan.channel() == NONE
            || (shape != null
                && new ColumnProfile(table.sample(), plan.channel(), table.numbers()).distinct()
                    == shape.channels());
    return allChannels
        && runs == new HashSet<>(ids).size()
        && 2 * runs <= ids.size()
        && !table.fitsInSample();
  }
}
