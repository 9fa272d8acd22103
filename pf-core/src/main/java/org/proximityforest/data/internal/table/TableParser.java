package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.LabelKind;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/** A parser that follows the plan of a table, with the steps that all layouts take alike. */
abstract class TableParser implements SeriesParser {
  final Table table;
  final ColumnPlan plan;
  final SeriesPlan seriesPlan;
  final Source source;
  final int[] values;
  private final boolean exactLabels;
  private final List<Integer> possibleIds;

  TableParser(Table table, ColumnPlan plan, SeriesPlan seriesPlan, Source source) {
    this.seriesPlan = seriesPlan;
    this.table = table;
    this.plan = plan;
    this.source = source;
    exactLabels = table.hasExactLabels(plan.label());
    values = Ints.toArray(plan.values());
    possibleIds = seriesPlan.isListed() ? plan.leftOut() : List.of();
  }

  /** Returns the next row of a table whose rows cannot outgrow the first ones, or null. */
  @Nullable Row nextRow() throws IOException {
    Row row = table.next();
    if (row != null && row.width() > plan.width()) {
      throw source.fault(
          row.line, "the row has " + row.width() + " cells, but those above have " + plan.width());
    }
    return row;
  }

  @Override
  public boolean hasLabels() {
    return plan.label() != NONE;
  }

  @Override
  public boolean hasExactLabels() {
    return exactLabels;
  }

  String label(Row row) {
    if (!hasLabels()) {
      return "";
    }
    int column = plan.label() == ColumnPlan.ROW_END ? row.width() - 1 : plan.label();
    return seriesPlan.labels() == LabelKind.CLASS
        ? table.label(row, column)
        : table.target(row, column);
  }

  String group(Row row) {
    return plan.group() == NONE ? "" : row.cell(plan.group());
  }

  /** Returns the id of a time step's series. */
  String stepId(Row row) {
    String id = row.joined(plan.ids());
    if (id.isEmpty() && !plan.ids().isEmpty()) {
      throw source.fault(row.line, "the row has no series id; write it in every row");
    }
    return id;
  }

  /** Returns the series that a row holds whole. */
  RawSeries series(Row row, double[][] channels) {
    RawSeries series = new RawSeries(row.line, channels, label(row));
    series.channelNames =
        plan.channelNames().size() == channels.length ? plan.channelNames() : List.of();
    series.id = row.joined(plan.ids());
    series.group = group(row);
    series.ignoredCells =
        possibleIds.isEmpty() ? List.of() : possibleIds.stream().map(row::cell).toList();
    return series;
  }
}
