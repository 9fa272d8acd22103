package org.proximityforest.data.internal.rules;

import java.util.List;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;

/**
 * What the {@linkplain LabelRule rules for labels} see of a table, and the doubts that they share.
 */
final class LabelEvidence {
  /** So many rows, all with different labels, are not classified data. */
  private static final int MANY_ROWS = 50;

  private static final int FEW_ROWS = ColumnProfile.TELLING_ROWS;

  final Columns columns;
  final int[] free;
  final int rows;
  final LabelCandidate first;
  final LabelCandidate last;
  final List<Integer> text;
  private final Planning planning;

  LabelEvidence(Columns columns) {
    this.columns = columns;
    planning = columns.planning;
    free = columns.free();
    rows = columns.sample.size();
    first = LabelCandidate.of(free[0], free[1], columns, planning);
    last = LabelCandidate.last(columns, planning);
    text = columns.holdingText();
  }

  boolean namesEachRow(int column) {
    return column == first.column()
        && planning.options.expectedShape == null
        && rows >= 2 * FEW_ROWS
        && 10 * first.profile().distinct() >= 9 * rows;
  }

  /** The first column may be a row index or a subject's number, with the labels beside it. */
  void checkSecondColumn() {
    if (free.length < 3 || rows < 3 || !first.profile().isDiscrete()) {
      return;
    }
    LabelCandidate second = LabelCandidate.of(free[1], free[2], columns, planning);
    boolean suspect =
        first.profile().isUnique()
            ? second.classifies()
                || (second.apart() && second.profile().repeats() && rows >= FEW_ROWS)
            : second.classifies()
                && rows >= 2 * FEW_ROWS
                && columns.profile(free[2]).hasFractions();
    if (suspect) {
      throw bothCouldBe(first.column(), second.column());
    }
  }

  /** Takes the first column, but not in silence if the last would do as well. */
  int firstRatherThanLast(boolean lastWouldDo) {
    ColumnProfile ends = last.profile();
    // Series that are scaled to start at their peak all have the same first value.
    if (rows >= FEW_ROWS
        && !first.known()
        && first.profile().distinct() == 1
        && ends.isDiscrete()
        && ends.repeats()
        && ends.distinct() > 1) {
      throw bothCouldBe(first.column(), last.column());
    }
    if (lastWouldDo && rows >= FEW_ROWS) {
      if (ends.distinct() > 1 && ends.distinct() < first.profile().distinct()) {
        throw bothCouldBe(first.column(), last.column());
      }
      planning.notice(
          "the labels are taken from the first column; if they are last, pass `labelColumn=last`");
    }
    return checked(first.column());
  }

  /** Refuses a column that names rows, or measures something, where classes were expected. */
  int checked(int column) {
    ColumnProfile profile = columns.profile(column);
    boolean identifies = profile.isUnique() && rows >= MANY_ROWS;
    if (profile.measures() || (identifies && !planning.forPrediction())) {
      throw planning.fault(
          columns.describe(column)
              + " is set apart from the values, but differs from row to row too much for class labels; name the label's column with `labelColumn`, or leave this one out with `ignoreColumns`. If each series is a column, pass `layout=columns`; to predict a number, `regression`");
    }
    return column;
  }

  ReadFault bothCouldBe(int one, int other) {
    return ask(
        "both "
            + columns.describe(one)
            + " and "
            + columns.describe(other)
            + " could be labels or a row index");
  }

  ReadFault ask(String doubt) {
    return planning.fault(
        doubt
            + "; say which holds the labels with `labelColumn`, and leave out other columns that are not values with `ignoreColumns`");
  }
}
