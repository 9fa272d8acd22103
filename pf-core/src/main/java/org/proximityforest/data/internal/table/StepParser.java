package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Hands out the rows of a long table one by one and in their order, as the steps of recordings. */
final class StepParser extends TableParser {
  private final Times times;

  StepParser(Table table, ColumnPlan plan, SeriesPlan seriesPlan, Times times, Source source) {
    super(table, plan, seriesPlan, source);
    this.times = times;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Row row = nextRow();
    if (row == null) {
      return null;
    }
    double[][] channels = new double[values.length][1];
    for (int c = 0; c < channels.length; c++) {
      channels[c][0] = table.value(row, values[c]);
    }
    RawSeries step = new RawSeries(row.line, channels, label(row));
    step.isStep = true;
    step.afterBlank = row.afterBlank;
    step.channelNames = plan.channelNames();
    step.id = stepId(row);
    step.group = group(row);
    if (plan.time() != NONE) {
      step.time = times.parse(row, plan.time());
      step.startTime = row.cell(plan.time());
    }
    return step;
  }
}
