package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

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
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.reading.Timeline;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Reads a table with one time step in each row. Series come in the order of their first rows. */
final class LongParser extends TableParser {
  private final Times times;

  /** Whether a series is handed out as soon as another starts, and not at the end of the file. */
  private final boolean streaming;

  private final Map<String, Timeline> open = new LinkedHashMap<>();
  private final Set<String> finished = new HashSet<>();
  private final Map<String, Integer> channels = new TreeMap<>(Labels.ORDER);
  private final Map<String, Integer> channelsBySpelling = new LinkedHashMap<>();
  private boolean ended;

  LongParser(
      Table table,
      ColumnPlan plan,
      SeriesPlan seriesPlan,
      Times times,
      boolean streaming,
      Source source) {
    super(table, plan, seriesPlan, source);
    this.times = times;
    this.streaming = streaming;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    while (!ended && !(streaming && open.size() > 1)) {
      Row row = nextRow();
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
    RawSeries series = timeline.toSeries(Math.max(channels.size(), values.length));
    series.id = oldest.getKey();
    series.channelNames =
        plan.channel() == NONE
            ? plan.channelNames()
            : ChannelNames.ifDistinct(List.copyOf(channels.keySet()));
    double[][] byArrival = series.channels.clone();
    int position = 0;
    for (int channel : channels.values()) {
      series.channels[position++] = byArrival[channel];
    }
    return series;
  }

  private void add(Row row) {

    Timeline timeline = timelineOf(row);
    double time = plan.time() == NONE ? Double.NaN : times.parse(row, plan.time());
    if (plan.channel() != NONE) {
      timeline.add(row.line, channelOf(row), time, table.value(row, values[0]));
      return;
    }
    for (int channel = 0; channel < values.length; channel++) {
      timeline.add(row.line, channel, time, table.value(row, values[channel]));
    }
  }

  private Timeline timelineOf(Row row) {
    String id = stepId(row);
    Timeline timeline = open.get(id);
    if (timeline == null) {
      if (finished.contains(id)) {
        throw source.fault(
            row.line, "series " + quote(id) + " goes on after others; sort the rows by series id");
      }
      timeline = new Timeline(row.line, seriesPlan, source);
      open.put(id, timeline);
    }
    timeline.describe(row.line, id, label(row), group(row));
    return timeline;
  }

  private int channelOf(Row row) {
    String spelling = row.cell(plan.channel());
    Integer channel = channelsBySpelling.get(spelling);
    if (channel == null) {
      Limits.checkSeries(source, row.line, channelsBySpelling.size() + 1, 1);
      channel = channels.computeIfAbsent(Labels.canonical(spelling), name -> channels.size());
      channelsBySpelling.put(spelling, channel);
    }
    return channel;
  }
}
