package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/** Plans a table with one time step in each row. Any role but that of the values may be absent. */
final class LongPlanner {
  /** Blank lines with fewer rows between them are only spacing. */
  private static final int SHORTEST_BLOCK = 3;

  private final Columns columns;
  private final Planning planning;

  LongPlanner(Columns columns) {
    this.columns = columns;
    planning = columns.planning;
  }

  /** Takes the plan of an earlier file with the same values, if there is one. */
  ColumnPlan plan(@Nullable ColumnPlan earlier) {
    int label = columns.assign(Role.LABEL, SideColumns.knownLabel(columns));
    columns.assign(Role.TIME, columns.find(Role.TIME));
    int channel = columns.find(Role.CHANNEL);
    if (channel != NONE) {
      columns.assign(Role.CHANNEL, channel);
    }
    List<Integer> ids = SeriesIds.find(columns);
    SideColumns.assignIdsAndGroup(columns, ids.isEmpty() ? List.of(NONE) : ids);
    refuseTemperatureAsTime();
    SideColumns.setAsideIdentifiers(columns, true, false);
    leaveOutPeople();
    if (label == NONE) {
      columns.assign(Role.LABEL, guessLabel());
    }
    int[] values = SideColumns.settleValues(columns, this::findValues);
    checkValues(values);
    checkBlankLines();
    return columns.plan(
        TableLayout.LONG,
        values,
        1,
        earlier != null ? earlier.channelNames() : ChannelNames.ifDistinct(columns.names(values)));
  }

  private void refuseTemperatureAsTime() {
    int time = columns.one(Role.TIME);
    if (time == NONE
        || planning.options.timeColumn != null
        || !columns.name(time).equals("T")
        || columns.one(Role.CHANNEL) != NONE
        || columns.followsEarlier()) {
      return;
    }
    Map<String, Double> latest = new HashMap<>();
    for (Row row : columns.sample) {
      Double before = latest.put(row.joined(columns.of(Role.ID)), columns.parse(row, time));
      if (before != null && columns.parse(row, time) < before) {
        throw planning.fault(
            row.line,
            columns.describe(time)
                + " falls here, so it may not be the time; if it is, name it with `timeColumn`, and if it is a channel, name the channels with `valueColumns`");
      }
    }
  }

  /** A model that was trained with such a column as a channel still gets it. */
  private void leaveOutPeople() {
    List<Integer> people = columns.named(ColumnNames.GROUP);
    people.removeIf(column -> !Runs.inRuns(columns, column) && !Runs.isSteady(columns, column));
    if (!allAreChannels() && people.size() < columns.free().length) {
      columns.leaveOut(
          people,
          " for naming a person or a group, whose series `groupColumn` would keep in one fold");
    }
  }

  private boolean allAreChannels() {
    ExpectedShape shape = planning.options.expectedShape;
    return shape != null
        && columns.one(Role.CHANNEL) == NONE
        && columns.free().length == shape.channels();
  }

  /**
   * Only a column that stays the same within each series, or for long stretches, can be its label.
   */
  private int guessLabel() {
    boolean inSubfolder =
        planning.labelling() == Membership.Labelling.SUBFOLDER
            || planning.labelling() == Membership.Labelling.PERSON;
    boolean rivalsSubfolder =
        inSubfolder
            && !planning.options.unlabelled
            && planning.options.labelsFile == null
            && planning.options.expectedShape == null;
    if (!(planning.seeksLabels() || rivalsSubfolder)
        || (allAreChannels() && planning.forPrediction())
        || columns.followsEarlier()
        || columns.table.isArray()
        || columns.table.declaresTypes()) {
      return NONE;
    }
    List<Integer> text = columns.holdingText();
    List<Integer> likely = new ArrayList<>(columns.freeList());
    likely.removeIf(column -> !mayBeLabel(column, text.contains(column)));
    text.retainAll(likely);
    if (text.size() == 1 && !inSubfolder) {
      planning.describe(Source.GUESS, "it holds text that seldom changes");
      return text.get(0);
    }
    if (likely.isEmpty()) {
      return NONE;
    }
    throw planning.fault(
        columns.describe(likely)
            + " may hold the labels; name their column with `labelColumn`, or "
            + (inSubfolder
                ? "take them from the subfolders with `files={label}/**`"
                : "pass `noLabels`")
            + new Clocks(columns).furtherAdvice()
            + (!columns.of(Role.ID).isEmpty() || planning.options.cutsWindows()
                ? ""
                : ". If the label changes along the recording, cut it into series with `windowSize`"));
  }

  /** Beside subfolders that may well be classes, only a label that changes is cause to ask. */
  private boolean mayBeLabel(int column, boolean isText) {
    boolean changes =
        (columns.of(Role.ID).isEmpty() || planning.options.cutsWindows() || isText)
            && Runs.inRuns(columns, column);
    if (planning.labelling() == Membership.Labelling.SUBFOLDER) {
      return changes && columns.profile(column).distinct() > 1;
    }
    return changes || Runs.isSteady(columns, column);
  }

  private int[] findValues() {
    new Clocks(columns).settleDates();
    List<Integer> text = columns.holdingText();
    if (text.size() < columns.free().length) {
      columns.leaveOut(text, " for holding text");
    }
    new Clocks(columns).settle();
    int[] values = NumberedColumns.inOrder(columns, planning);
    if (values.length == 0) {
      throw planning.fault("no column is left for the values; is it a table for `layout=wide`?");
    }
    if (values.length > 1 && columns.one(Role.CHANNEL) == NONE) {
      noteDoubtfulChannels(values);
    }
    return values;
  }

  private void noteDoubtfulChannels(int[] values) {
    if (columns.one(Role.TIME) == NONE && planning.depth == 0 && !columns.table.isArray()) {
      planning.noticeIfNew(
          Remark.COLUMNS,
          0,
          "the channels are "
              + columns.describe(Ints.asList(values))
              + "; if one is the time, name it with `timeColumn`");
    }
    List<Integer> steady =
        Arrays.stream(values)
            .filter(column -> !columns.of(Role.ID).isEmpty() && Runs.isSteady(columns, column))
            .boxed()
            .toList();
    if (!steady.isEmpty()) {
      planning.noticeIfNew(
          Remark.COLUMNS,
          0,
          columns.describe(steady)
              + " is read as a channel, though it stays the same within a series; `ignoreColumns` leaves it out");
    }
  }

  private void checkValues(int[] values) {
    Limits.checkSeries(planning, columns.sample.get(0).line, values.length, 1);
    if (columns.one(Role.CHANNEL) != NONE && values.length > 1) {
      throw planning.fault(
          "beside a column of channels there must be one of values, not "
              + columns.describe(Ints.asList(values))
              + "; leave the others out with `ignoreColumns` or, if each row is a whole channel, pass `layout=wide`");
    }
  }

  private void checkBlankLines() {
    List<Row> below =
        columns.sample.subList(1, columns.sample.size()).stream()
            .filter(row -> row.afterBlank)
            .toList();
    boolean said =
        planning.options.splitsAtBlankLines != null
            || planning.options.remembered.splitsAtBlankLines() != null;
    if (said
        || below.isEmpty()
        || SHORTEST_BLOCK * (below.size() + 1) > columns.sample.size()
        || !columns.of(Role.ID).isEmpty()
        || columns.one(Role.CHANNEL) != NONE
        || timeRunsOn()) {
      return;
    }
    String advice = "if each ends a series, pass `blankLines=split`";
    if (below.size() > 1 && planning.options.expectedShape == null) {
      throw planning.fault(
          below.get(0).line,
          "blank lines divide its rows; " + advice + ", and otherwise `blankLines=skip`");
    }
    planning.notice(below.get(0).line, "the recording is read across blank lines; " + advice);
  }

  /** Returns whether the time passes each blank line as it passes the rows around it. */
  private boolean timeRunsOn() {
    int time = columns.one(Role.TIME);
    List<Row> rows = columns.sample;
    for (int i = 2; time != NONE && i < rows.size(); i++) {
      double before = columns.parse(rows.get(i - 1), time);
      double step = columns.parse(rows.get(i), time) - before;
      if (rows.get(i).afterBlank
          && !(step > 0 && step <= 2 * (before - columns.parse(rows.get(i - 2), time)))) {
        return false;
      }
    }
    return time != NONE;
  }
}
