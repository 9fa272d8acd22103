package org.proximityforest.data.internal.rules;

import java.util.HashSet;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.text.Row;

/**
 * A column at or near one end of a wide table's rows, which may hold the labels.
 *
 * @param apart whether it is discrete where the time step beside it is not
 * @param known whether it holds classes of the model that the file is read for
 */
record LabelCandidate(int column, ColumnProfile profile, boolean apart, boolean known) {
  static LabelCandidate of(int column, int neighbour, Columns columns, Planning planning) {
    ColumnProfile profile = columns.profile(column);
    return new LabelCandidate(
        column,
        profile,
        profile.standsApartFrom(columns.profile(neighbour)),
        !planning.options.expectedClasses.isEmpty()
            && profile.holdsLabelsOf(new HashSet<>(planning.options.expectedClasses)));
  }

  /** Returns the last free column, compared with the last before it that every row has. */
  static LabelCandidate last(Columns columns, Planning planning) {
    int[] free = columns.free();
    int shortest = free.length;
    for (Row row : columns.sample) {
      shortest = Math.min(shortest, row.width());
    }
    int column = rowEnd(columns, free[free.length - 1]);
    return of(column, free[Math.max(0, shortest - 2)], columns, planning);
  }

  /** Returns the column itself or, if it ends rows of different lengths, what stands for that. */
  static int rowEnd(Columns columns, int column) {
    if (columns.hasHeader() || column != columns.width() - 1) {
      return column;
    }
    for (Row row : columns.sample) {
      if (row.width() != columns.width()) {
        ColumnProfile ends = columns.profile(ColumnPlan.ROW_END);
        // A value in place of a label means that the label is missing, not that the row is short.
        boolean mixed = ends.hasText() && ends.hasNumbers();
        return mixed || ends.hasFractions() ? column : ColumnPlan.ROW_END;
      }
    }
    return column;
  }

  /** Returns whether it looks like the labels of several classes. */
  boolean classifies() {
    return apart && profile.repeats() && profile.distinct() > 1;
  }
}
