package org.proximityforest.data.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.text.Row;

/**
 * Which columns of a long table stay the same for long, as labels and names do and measurements do
 * not.
 */
final class Runs {
  /** A recording's label stays the same for at least so many rows, on average. */
  private static final int SHORTEST_RUN = 3;

  private static final int LONG_RUN = 50;

  private Runs() {}

  static boolean inRuns(Columns columns, int column) {
    List<Row> rows = columns.sample;
    int runs = 1;
    for (int i = 1; i < rows.size(); i++) {
      runs += rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)) ? 0 : 1;
    }
    ColumnProfile profile = columns.profile(column);
    // Whole numbers from a coarse sensor also repeat, but not for as long.
    int shortest =
        profile.isText()
            ? SHORTEST_RUN
            : Math.max(SHORTEST_RUN, Math.min(rows.size() / 4, LONG_RUN));
    return profile.isDiscrete() && runs * shortest <= rows.size();
  }

  /** Returns whether a column stays the same within each series. */
  static boolean isSteady(Columns columns, int column) {
    Map<String, String> byId = new HashMap<>();
    for (Row row : columns.sample) {
      String earlier = byId.putIfAbsent(row.joined(columns.of(Role.ID)), row.cell(column));
      if (earlier != null && !earlier.equals(row.cell(column))) {
        return false;
      }
    }
    return byId.size() < columns.sample.size() && columns.profile(column).isDiscrete();
  }
}
