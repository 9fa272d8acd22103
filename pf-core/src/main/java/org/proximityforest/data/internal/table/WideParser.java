package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.text.Row;

/** Reads a table with one series in each row. */
final class WideParser extends TableParser {
  private final boolean inOrder;
  private double firstValuesSum;
  private long rows;

  WideParser(Table table, ColumnPlan plan, Source source) {
    super(table, plan, source);
    inOrder = plan.valuesKeepOrder();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    for (Row row = table.next(); row != null; row = table.next()) {
      checkWidth(row);
      RawSeries series =
          series(
              row, plan.channelsInRow() == 1 ? new double[][] {onlyChannel(row)} : channels(row));
      if (!isTotal(row, series)) {
        return series;
      }
      source.routine(
          Remark.TOTALS, row.line, "skipped, since it holds the totals of the rows above");
    }
    return null;
  }

  private double[][] channels(Row row) {
    double[][] channels = new double[plan.channelsInRow()][values.length / plan.channelsInRow()];
    for (int c = 0, i = 0; c < channels.length; c++) {
      for (int t = 0; t < channels[c].length; t++) {
        channels[c][t] = table.value(row, values[i++]);
      }
    }
    return channels;
  }

  private double[] onlyChannel(Row row) {
    int end = row.width() - (plan.label() == ColumnPlan.ROW_END ? 1 : 0);
    int extra = Math.max(0, end - plan.width());
    int count = values.length;
    // A short row must not cost as much as the longest.
    while (inOrder && count > 0 && values[count - 1] >= end) {
      count = Math.min(count - 1, end);
    }
    double[] channel = new double[count + extra];
    for (int i = 0; i < count; i++) {
      channel[i] = table.value(row, values[i]);
    }
    for (int i = 0; i < extra; i++) {
      channel[count + i] = table.value(row, plan.width() + i);
    }
    return channel;
  }

  /** Rows may differ in length only if no column is known by its place after the values. */
  private void checkWidth(Row row) {
    int width = plan.width();
    boolean endsInValues =
        plan.channelsInRow() == 1
            && values[values.length - 1] == width - 1
            && source.options.valueColumns.isEmpty();
    boolean fits =
        table.header() != null
            ? row.width() <= width && row.size() > plan.label()
            : endsInValues || (row.width() <= width && row.size() >= width);
    if (!fits) {
      throw source.fault(
          row.line,
          "the row has "
              + row.width()
              + " cells where others have "
              + width
              + ", so its columns cannot be told; pad a short series with NaN");
    }
  }

  private boolean isTotal(Row row, RawSeries series) {
    double[] channel = series.channels[0];
    double first = channel.length == 0 || Double.isNaN(channel[0]) ? 0 : channel[0];
    boolean total =
        rows > 1
            && first != 0
            && Math.abs(first - firstValuesSum) <= 1e-6 * Math.abs(first)
            && (row.cell(0) + series.label).toLowerCase(Locale.ROOT).contains("total");
    firstValuesSum += first;
    rows++;
    return total;
  }
}
