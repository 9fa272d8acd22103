package org.proximityforest.data.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Row;

/**
 * The roles of the columns of a table with one time step in each row. Any but the values may be
 * absent.
 */
final class LongColumns {
  /** A recording's label stays the same for at least so many rows, on average. */
  private static final int SHORTEST_RUN = 3;

  final int id;
  final int time;
  final int channel;
  final int label;
  final int group;
  final int[] values;

  /** Those of the value columns, or none. */
  final List<String> channelNames;

  private final Columns columns;
  private final Source source;

  LongColumns(Columns columns, Source source) {
    this.columns = columns;
    this.source = source;
    ReadSettings options = source.options;
    int named = columns.find("`labelColumn`", options.labelColumn(), ColumnNames.LABEL);
    columns.assign("label", named);
    time =
        columns.assign(
            "time", columns.find("`timeColumn`", options.timeColumn(), ColumnNames.TIME));
    int channels = columns.find("`channelColumn`", options.channelColumn(), ColumnNames.CHANNEL);
    channel = channels == Columns.NONE ? channels : columns.assign("channel", channels);
    // One column may give both the id and the group.
    id = findId();
    group = columns.assignGroup();
    columns.assign("id", id);
    refuseTemperatureAsTime();
    columns.ignoreRowIdentifiers(true);
    label = named != Columns.NONE ? named : columns.assign("label", findLabel());
    refuseCountersAsValues();
    columns.ignoreTextBesideValues();
    values = NumberedColumns.inOrder(columns, source);
    checkValueColumns();
    channelNames = ChannelNames.ifDistinct(columns.names(values));
  }

  private void refuseTemperatureAsTime() {
    if (time == Columns.NONE
        || source.options.timeColumn() != null
        || !columns.name(time).equals("T")
        || channel != Columns.NONE) {
      return;
    }
    Map<String, Double> latest = new HashMap<>();
    for (Row row : columns.sample) {
      Double before = latest.put(idOf(row), columns.parse(row, time));
      if (before != null && columns.parse(row, time) < before) {
        throw source.fault(
            row.line,
            columns.describe(time)
                + " falls here, so it may not be the time; if it is, name it with `timeColumn`, and if it is a channel, rename it");
      }
    }
  }

  String idOf(Row row) {
    return id == Columns.NONE ? "" : row.cell(id);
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

  /** Without one, the whole file is one recording. */
  private int findId() {
    if (source.options.idColumn() != null) {
      return columns.find("`idColumn`", source.options.idColumn(), ColumnNames.ID);
    }
    List<Integer> ids = idCandidates(columns);
    // In a recording, an id that never repeats numbers the rows.
    if (source.options.cutsWindows() || source.depth > 0) {
      ids.removeIf(column -> columns.sample.size() > 1 && columns.profile(column).isUnique());
    }
    if (ids.isEmpty()) {
      ids = columns.named(ColumnNames.GROUP);
    }
    if (ids.size() > 1) {
      throw source.fault(
          "its rows look like time steps, but it is not clear which column tells the series apart;"
              + " name it with `idColumn`, or pass `layout=wide` if each row is a series");
    }
    return ids.isEmpty() ? Columns.NONE : ids.get(0);
  }

  /**
   * Only a column that stays the same within each series, or for long stretches, can be its label.
   */
  private int findLabel() {
    ExpectedShape shape = source.options.expectedShape();
    boolean allAreChannels =
        shape != null && channel == Columns.NONE && columns.free().length == shape.channels();
    if (!source.seeksLabels() || (allAreChannels && source.forPrediction())) {
      return Columns.NONE;
    }
    List<Integer> likely = steadyColumns();
    List<Integer> text = columns.holdingText();
    for (int column : columns.free()) {
      if (!likely.contains(column)
          && holdsRuns(column)
          && (id == Columns.NONE || source.options.cutsWindows() || text.contains(column))) {
        likely.add(column);
      }
    }
    text.retainAll(likely);
    if (text.size() == 1) {
      source.describe(Source.GUESS, "the label's column was told from its content");
      return text.get(0);
    }
    if (likely.isEmpty()) {
      return Columns.NONE;
    }
    throw source.fault(
        columns.describe(likely)
            + " may hold the labels; name their column with `labelColumn`, or pass `noLabels`"
            + furtherAdvice());
  }

  /** Says at once what the next messages would ask for. */
  private String furtherAdvice() {
    List<Integer> counters = counters();
    return (counters.isEmpty() ? "" : ". " + counterAdvice(counters))
        + (id != Columns.NONE || source.options.cutsWindows()
            ? ""
            : ". If the label changes along the recording, cut it into series with `windowSize`");
  }

  private boolean holdsRuns(int column) {
    int runs = 1;
    for (int i = 1; i < columns.sample.size(); i++) {
      runs +=
          columns.sample.get(i).cell(column).equals(columns.sample.get(i - 1).cell(column)) ? 0 : 1;
    }
    ColumnProfile profile = columns.profile(column);
    // Whole numbers from a coarse sensor also repeat, but not for as long.
    int shortest =
        profile.isText()
            ? SHORTEST_RUN
            : Math.max(SHORTEST_RUN, Math.min(columns.sample.size() / 4, 50));
    return profile.isDiscrete() && runs * shortest <= columns.sample.size();
  }

  private List<Integer> steadyColumns() {
    List<Integer> steady = new ArrayList<>();
    for (int column : columns.free()) {
      Map<String, String> byId = new LinkedHashMap<>();
      boolean same = true;
      for (Row row : columns.sample) {
        String earlier = byId.putIfAbsent(idOf(row), row.cell(column));
        same &= earlier == null || earlier.equals(row.cell(column));
      }
      if (same && byId.size() < columns.sample.size() && columns.profile(column).isDiscrete()) {
        steady.add(column);
      }
    }
    return steady;
  }

  /** Returns the columns of a recording without times that count its rows or tell the time. */
  private List<Integer> counters() {
    List<Integer> counters = new ArrayList<>();
    int[] free = columns.free();
    for (int i = 0;
        time == Columns.NONE && id == Columns.NONE && free.length > 1 && i < free.length;
        i++) {
      ColumnProfile profile = columns.profile(free[i]);
      if (profile.isClock()
          || (i == 0
              && profile.isAxis()
              && columns.sample.size() >= 4 * ColumnProfile.TELLING_ROWS
              && !columns.profile(free[1]).isAxis())) {
        counters.add(free[i]);
      }
    }
    return counters;
  }

  private String counterAdvice(List<Integer> counters) {
    return "As "
        + columns.describe(counters)
        + " keeps rising, it may be the time; name it with `timeColumn`, or read it as a channel with `layout=long`";
  }

  private void refuseCountersAsValues() {
    ExpectedShape shape = source.options.expectedShape();
    boolean allAreChannels = shape != null && columns.free().length == shape.channels();
    if (source.options.layout() == null && !allAreChannels && !counters().isEmpty()) {
      throw source.fault(
          "not every column looks like a channel. "
              + counterAdvice(counters())
              + (source.depth > 0
                  ? ". If this file holds labels or groups, name it with `labels` or `groups`"
                  : ""));
    }
  }

  private void checkValueColumns() {
    if (values.length == 0) {
      throw source.fault("no column is left for the values; is it a table for `layout=wide`?");
    }
    Limits.checkSeries(source, columns.sample.get(0).line, values.length, 1);
    List<Integer> listed = new ArrayList<>();
    for (int column : values) {
      listed.add(column);
    }
    if (channel != Columns.NONE && listed.size() > 1) {
      throw source.fault(
          "beside a column of channels there must be one of values, not "
              + columns.describe(listed)
              + "; leave the others out with `ignoreColumns`");
    }
    source.describe("values", columns.describe(listed));
    if (time == Columns.NONE && source.depth == 0 && listed.size() > 1) {
      source.notice(
          "the channels are "
              + columns.describe(listed)
              + "; if one is the time, name it with `timeColumn`");
    }
    List<Integer> steady = listed.size() > 1 && id != Columns.NONE ? steadyColumns() : List.of();
    if (!steady.isEmpty()) {
      source.notice(
          columns.describe(steady)
              + " is read as a channel, though it stays the same within a series;"
              + " `ignoreColumns` leaves it out");
    }
  }
}
