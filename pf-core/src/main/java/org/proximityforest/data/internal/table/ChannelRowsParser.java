package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/**
 * Joins the rows of a wide table that each hold one channel. Series come in the order of their
 * first rows.
 */
final class ChannelRowsParser extends TableParser {
  private final Map<String, Map<String, RawSeries>> byId = new LinkedHashMap<>();
  private final Set<String> channels = new TreeSet<>(Labels.ORDER);

  ChannelRowsParser(Table table, ColumnPlan plan, SeriesPlan seriesPlan, Source source)
      throws IOException {
    super(table, plan, seriesPlan, source);
    for (Row row = nextRow(); row != null; row = nextRow()) {
      add(row);
    }
  }

  private void add(Row row) {
    String channel = Labels.canonical(row.cell(plan.channel()));
    channels.add(channel);
    Limits.checkSeries(source, row.line, channels.size(), values.length);
    double[] steps =
        Arrays.stream(values).mapToDouble(column -> table.value(row, column)).toArray();
    Map<String, RawSeries> rows = byId.computeIfAbsent(stepId(row), id -> new HashMap<>());
    if (rows.put(channel, series(row, new double[][] {steps})) != null) {
      throw source.fault(
          row.line,
          "series "
              + quote(stepId(row))
              + " has the channel "
              + quote(channel)
              + " twice; check `idColumn`, which may name several columns");
    }
  }

  @Override
  public @Nullable RawSeries next() {
    if (byId.isEmpty()) {
      return null;
    }
    Map<String, RawSeries> rows =
        Objects.requireNonNull(byId.remove(byId.keySet().iterator().next()));
    RawSeries first = Collections.min(rows.values(), Comparator.comparingLong(row -> row.line));
    List<double[]> joined = new ArrayList<>();
    for (String channel : channels) {
      RawSeries row = rows.get(channel);
      if (row == null) {
        throw source.fault(
            first.line,
            "series "
                + quote(first.id)
                + " has no row for the channel "
                + quote(channel)
                + "; add one, with empty cells");
      }
      if (!Labels.agree(row.label, first.label) || !row.group.equals(first.group)) {
        throw source.fault(
            row.line,
            "the rows of series "
                + quote(first.id)
                + " differ in label or group; check `idColumn`");
      }
      joined.add(row.channels[0]);
    }
    RawSeries series =
        new RawSeries(first.line, joined.toArray(double[][]::new), first.label).from(first);
    series.channelNames = ChannelNames.ifDistinct(List.copyOf(channels));
    return series;
  }
}
