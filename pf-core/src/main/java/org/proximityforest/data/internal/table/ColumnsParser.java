package org.proximityforest.data.internal.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/**
 * Reads a table with one series in each column, whose name may tell its class, as {@code pure_1}
 * does.
 */
final class ColumnsParser implements SeriesParser {
  private final DelimitedTable table;
  private final int[] free;
  private final List<String> names;
  private final int axis;
  private final boolean axisIsTime;
  private List<String> labels;
  private final long firstLine;
  private final List<DoubleArrayList> values = new ArrayList<>();
  private int next;

  ColumnsParser(DelimitedTable table, Columns columns) throws IOException {
    this.table = table;
    Source source = table.source;
    if (source.options.labelColumn() != null || source.options.groupColumn() != null) {
      throw source.fault(
          "with `layout=columns`, a column holds no labels or groups; give them with `labels` or `groups`");
    }
    int first = columns.free().length == 0 ? Columns.NONE : columns.free()[0];
    if (columns.hasHeader()
        && first != Columns.NONE
        && (columns.name(first).isEmpty() || ColumnNames.INDEX.includes(columns.name(first)))) {
      columns.ignore(first);
    }
    axis = columns.assign("time", findAxis(columns, source));
    axisIsTime =
        axis != Columns.NONE
            && (source.options.timeColumn() != null
                || ColumnNames.TIME.includes(columns.name(axis)));
    free = columns.free();
    if (free.length == 0) {
      throw source.fault("no column is left for the series");
    }
    names = columns.names(free);
    labels = source.seeksLabels() ? labels(source) : List.of();
    source.describe("label", labels.isEmpty() ? "none" : "the columns' names");
    firstLine = columns.sample.get(0).line;
    readAll(source);
  }

  private static int findAxis(Columns columns, Source source) {
    int named = columns.find("`timeColumn`", source.options.timeColumn(), ColumnNames.TIME);
    int[] free = columns.free();
    if (named != Columns.NONE || free.length < 2) {
      return named;
    }
    ColumnProfile first = columns.profile(free[0]);
    if (ColumnNames.AXIS.includes(columns.name(free[0])) || first.isText()) {
      return free[0];
    }
    if (first.isAxis() && (first.isCounter() || !columns.profile(free[1]).isAxis())) {
      source.notice(columns.describe(free[0]) + " is left out, since it runs along an axis");
      return free[0];
    }
    return Columns.NONE;
  }

  /** Returns the names without their numbers if those make classes, and otherwise none. */
  private List<String> labels(Source source) {
    boolean repeat = new HashSet<>(names).size() < names.size();
    List<String> stems = new ArrayList<>();
    for (String name : names) {
      stems.add(repeat ? name : NumberedColumns.stem(name).replaceFirst("[ _.#-]$", ""));
    }
    Set<String> classes = new HashSet<>(stems);
    boolean known = source.options.expectedClasses().containsAll(classes);
    if (classes.contains("") || !(known || (classes.size() > 1 && classes.size() < names.size()))) {
      return List.of();
    }
    source.describe(Source.GUESS, "the labels were told from the columns' names");
    return stems;
  }

  private void readAll(Source source) throws IOException {
    for (int i = 0; i < free.length; i++) {
      values.add(new DoubleArrayList());
    }
    Times stamps = new Times(table.numbers, source);
    DoubleArrayList times = new DoubleArrayList();
    int steps = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      table.checkWidth(row);
      if (ColumnNames.LABEL.includes(row.cell(0)) && free[0] > 0) {
        labels = Arrays.stream(free).mapToObj(row::cell).toList();
        source.describe("label", "the row on line " + row.line);
        continue;
      }
      times.add(axisIsTime ? stamps.parse(row, axis) : Double.NaN);
      Limits.checkSeries(source, row.line, 1, steps + 1);
      // A short row must not cost as much as the longest.
      for (int i = 0; i < free.length && free[i] < row.width(); i++) {
        DoubleArrayList column = values.get(i);
        while (column.size() < steps) {
          column.add(Double.NaN);
        }
        column.add(table.value(row, free[i]));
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
      values.replaceAll(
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
    if (next == free.length) {
      return null;
    }
    double[] column = values.set(next, new DoubleArrayList()).toDoubleArray();
    if (Arrays.stream(column).allMatch(Double::isNaN)) {
      throw table.source.fault(
          "column " + (free[next] + 1) + " has no values; leave it out with `ignoreColumns`");
    }
    RawSeries series =
        new RawSeries(firstLine, new double[][] {column}, hasLabels() ? labels.get(next) : "");
    series.id = names.get(next++);
    return series;
  }
}
