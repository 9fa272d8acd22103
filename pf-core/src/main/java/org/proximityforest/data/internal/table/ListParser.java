package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/** Reads a table whose cells hold whole channels. */
final class ListParser extends TableParser {
  ListParser(Table table, ColumnPlan plan, SeriesPlan seriesPlan, Source source) {
    super(table, plan, seriesPlan, source);
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Row row = table.next();
    if (row == null) {
      return null;
    }
    List<double[]> lists = new ArrayList<>();
    for (int column : values) {
      lists.addAll(table.lists(row, column));
      Limits.checkSeries(source, row.line, lists.size(), lists.get(0).length);
    }
    int size = lists.get(0).length;
    if (plan.layout() == TableLayout.LONG
        && values.length == 1
        && lists.size() > 1
        && lists.stream().allMatch(list -> list.length == size)) {
      double[][] channels = new double[size][];
      Arrays.setAll(channels, c -> lists.stream().mapToDouble(step -> step[c]).toArray());
      return series(row, channels);
    }
    return series(row, lists.toArray(double[][]::new));
  }
}
