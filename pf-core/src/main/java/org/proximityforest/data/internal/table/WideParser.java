package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/** Reads a table with one series in each row. */
final class WideParser extends TableParser {
  /** A row may be the sum of fewer by design. */
  private static final int FEWEST_TO_DOUBT = 4;

  private final boolean inOrder;

  /** Whether the plan names all its values, so that no row may have more. */
  private final boolean namesValues;

  private final ColumnSums sums = new ColumnSums();

  WideParser(
      Table table, ColumnPlan plan, SeriesPlan seriesPlan, boolean namesValues, Source source) {
    super(table, plan, seriesPlan, source);
    this.namesValues = namesValues;
    inOrder = plan.valuesKeepOrder();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    for (Row row = table.next(); row != null; row = table.next()) {
      checkWidth(row);
      RawSeries series =
          series(
              row, plan.channelsInRow() == 1 ? new double[][] {onlyChannel(row)} : channels(row));
      if (!sums.areRepeatedBy(series.channels[0])) {
        return series;
      }
      if (!(row.cell(0) + series.label).toLowerCase(Locale.ROOT).contains("total")) {
        if (sums.rows() > FEWEST_TO_DOUBT) {
          source.notice(
              row.line,
              "read as a series, though it holds the sums of the rows above; if it is none, remove it");
        }
        return series;
      }
      source.noticeAlways(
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
        plan.channelsInRow() == 1 && values[values.length - 1] == width - 1 && !namesValues;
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
}
