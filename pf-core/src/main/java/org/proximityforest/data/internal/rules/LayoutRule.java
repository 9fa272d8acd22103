package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.columns.ColumnProfile.TELLING_ROWS;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ChannelsInRow;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.text.Row;

/**
 * The rules that tell what a row of a table is, where no option says. The first that applies
 * decides, and a rule that is in doubt asks.
 */
enum LayoutRule {
  /** A first column of wavelengths, say, stands beside columns that are not channels. */
  AXIS_COLUMN,
  /** An option names a column of channels, and numbered steps stand beside it. */
  CHANNEL_IN_EACH_ROW,
  /** An option names times, channels or gaps. */
  OPTION_OF_STEPS,
  /** An option names ids, which repeat. */
  REPEATED_IDS,
  /** Windows, a folder or a model of several channels lead one to expect a recording. */
  RECORDING_EXPECTED,
  /** The header has names such as time and id. */
  NAMES,
  /** The values run on from row to row, or the columns are named as sensors are. */
  SIGNS_OF_STEPS;

  private static final int MOST_LIKELY_CHANNELS = 16;
  private static final int MOST_CHANNELS_UNASKED = 64;
  private static final Set<String> TIME_STEMS =
      Set.of("", "t", "time", "step", "timestep", "att", "day", "hour");
  static final Set<String> CHANNEL_STEMS =
      Set.of("dim", "dimension", "ch", "chan", "channel", "var", "sensor", "axis");

  static TableLayout choose(Columns columns) {
    for (LayoutRule rule : values()) {
      TableLayout layout = rule.apply(columns, columns.planning);
      if (layout != null) {
        return layout;
      }
    }
    return TableLayout.WIDE;
  }

  /** Returns null where it does not apply. */
  private @Nullable TableLayout apply(Columns columns, Planning planning) {
    ReadSettings options = planning.options;
    boolean applies =
        switch (this) {
          case AXIS_COLUMN -> askIfAxis(columns, planning);
          case CHANNEL_IN_EACH_ROW ->
              options.channelColumn != null
                  && options.timeColumn == null
                  && options.valueColumns.isEmpty()
                  && columns.named(ColumnNames.TIME).isEmpty()
                  && !NumberedColumns.names(columns).isEmpty();
          case OPTION_OF_STEPS ->
              options.timeColumn != null || options.channelColumn != null || options.maxGap > 0;
          case REPEATED_IDS -> options.idColumn != null && idsRepeat(columns);
          case RECORDING_EXPECTED -> options.idColumn == null && isRecording(columns, planning);
          case NAMES ->
              options.idColumn == null && columns.hasHeader() && isLongByNames(columns, planning);
          case SIGNS_OF_STEPS -> askIfSteps(columns, planning);
        };
    return !applies ? null : this == CHANNEL_IN_EACH_ROW ? TableLayout.WIDE : TableLayout.LONG;
  }

  private static boolean askIfAxis(Columns columns, Planning planning) {
    int[] free = columns.free();
    boolean expectsSteps =
        planning.depth > 0 || planning.cutsRecordings() || planning.options.timeColumn != null;
    for (int i = 0; !expectsSteps && i < Math.min(2, free.length - 1); i++) {
      if (ColumnNames.AXIS.includes(columns.name(free[i])) && columns.profile(free[i]).isAxis()) {
        throw planning.fault(
            columns.describe(free[i])
                + " suggests a series in each column; if so, pass `layout=columns`, and otherwise `layout=wide`");
      }
    }
    return false;
  }

  private static boolean askIfSteps(Columns columns, Planning planning) {
    boolean counts =
        planning.options.idColumn == null
            && !columns.hasHeader()
            && countsStepsWithinGroups(columns);
    if (counts || (TimeStepSigns.show(columns) && !fitsModelAsRows(columns, planning))) {
      throw doubt(planning);
    }
    return false;
  }

  /** Ids that never repeat belong to whole series. */
  private static boolean idsRepeat(Columns columns) {
    return columns.sample.size() < 2
        || columns.distinct(columns.given(Role.ID)) < columns.sample.size()
        || !columns.named(ColumnNames.TIME).isEmpty();
  }

  private static boolean fitsModelAsRows(Columns columns, Planning planning) {
    ExpectedShape shape = planning.options.expectedShape;
    int extra = shape == null ? -1 : columns.free().length - shape.maxLength();
    return shape != null && shape.channels() == 1 && (extra == 0 || extra == 1);
  }

  private static boolean isRecording(Columns columns, Planning planning) {
    ExpectedShape shape = planning.options.expectedShape;
    int width = columns.free().length;
    if (shape != null
        && shape.channels() > 1
        && ChannelsInRow.find(columns, columns.free()).isEmpty()
        && width <= shape.channels() + MOST_LIKELY_CHANNELS) {
      return true;
    }
    boolean mayBeRows =
        width > MOST_CHANNELS_UNASKED
            || (width > 2 && fitsModelAsRows(columns, planning))
            || ChannelsInRow.find(columns, columns.free()).isPresent();
    return !mayBeRows
        && (planning.cutsRecordings()
            || (planning.depth > 0 && (columns.sample.size() > 1 || width == 1)));
  }

  private static boolean isLongByNames(Columns columns, Planning planning) {
    List<String> numbered = NumberedColumns.names(columns);
    String stem =
        numbered.isEmpty()
            ? "?"
            : ColumnNames.simplify(NumberedColumns.stem(numbered.get(numbered.size() - 1)));
    if (TIME_STEMS.contains(stem) && numbered.size() > MOST_LIKELY_CHANNELS) {
      return false;
    }
    boolean manySteps = numbered.size() > MOST_LIKELY_CHANNELS && !CHANNEL_STEMS.contains(stem);
    boolean namedAsSteps = manySteps || (TIME_STEMS.contains(stem) && !stem.isEmpty());
    List<Integer> ids = SeriesIds.candidates(columns);
    boolean idsRepeat = !ids.isEmpty() && !columns.profile(ids.get(0)).isUnique();
    if (!columns.named(ColumnNames.TIME).isEmpty()) {
      if (numbered.isEmpty() || CHANNEL_STEMS.contains(stem) || (idsRepeat && !namedAsSteps)) {
        return true;
      }
      if (idsRepeat) {
        throw doubt(planning);
      }
      return false;
    }
    if (idsRepeat && !namedAsSteps && columns.profile(ids.get(0)).repeats()) {
      int others = columns.free().length - 1 - columns.named(ColumnNames.LABEL).size();
      if (others == 1 || CHANNEL_STEMS.contains(stem)) {
        return true;
      }
      throw doubt(planning);
    }
    if (!namedAsSteps && countsStepsWithinGroups(columns)) {
      throw doubt(planning);
    }
    return false;
  }

  /** Looks for a column that counts up while the first stays the same, and then starts again. */
  private static boolean countsStepsWithinGroups(Columns columns) {
    List<Row> rows = columns.sample;
    if (rows.size() < TELLING_ROWS || columns.width() < 3) {
      return false;
    }
    for (int time = 1; time < Math.min(columns.width() - 1, 3); time++) {
      double start = columns.parse(rows.get(0), time);
      double step = columns.parse(rows.get(1), time) - start;
      boolean counts = step > 0;
      int restarts = 0;
      for (int i = 1; counts && i < rows.size(); i++) {
        double now = columns.parse(rows.get(i), time);
        double before = columns.parse(rows.get(i - 1), time);
        boolean sameGroup = rows.get(i).cell(0).equals(rows.get(i - 1).cell(0));
        restarts += now == start ? 1 : 0;
        counts = now == start || (sameGroup && Math.abs(now - before - step) <= step * 1e-6);
      }
      if (counts && (restarts > 0 || rows.size() > MOST_LIKELY_CHANNELS)) {
        return true;
      }
    }
    return false;
  }

  private static ReadFault doubt(Planning planning) {
    return planning.fault(
        "its rows look like time steps, but each may be a whole series. If so, pass `layout=wide`. If not, pass `layout=long` with `idColumn`, `timeColumn` and `labelColumn` or, to cut a continuous recording into series, `windowSize`. Where blank lines end the series, pass `blankLines=split`");
  }
}
