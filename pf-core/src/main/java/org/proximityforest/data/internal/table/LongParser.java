package org.proximityforest.data.internal.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.Timeline;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Reads a table with one time step in each row. Series come in the order of their first rows. */
final class LongParser implements SeriesParser {
  private final DelimitedTable table;
  private final Source source;
  private final LongColumns roles;
  private final Times times;

  /** Whether a series is handed out as soon as another starts, and not at the end of the file. */
  private final boolean streaming;

  private final Map<String, Timeline> open = new LinkedHashMap<>();
  private final Set<String> finished = new HashSet<>();
  private final Map<String, Integer> channels = new TreeMap<>(Labels.ORDER);
  private final Map<String, Integer> channelsBySpelling = new LinkedHashMap<>();
  private boolean ended;

  LongParser(DelimitedTable table, Columns columns, LongColumns roles) {
    this.table = table;
    this.roles = roles;
    source = table.source;
    times = new Times(table.numbers, source);
    streaming = source.forPrediction() && roles.id != Columns.NONE && isGrouped(columns);
  }

  /** Returns whether the rows of each series stand together, as far as the sample shows. */
  private boolean isGrouped(Columns columns) {
    int runs = 0;
    String previous = null;
    for (Row row : columns.sample) {
      runs += row.cell(roles.id).equals(previous) ? 0 : 1;
      previous = row.cell(roles.id);
    }
    ExpectedShape shape = source.options.expectedShape();
    boolean allChannels =
        roles.channel == Columns.NONE
            || (shape != null && columns.profile(roles.channel).distinct() == shape.channels());
    return allChannels
        && runs == columns.profile(roles.id).distinct()
        && 2 * runs <= columns.sample.size()
        && !table.fitsInSample();
  }

  @Override
  public boolean hasLabels() {
    return roles.label != Columns.NONE;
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
    RawSeries series = timeline.toSeries(Math.max(channels.size(), roles.values.length));
    series.id = oldest.getKey();
    series.channelNames =
        roles.channel == Columns.NONE
            ? roles.channelNames
            : ChannelNames.ifDistinct(List.copyOf(channels.keySet()));
    double[][] byArrival = series.channels.clone();
    int position = 0;
    for (int channel : channels.values()) {
      series.channels[position++] = byArrival[channel];
    }
    return series;
  }

  private void add(Row row) {
    table.checkWidth(row);
    Timeline timeline = timelineOf(row);
    double time = roles.time == Columns.NONE ? Double.NaN : times.parse(row, roles.time);
    if (roles.channel != Columns.NONE) {
      timeline.add(row.line, channelOf(row), time, table.value(row, roles.values[0]));
      return;
    }
    for (int channel = 0; channel < roles.values.length; channel++) {
      timeline.add(row.line, channel, time, table.value(row, roles.values[channel]));
    }
  }

  private Timeline timelineOf(Row row) {
    String id = roles.idOf(row);
    if (id.isEmpty() && roles.id != Columns.NONE) {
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
    if (hasLabels() && !timeline.label(table.label(row, roles.label))) {
      throw source.fault(
          row.line,
          "the label"
              + (id.isEmpty() ? "" : " of series " + Source.quote(id))
              + " changes here. If this is a continuous recording, "
              + (source.options.cutsWindows()
                  ? "give each channel a column of its own"
                  : "cut it into series with `windowSize`")
              + ". Otherwise check `idColumn` and `labelColumn`, or pass `layout=wide` if each row is a series");
    }
    if (roles.group != Columns.NONE && !timeline.group(row.cell(roles.group))) {
      throw source.fault(row.line, "the group of a series changes here; check `groupColumn`");
    }
    return timeline;
  }

  private int channelOf(Row row) {
    String spelling = row.cell(roles.channel);
    Integer channel = channelsBySpelling.get(spelling);
    if (channel == null) {
      Limits.checkSeries(source, row.line, channelsBySpelling.size() + 1, 1);
      channel = channels.computeIfAbsent(Labels.canonical(spelling), name -> channels.size());
      channelsBySpelling.put(spelling, channel);
    }
    return channel;
  }
}
