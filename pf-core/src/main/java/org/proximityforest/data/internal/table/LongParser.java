package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.Timeline;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Reads a table with one time step in each row. Series come in the order of their first rows. */
final class LongParser implements SeriesParser {
  private final DelimitedTable table;
  private final Source source;
  private final int idColumn;
  private final int timeColumn;
  private final int channelColumn;
  private final int labelColumn;
  private final int[] valueColumns;
  private final Times times;

  /** Whether a series is handed out as soon as another starts, and not at the end of the file. */
  private final boolean streaming;

  private final Map<String, Timeline> open = new LinkedHashMap<>();
  private final Set<String> finished = new HashSet<>();
  private final Map<String, Integer> channels = new TreeMap<>(Labels.ORDER);
  private final Map<String, Integer> channelsBySpelling = new LinkedHashMap<>();
  private boolean ended;

  LongParser(DelimitedTable table, Columns columns) {
    this.table = table;
    source = table.source;
    ReadSettings options = source.options;
    int label = columns.find("`labelColumn`", options.labelColumn(), ColumnNames.LABEL);
    columns.assign("label", label);
    int time = columns.find("`timeColumn`", options.timeColumn(), ColumnNames.TIME);
    timeColumn = columns.assign("time", time);
    int channel = columns.find("`channelColumn`", options.channelColumn(), ColumnNames.CHANNEL);
    channelColumn = channel == Columns.NONE ? channel : columns.assign("channel", channel);
    idColumn = columns.assign("id", findId(columns));
    columns.ignoreRowIdentifiers(true);
    labelColumn = label != Columns.NONE ? label : columns.assign("label", findLabel(columns));
    columns.ignoreTextBesideValues();
    valueColumns = NumberedColumns.inOrder(columns, source);
    checkValueColumns(columns);
    times = new Times(table.numbers, source);
    streaming = source.forPrediction() && isGrouped(columns);
  }

  /** Returns the columns whose names could make them the series' id. */
  static List<Integer> idCandidates(Columns columns) {
    List<Integer> ids = columns.named(ColumnNames.ID);
    if (ids.isEmpty() && columns.hasHeader()) {
      for (int column : columns.free()) {
        String name = columns.name(column);
        if (ColumnNames.identifiesRows(name) && !ColumnNames.isKnown(name)) {
          ids.add(column);
        }
      }
    }
    // Beside a column that repeats, one that does not numbers the rows.
    List<Integer> repeating = new ArrayList<>(ids);
    repeating.removeIf(column -> columns.profile(column).isUnique());
    return repeating.isEmpty() ? ids : repeating;
  }

  private int findId(Columns columns) {
    if (source.options.idColumn() != null) {
      return columns.find("`idColumn`", source.options.idColumn(), ColumnNames.ID);
    }
    List<Integer> ids = idCandidates(columns);
    if (ids.size() != 1) {
      throw source.fault(
          "its rows look like time steps, but it is not clear which column tells the series apart;"
              + " name it with `idColumn`, or pass `layout=wide` if each row is a series");
    }
    return ids.get(0);
  }

  /** Only a column that stays the same within each series can be its label. */
  private int findLabel(Columns columns) {
    if (source.options.unlabelled()) {
      return Columns.NONE;
    }
    List<Integer> steady = steadyColumns(columns);
    List<Integer> text = new ArrayList<>(steady);
    text.retainAll(columns.holdingText());
    if (text.size() == 1) {
      return text.get(0);
    }
    if (steady.isEmpty()) {
      return Columns.NONE;
    }
    throw source.fault(
        columns.describe(steady)
            + " may hold the labels; name their column with `labelColumn`, or pass `noLabels`");
  }

  private List<Integer> steadyColumns(Columns columns) {
    List<Integer> steady = new ArrayList<>();
    for (int column : columns.free()) {
      Map<String, String> byId = new LinkedHashMap<>();
      boolean same = true;
      for (Row row : columns.sample) {
        String earlier = byId.putIfAbsent(row.cell(idColumn), row.cell(column));
        same &= earlier == null || earlier.equals(row.cell(column));
      }
      if (same && byId.size() < columns.sample.size() && columns.profile(column).isDiscrete()) {
        steady.add(column);
      }
    }
    return steady;
  }

  private void checkValueColumns(Columns columns) {
    if (valueColumns.length == 0) {
      throw source.fault("no column is left for the values; is it a table for `layout=wide`?");
    }
    Limits.checkSeries(source, columns.sample.get(0).line, valueColumns.length, 1);
    List<Integer> listed = new ArrayList<>();
    for (int column : valueColumns) {
      listed.add(column);
    }
    if (channelColumn != Columns.NONE && listed.size() > 1) {
      throw source.fault(
          "beside a column of channels there must be one of values, not "
              + columns.describe(listed)
              + "; leave the others out with `ignoreColumns`");
    }
    source.describe("values", columns.describe(listed));
    if (timeColumn == Columns.NONE && listed.size() > 1) {
      source.notice(
          "the channels are "
              + columns.describe(listed)
              + "; if one is the time, name it with `timeColumn`");
    }
    List<Integer> steady = listed.size() > 1 ? steadyColumns(columns) : List.of();
    if (!steady.isEmpty()) {
      source.notice(
          columns.describe(steady)
              + " is read as a channel, though it stays the same within a series;"
              + " `ignoreColumns` leaves it out");
    }
  }

  /** Returns whether the rows of each series stand together, as far as the sample shows. */
  private boolean isGrouped(Columns columns) {
    int runs = 0;
    String previous = null;
    for (Row row : columns.sample) {
      runs += row.cell(idColumn).equals(previous) ? 0 : 1;
      previous = row.cell(idColumn);
    }
    ExpectedShape shape = source.options.expectedShape();
    boolean allChannels =
        channelColumn == Columns.NONE
            || (shape != null && columns.profile(channelColumn).distinct() == shape.channels());
    return allChannels
        && runs == columns.profile(idColumn).distinct()
        && 2 * runs <= columns.sample.size()
        && !table.fitsInSample();
  }

  @Override
  public boolean hasLabels() {
    return labelColumn != Columns.NONE;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    while (!ended && !(streaming && open.size() > 1)) {
      Row row = table.next();
      ended = row == null;
      if (row != null) {
        add(row);
      }
    }
    if (open.isEmpty()) {
      return null;
    }
    Iterator<Map.Entry<String, Timeline>> entries = open.entrySet().iterator();
    Map.Entry<String, Timeline> oldest = entries.next();
    if (streaming) {
      finished.add(oldest.getKey());
    }
    Timeline timeline = oldest.getValue();
    entries.remove();
    RawSeries series = timeline.toSeries(Math.max(channels.size(), valueColumns.length));
    double[][] byArrival = series.channels.clone();
    int position = 0;
    for (int channel : channels.values()) {
      series.channels[position++] = byArrival[channel];
    }
    return series;
  }

  private void add(Row row) {
    Timeline timeline = timelineOf(row);
    double time = timeColumn == Columns.NONE ? Double.NaN : times.parse(row, timeColumn);
    if (channelColumn != Columns.NONE) {
      timeline.add(row.line, channelOf(row), time, table.value(row, valueColumns[0]));
      return;
    }
    for (int channel = 0; channel < valueColumns.length; channel++) {
      timeline.add(row.line, channel, time, table.value(row, valueColumns[channel]));
    }
  }

  private Timeline timelineOf(Row row) {
    String id = row.cell(idColumn);
    if (id.isEmpty()) {
      throw source.fault(row.line, "the row has no series id; write it in every row");
    }
    Timeline timeline = open.get(id);
    if (timeline == null) {
      if (finished.contains(id)) {
        throw source.fault(
            row.line,
            "series " + Source.quote(id) + " goes on after others; sort the rows by series id");
      }
      timeline = new Timeline(row.line, source);
      open.put(id, timeline);
    }
    if (hasLabels() && !timeline.label(table.label(row, labelColumn))) {
      throw source.fault(
          row.line,
          "the label of series "
              + Source.quote(id)
              + " changes here; check `idColumn` and `labelColumn`, or pass `layout=wide` if"
              + " each row is a series");
    }
    return timeline;
  }

  private int channelOf(Row row) {
    String spelling = row.cell(channelColumn);
    Integer channel = channelsBySpelling.get(spelling);
    if (channel == null) {
      Limits.checkSeries(source, row.line, channelsBySpelling.size() + 1, 1);
      channel = channels.computeIfAbsent(Labels.canonical(spelling), name -> channels.size());
      channelsBySpelling.put(spelling, channel);
    }
    return channel;
  }
}
