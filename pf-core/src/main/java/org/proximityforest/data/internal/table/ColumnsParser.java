package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Reads a table with one series in each column. */
final class ColumnsParser extends TableParser {
  private final List<String> names;
  private List<String> labels;
  private final List<DoubleArrayList> columns = new ArrayList<>();
  private int next;

  ColumnsParser(Table table, ColumnPlan plan, SeriesPlan seriesPlan, Times stamps, Source source)
      throws IOException {
    super(table, plan, seriesPlan, source);
    names = plan.values().stream().map(plan::name).toList();
    labels = plan.label() == ColumnPlan.NAMES ? NumberedColumns.labelsIn(names) : List.of();
    readAll(stamps);
  }

  private void readAll(Times stamps) throws IOException {
    for (int i = 0; i < values.length; i++) {
      columns.add(new DoubleArrayList());
    }

    DoubleArrayList times = new DoubleArrayList();
    int steps = 0;
    for (Row row = nextRow(); row != null; row = nextRow()) {

      if (ColumnNames.LABEL.includes(row.cell(0)) && values[0] > 0) {
        labels = Arrays.stream(values).mapToObj(row::cell).toList();
        source.describe("label", "the row on line " + row.line);
        continue;
      }
      times.add(plan.time() != NONE ? stamps.parse(row, plan.time()) : Double.NaN);
      Limits.checkSeries(source, row.line, 1, steps + 1);
      // A short row must not cost as much as the longest.
      for (int i = 0; i < values.length && values[i] < row.width(); i++) {
        DoubleArrayList column = columns.get(i);
        while (column.size() < steps) {
          column.add(Double.NaN);
        }
        column.add(table.value(row, values[i]));
      }
      steps++;
    }
    sortBy(times);
  }

  private void sortBy(DoubleArrayList times) {
    if (times.doubleStream().anyMatch(Double::isNaN)) {
      return;
    }
    int[] order = IntStream.range(0, times.size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(times.getDouble(a), times.getDouble(b)));
    if (IntStream.range(0, order.length).anyMatch(step -> order[step] != step)) {
      columns.replaceAll(
          column ->
              DoubleArrayList.wrap(
                  Arrays.stream(order)
                      .mapToDouble(
                          step -> step < column.size() ? column.getDouble(step) : Double.NaN)
                      .toArray()));
    }
  }

  @Override
  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  @Override
  public @Nullable RawSeries next() {
    if (next == values.length) {
      return null;
    }
    double[] column = columns.set(next, new DoubleArrayList()).toDoubleArray();
    if (Arrays.stream(column).allMatch(Double::isNaN)) {
      throw source.fault(
          "column " + (values[next] + 1) + " has no values; leave it out with `ignoreColumns`");
    }
    RawSeries series =
        new RawSeries(
            table.sample().get(0).line,
            new double[][] {column},
            hasLabels() ? labels.get(next) : "");
    series.id = names.get(next++);
    return series;
  }
}
