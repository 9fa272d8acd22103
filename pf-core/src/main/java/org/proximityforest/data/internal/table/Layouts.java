package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.table.ColumnProfile.TELLING_ROWS;

import java.util.List;
import java.util.Set;
import org.proximityforest.data.internal.ReadFault;
import org.proximityforest.data.internal.ReadSettings;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Row;

/** Tells whether each row of a table is a series or a time step. */
final class Layouts {

  private static final int MOST_LIKELY_CHANNELS = 16;
  private static final Set<String> TIME_STEMS =
      Set.of("", "t", "time", "step", "timestep", "att", "day", "hour");
  private static final Set<String> CHANNEL_STEMS =
      Set.of("dim", "dimension", "ch", "chan", "channel", "var", "sensor", "axis");

  private Layouts() {}

  static boolean isLong(Columns columns, Source source) {
    ReadSettings options = source.options;
    if (options.longLayout() != null) {
      return options.longLayout();
    }
    if (options.idColumn() != null
        || options.timeColumn() != null
        || options.channelColumn() != null) {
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
    List<Integer> ids = LongParser.idCandidates(columns);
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
        "each row may be a whole series or one time step; pass `layout=wide` for the first, or"
            + " `layout=long` with `idColumn`, `timeColumn` and `labelColumn` for the second");
  }
}
