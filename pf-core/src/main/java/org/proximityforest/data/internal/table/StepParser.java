package org.proximityforest.data.internal.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Hands out the rows of a long table one by one and in their order, to be cut into windows. */
final class StepParser implements SeriesParser {
  private final DelimitedTable table;
  private final LongColumns roles;
  private final Times times;

  StepParser(DelimitedTable table, LongColumns roles) {
    this.table = table;
    this.roles = roles;
    times = new Times(table.numbers, table.source);
  }

  @Override
  public boolean hasLabels() {
    return roles.label != Columns.NONE;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Row row = table.next();
    if (row == null) {
      return null;
    }
    table.checkWidth(row);
    double[][] values = new double[roles.values.length][1];
    for (int c = 0; c < values.length; c++) {
      values[c][0] = table.value(row, roles.values[c]);
    }
    RawSeries step =
        new RawSeries(row.line, values, hasLabels() ? table.label(row, roles.label) : "");
    step.isStep = true;
    step.channelNames = roles.channelNames;
    step.id = roles.idOf(row);
    if (step.id.isEmpty() && roles.id != Columns.NONE) {
      throw table.source.fault(row.line, "the row has no series id; write it in every row");
    }
    step.group = roles.group == Columns.NONE ? "" : row.cell(roles.group);
    if (roles.time != Columns.NONE) {
      step.time = times.parse(row, roles.time);
      step.startTime = row.cell(roles.time);
    }
    return step;
  }
}
