package org.proximityforest.data.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.TableLayout;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * Reads a table whose cells hold whole channels, such as {@code "[0.1, 0.5, 0.3]"}, as pandas
 * writes lists and arrays. A list of lists holds several.
 */
final class ListParser implements SeriesParser {
  private static final int FEW_STEPS = 16;

  private final DelimitedTable table;
  private final Source source;
  private final Columns columns;
  private final int[] lists;
  private final List<String> channelNames;
  private final int label;
  private final int id;
  private final int group;

  ListParser(DelimitedTable table, Columns columns) {
    this.table = table;
    this.columns = columns;
    source = table.source;
    Row first = columns.sample.get(0);
    lists = Arrays.stream(columns.free()).filter(column -> isList(first.cell(column))).toArray();
    if (lists.length == 0) {
      throw source.fault(first.line, "no list of values is left in this row");
    }
    channelNames = ChannelNames.ifDistinct(columns.names(lists));
    for (int column : lists) {
      columns.assign("values", column);
    }
    source.describe("values", columns.describe(Arrays.stream(lists).boxed().toList()));
    group = columns.assignGroup();
    if (source.options.idColumn() != null) {
      columns.identifyBy(
          columns.assign(
              "id", columns.find("`idColumn`", source.options.idColumn(), ColumnNames.ID)));
    }
    label = columns.assign("label", findLabel(columns));
    columns.ignoreRowIdentifiers(true);
    id = columns.identifier();
    if (columns.free().length > 0) {
      source.notice(
          "left out, as not part of the series: "
              + columns.describe(Arrays.stream(columns.free()).boxed().toList()));
    }
  }

  private int findLabel(Columns columns) {
    int named = columns.find("`labelColumn`", source.options.labelColumn(), ColumnNames.LABEL);
    if (named != Columns.NONE) {
      return named;
    }
    columns.ignoreRowIdentifiers(false);
    int[] free = columns.free();
    if (!source.needsClasses() || free.length == 0) {
      return Columns.NONE;
    } else if (free.length > 1) {
      throw source.fault(
          columns.describe(Arrays.stream(free).boxed().toList())
              + " could hold the labels; choose one with `labelColumn`");
    }
    source.describe(Source.GUESS, "the label's column is the only one beside the lists");
    return free[0];
  }

  /** Returns whether a cell of the row holds a list that starts with a number. */
  static boolean holdsList(Row row) {
    for (int column = 0; row.contains('[') && column < row.size(); column++) {
      if (isList(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isList(String cell) {
    return cell.endsWith("]") && Lists.START.matcher(cell).lookingAt();
  }

  /** Few tables need these, so they are compiled late. */
  private static final class Lists {
    static final Pattern START =
        Pattern.compile("\\[[\\[\\s]*+([-+]?\\.?\\d|nan|NaN|None|null)[^,\\s]*+[,\\s]");
    static final Pattern BETWEEN_CHANNELS = Pattern.compile("][,\\s]*+\\[");
  }

  @Override
  public boolean hasLabels() {
    return label != Columns.NONE;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Row row = table.next();
    if (row == null) {
      return null;
    }
    List<double[]> channels = new ArrayList<>();
    for (int column : lists) {
      String cell = row.cell(column);
      if (!cell.startsWith("[") || !cell.endsWith("]")) {
        throw source.fault(
            row.line, Source.quote(cell) + " is not a list in brackets, as the cells above it are");
      }
      for (String list : Splitter.on(Lists.BETWEEN_CHANNELS).split(cell)) {
        channels.add(values(row.line, list));
        Limits.checkSeries(source, row.line, channels.size(), channels.get(0).length);
      }
    }
    RawSeries series =
        new RawSeries(
            row.line, byChannel(row, channels), hasLabels() ? table.label(row, label) : "");
    series.channelNames = channels.size() == lists.length ? channelNames : List.of();
    series.id = id == Columns.NONE ? "" : row.cell(id);
    series.ignoredCells = columns.ignoredCells(row);
    series.group = group == Columns.NONE ? "" : row.cell(group);
    return series;
  }

  /** A list of lists may hold channels or time steps. */
  private double[][] byChannel(Row row, List<double[]> inner) {
    int size = inner.get(0).length;
    boolean nested =
        lists.length == 1
            && inner.size() > 1
            && inner.stream().allMatch(list -> list.length == size);
    if (nested && source.options.layout() == TableLayout.LONG) {
      double[][] channels = new double[size][];
      Arrays.setAll(channels, c -> inner.stream().mapToDouble(step -> step[c]).toArray());
      return channels;
    } else if (nested
        && source.options.layout() == null
        && size <= FEW_STEPS
        && inner.size() > size) {
      throw source.fault(
          row.line,
          "each inner list may be a time step; if so, pass `layout=long`, and if it is a channel, `layout=wide`");
    }
    return inner.toArray(double[][]::new);
  }

  private double[] values(long line, String list) {
    String text = CharMatcher.anyOf("[] ").trimFrom(list.replace('\n', ' '));
    Row cells = Row.split(line, text, text.indexOf(',') < 0 ? Row.SPACES : ',', source);
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          cells.value(i, Numbers.PLAIN, "write each list out in full, with nothing but numbers");
    }
    return values;
  }
}
