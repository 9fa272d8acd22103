package org.proximityforest.data.internal.rules;

import java.util.List;
import org.proximityforest.data.internal.columns.ChannelsInRow;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.text.Row;

/** What shows that the rows of a narrow table, which nothing else marks, are time steps. */
final class TimeStepSigns {
  private static final int MOST_COLUMNS = 32;

  /** Fewer rows than this resemble their neighbours by chance. */
  private static final int TELLING_ROWS = 100;

  /** Rows this far apart are still mostly of one class, even where the file is sorted by it. */
  private static final int LAG = 10;

  private TimeStepSigns() {}

  static boolean show(Columns columns) {
    int[] free = columns.free();
    if (free.length > MOST_COLUMNS || ChannelsInRow.find(columns, free).isPresent()) {
      return false;
    }
    int measured = 0;
    int sensors = 0;
    int smooth = 0;
    for (int column : free) {
      ColumnProfile profile = columns.profile(column);
      if (profile.isClock()) {
        return true;
      }
      if (!profile.isText() && !ColumnNames.LABEL.includes(columns.name(column))) {
        measured++;
        sensors += ColumnNames.suggestsSensor(columns.name(column)) ? 1 : 0;
        smooth += !profile.isAxis() && followsItself(columns, column) ? 1 : 0;
      }
    }
    return (sensors > 1 && 2 * sensors > measured && !isOneNumberedRun(columns))
        || (smooth > 1 && 2 * smooth > measured);
  }

  /** Names such as x1, x2, x3 number the steps of one channel. */
  private static boolean isOneNumberedRun(Columns columns) {
    List<String> names = NumberedColumns.names(columns);
    String stem = names.isEmpty() ? "" : ColumnNames.simplify(NumberedColumns.stem(names.get(0)));
    return !names.isEmpty()
        && !LayoutRule.CHANNEL_STEMS.contains(stem)
        && names.stream()
            .allMatch(name -> ColumnNames.simplify(NumberedColumns.stem(name)).equals(stem));
  }

  /** Returns whether a column changes far less from one row to the next than over several. */
  private static boolean followsItself(Columns columns, int column) {
    List<Row> rows = columns.sample;
    if (rows.size() < TELLING_ROWS || columns.profile(column).distinct() < LAG) {
      return false;
    }
    double near = 0;
    double far = 0;
    for (int i = LAG; i < rows.size(); i++) {
      double value = columns.parse(rows.get(i), column);
      double toNear = Math.abs(value - columns.parse(rows.get(i - 1), column));
      double toFar = Math.abs(value - columns.parse(rows.get(i - LAG), column));
      if (Double.isFinite(toNear + toFar)) {
        near += toNear;
        far += toFar;
      }
    }
    return 2 * near < far;
  }
}
