package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.columns.ColumnProfile.TELLING_ROWS;

import java.util.List;
import java.util.Set;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.ReadFault;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.ChannelsInRow;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.text.Row;

/** Tells whether each row of a table is a series or a time step. */
final class Layouts {

  private static final int MOST_LIKELY_CHANNELS = 16;
  private static final int MOST_CHANNELS_UNASKED = 64;
  private static final Set<String> TIME_STEMS =
      Set.of("", "t", "time", "step", "timestep", "att", "day", "hour");
  static final Set<String> CHANNEL_STEMS =
      Set.of("dim", "dimension", "ch", "chan", "channel", "var", "sensor", "axis");

  private Layouts() {}

  static TableLayout choose(Columns columns, Source source) {

    refuseSeriesInColumns(columns, source);
    if (isLong(columns, source)) {
      return TableLayout.LONG;
    }
    if (TimeStepSigns.show(columns) && !fitsModelAsRows(columns, source)) {
      throw doubt(source);
    }
    return TableLayout.WIDE;
  }

  /** A first column of wavelengths, say, beside columns that are not channels. */
  private static void refuseSeriesInColumns(Columns columns, Source source) {
    int[] free = columns.free();
    if (source.depth > 0 || source.cutsRecordings() || source.options.timeColumn != null) {
      return;
    }
    for (int i = 0; i < Math.min(2, free.length - 1); i++) {
      if (ColumnNames.AXIS.includes(columns.name(free[i])) && columns.profile(free[i]).isAxis()) {
        throw source.fault(
            columns.describe(free[i])
                + " suggests a series in each column; if so, pass `layout=columns`, and otherwise `layout=wide`");
      }
    }
  }

  private static boolean fitsModelAsRows(Columns columns, Source source) {
    ExpectedShape shape = source.options.expectedShape;
    int extra = shape == null ? -1 : columns.free().length - shape.maxLength();
    return shape != null && shape.channels() == 1 && (extra == 0 || extra == 1);
  }

  private static boolean isLong(Columns columns, Source source) {
    ReadSettings options = source.options;
    if (options.timeColumn != null || options.channelColumn != null || options.maxGap > 0) {
      return true;
    }
    if (options.idColumn != null) {
      List<Integer> ids = columns.given(Role.ID);
      // Ids that never repeat belong to whole series.
      return columns.sample.size() < 2
          || columns.sample.stream().map(row -> row.joined(ids)).distinct().count()
              < columns.sample.size()
          || !columns.named(ColumnNames.TIME).isEmpty();
    }
    if (isRecording(columns, source)) {
      return true;
    }
    if (columns.hasHeader()) {
      return isLongByNames(columns, source);
    }
    if (countsStepsWithinGroups(columns)) {
      throw doubt(source);
    }
    return false;
  }

  /** Windows, a folder or a model of several channels lead one to expect a recording. */
  private static boolean isRecording(Columns columns, Source source) {
    ExpectedShape shape = source.options.expectedShape;
    int width = columns.free().length;
    if (shape != null
        && shape.channels() > 1
        && ChannelsInRow.find(columns, columns.free()).isEmpty()
        && width <= shape.channels() + MOST_LIKELY_CHANNELS) {
      return true;
    }
    boolean mayBeRows =
        width > MOST_CHANNELS_UNASKED
            || (width > 2 && fitsModelAsRows(columns, source))
            || ChannelsInRow.find(columns, columns.free()).isPresent();
    return !mayBeRows
        && (source.cutsRecordings()
            || (source.depth > 0 && (columns.sample.size() > 1 || width == 1)));
  }

  private static boolean isLongByNames(Columns columns, Source source) {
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
        throw doubt(source);
      }
      return false;
    }
    if (idsRepeat && !namedAsSteps && columns.profile(ids.get(0)).repeats()) {
      int others = columns.free().length - 1 - columns.named(ColumnNames.LABEL).size();
      if (others == 1 || CHANNEL_STEMS.contains(stem)) {
        return true;
      }
      throw doubt(source);
    }
    if (!namedAsSteps && countsStepsWithinGroups(columns)) {
      throw doubt(source);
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

  private static ReadFault doubt(Source source) {
    return source.fault(
        "its rows look like time steps, but each may be a whole series. If so, pass `layout=wide`. If not, pass `layout=long` with `idColumn`, `timeColumn` and `labelColumn` or, to cut a continuous recording into series, `windowSize`. Where blank lines end the series, pass `blankLines=split`");
  }
}
