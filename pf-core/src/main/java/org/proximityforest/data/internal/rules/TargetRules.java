package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Source;

/**
 * Finds the numeric target of a wide table, where no option or name does. A time step that was
 * taken for it would be predicted all too well, so they ask unless a column stands out.
 */
final class TargetRules {

  /** How many times the step to a target exceeds those between the values beside it. */
  private static final double JUMP = 4;

  private TargetRules() {}

  /** Returns a column, or {@code NONE}. */
  static int find(Columns columns) {
    Planning planning = columns.planning;
    int[] free = columns.free();
    ExpectedShape shape = planning.options.expectedShape;
    if (shape != null
        && shape.minLength() == shape.maxLength()
        && free.length == shape.maxLength()) {
      return NONE;
    }
    List<Integer> text = columns.holdingText();
    List<Integer> odd = new ArrayList<>(NumberedColumns.oddOnesOut(columns));
    odd.removeAll(text);
    if (odd.size() == 1 && !ColumnNames.TIME.includes(columns.name(odd.get(0)))) {
      planning.describe(Source.GUESS, "it alone is not numbered like the values");
      return odd.get(0);
    }
    // Reading will name the first of its cells that is no number.
    if (odd.isEmpty() && text.size() == 1 && !columns.profile(text.get(0)).isUnique()) {
      return text.get(0);
    }
    if (odd.isEmpty()
        && text.isEmpty()
        && free.length >= 4
        && !columns.profile(free[0]).isCounter()) {
      int end = free.length - 1;
      boolean first = standsApart(columns, free[0], free[1], free[2]);
      if (first != standsApart(columns, free[end], free[end - 1], free[end - 2])) {
        planning.describe(
            Source.GUESS, "it is " + (first ? "first" : "last") + ", and unlike the values");
        return first ? free[0] : free[end];
      }
    }
    throw planning.fault(
        (odd.size() > 1
                ? columns.describe(odd) + " could each be the target"
                : "no one column stands out as the target")
            + "; name it with `labelColumn`"
            + (odd.size() > 1 ? ", and leave the others out with `ignoreColumns`" : "")
            + (planning.forDataset ? "" : ", or pass `noLabels` if there is none"));
  }

  /**
   * Asks if a file without names has its extra column at the other end than the training data had.
   */
  static void checkRemembered(Columns columns) {
    List<Integer> values = columns.reserved();
    if (!columns.followsEarlier()
        || columns.hasHeader()
        || columns.planning.options.labelColumn != null
        || values.size() < 3) {
      return;
    }
    int start = Collections.min(values);
    int end = Collections.max(values);
    boolean first = start > 0;
    if (first == (end < columns.width() - 1)) {
      return;
    }
    boolean swapped =
        first
            ? !standsApart(columns, start - 1, start, start + 1)
                && standsApart(columns, end, end - 1, end - 2)
            : !standsApart(columns, end + 1, end, end - 1)
                && standsApart(columns, start, start + 1, start + 2);
    if (swapped) {
      throw columns.planning.fault(
          "the training data had its extra column "
              + (first ? "first" : "last")
              + ", but here it is the "
              + (first ? "last" : "first")
              + " that is unlike the values; name the one that is no value with `labelColumn`");
    }
  }

  private static boolean standsApart(Columns columns, int edge, int next, int inner) {
    long jumps =
        columns.sample.stream()
            .filter(
                row ->
                    Math.abs(columns.parse(row, edge) - columns.parse(row, next))
                        > JUMP * Math.abs(columns.parse(row, next) - columns.parse(row, inner)))
            .count();
    return columns.profile(edge).distinct() > 1
        && columns.sample.size() >= ColumnProfile.TELLING_ROWS
        && 4 * jumps >= 3L * columns.sample.size();
  }
}
