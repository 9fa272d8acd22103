package org.proximityforest.data.internal.arrays;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * Arrays as a table, with a series or a time step in each row. The columns of the values come
 * first, array after array, and then one for each array of ids, groups, times or labels.
 */
final class ArrayTable implements Table {

  private static final int SAMPLE_CELLS = 100_000;

  private final ArrayContent content;
  private final Source source;
  private final ArrayAxis along;
  private final List<Slices> values = new ArrayList<>();
  private final int columnsOfArray;
  private final long columnStride;
  private final int valueColumns;
  private final List<Role> roles;
  private final List<List<String>> beside;
  private final long rows;
  private final List<Row> sample = new ArrayList<>();
  private long read;
  private long handedOut;

  ArrayTable(ArrayContent content, SeriesPlan plan, Source source) throws IOException {
    this.content = content;
    this.source = source;
    boolean wide = content.axes().contains(ArrayAxis.SERIES);
    along = wide ? ArrayAxis.SERIES : ArrayAxis.STEPS;
    ArrayAxis across = wide ? ArrayAxis.STEPS : ArrayAxis.CHANNELS;
    int count = Ints.saturatedCast(content.size(across));
    Limits.checkSeries(
        source,
        0,
        wide ? 1 : IntMath.saturatedMultiply(count, content.values().size()),
        wide ? count : 1);
    for (StoredArray array : content.values()) {
      values.add(new Slices(array, content.axes(), along));
    }
    rows = content.size(along);
    columnsOfArray = count;
    columnStride = values.get(0).stride(across);
    valueColumns = count * values.size();
    content.checkCounts(along, source);
    roles = List.copyOf(content.beside().keySet());
    beside = List.copyOf(content.beside().values());
    while (read < Math.min(rows, Math.min(plan.sampleRows(), SAMPLE_CELLS / valueColumns + 2))) {
      sample.add(read());
    }
  }

  @Override
  public String format() {
    return content.format();
  }

  @Override
  public @Nullable Row header() {
    if (content.channelNames().size() != valueColumns) {
      return null;
    }
    return Row.of(
        0,
        Stream.concat(content.channelNames().stream(), roles.stream().map(Role::toString)).toList(),
        source);
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public boolean fitsInSample() {
    return sample.size() == rows;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return handedOut < sample.size() ? sample.get((int) handedOut++) : read < rows ? read() : null;
  }

  private Row read() throws IOException {
    Slices.Slice[] slices = new Slices.Slice[values.size()];
    for (int i = 0; i < slices.length; i++) {
      slices[i] = values.get(i).next();
    }
    return Row.of(valueColumns + roles.size(), new Cells(slices, read++), source);
  }

  @Override
  public double value(Row row, int column) {
    return row.parse(column, Numbers.PLAIN);
  }

  @Override
  public TableLayout layout() {
    return along == ArrayAxis.SERIES ? TableLayout.WIDE : TableLayout.LONG;
  }

  @Override
  public boolean isArray() {
    return true;
  }

  @Override
  public int columnOf(Role role) {
    return roles.contains(role) ? valueColumns + roles.indexOf(role) : NONE;
  }

  @Override
  public boolean isElsewhere(String name) {
    return content.hasNames() && !ArrayRoleRules.isPosition(name);
  }

  private final class Cells implements Row.Cells {
    private final Slices.Slice[] slices;
    private final long row;

    Cells(Slices.Slice[] slices, long row) {
      this.slices = slices;
      this.row = row;
    }

    @Override
    public double number(int column) {
      if (column >= valueColumns) {
        return Row.of(0, List.of(text(column)), source).parse(0, Numbers.PLAIN);
      }
      return ArrayContent.finite(
          slices[column / columnsOfArray].number(column % columnsOfArray * columnStride),
          along,
          row,
          source);
    }

    @Override
    public String text(int column) {
      return column < valueColumns
          ? slices[column / columnsOfArray].text(column % columnsOfArray * columnStride)
          : ArrayContent.at(beside.get(column - valueColumns), row);
    }
  }
}
