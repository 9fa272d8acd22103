package org.proximityforest.data.internal.table;

import static org.proximityforest.data.internal.table.ColumnProfile.TELLING_ROWS;

import java.util.List;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.ReadFault;
import org.proximityforest.data.internal.Source;

/**
 * Tells which column of a wide table holds the labels, where neither an option nor a name does.
 * UCR's convention, the first column, holds unless the content speaks against it. In doubt it asks.
 */
final class LabelFinder {

  /** So many rows, all with different labels, are not classified data. */
  private static final int MANY_ROWS = 50;

  private static final String ASK_COLUMN =
      "say which holds the labels with `labelColumn`, and leave out other columns that are not"
          + " values with `ignoreColumns`";

  private final Columns columns;
  private final Source source;
  private final int[] free;
  private final int rows;
  private final LabelCandidate first;
  private final LabelCandidate last;

  private LabelFinder(Columns columns, Source source) {
    this.columns = columns;
    this.source = source;
    free = columns.free();
    rows = columns.sample.size();
    first = LabelCandidate.of(free[0], free[1], columns, source);
    last = LabelCandidate.last(columns, source);
  }

  /** Returns a column, {@link ColumnProfile#ROW_END} or {@link Columns#NONE}. */
  static int find(Columns columns, Source source) {
    if (columns.free().length > 1) {
      return new LabelFinder(columns, source).find();
    }
    ExpectedShape shape = source.options.expectedShape();
    if (source.forPrediction() && shape != null && shape.maxLength() == 1) {
      return Columns.NONE;
    }
    throw source.fault(
        "its rows have only one cell, not a label and values; check `delimiter`, or pass"
            + " `noLabels` if each is a series of length 1");
  }

  private int find() {
    List<Integer> text = columns.holdingText();
    if (!text.isEmpty()) {
      int column = amongText(text);
      if (namesEachRow(column)) {
        source.notice(
            columns.describe(column)
                + " differs in nearly every row, so it is taken for ids; if it holds labels, pass `labelColumn`");
        columns.identifyBy(columns.assign("id", column));
        return Columns.NONE;
      }
      if (column != Columns.NONE) {
        return column;
      }
    }
    List<Integer> odd = NumberedColumns.oddOnesOut(columns);
    if (odd.size() > 1) {
      throw source.fault(columns.describe(odd) + " are not named like the values; " + ASK_COLUMN);
    }
    if (odd.size() == 1 && ColumnNames.TIME.includes(columns.name(odd.get(0)))) {
      throw source.fault(
          columns.describe(odd)
              + " suggests a series in each column; if so, pass `layout=columns`. Otherwise leave the column out with `ignoreColumns`");
    }
    if (odd.size() == 1) {
      return checked(odd.get(0));
    }
    ExpectedShape shape = source.options.expectedShape();
    return shape == null ? byContent() : byModel(shape);
  }

  private int amongText(List<Integer> text) {
    for (LabelCandidate edge : List.of(first, last)) {
      if (edge.known() && edge.profile().isText()) {
        return edge.column();
      }
    }
    if (text.size() > 1) {
      // Where most columns hold text, they are faulty values, which reading will name.
      if (2 * text.size() > free.length + 1) {
        return first.column();
      }
      throw source.fault(columns.describe(text) + " hold text; " + ASK_COLUMN);
    }
    int column = text.get(0);
    boolean atStart = column == free[0];
    boolean atEnd = column == free[free.length - 1];
    LabelCandidate other = atStart ? last : first;
    if (other.classifies() && rows >= TELLING_ROWS) {
      throw bothCouldBe(column, other.column());
    }
    if (atEnd || (atStart && first.profile().isUnique())) {
      checkSecondColumn();
    }

    if (atEnd) {
      return checked(LabelCandidate.rowEnd(columns, column));
    }
    boolean afterIndex =
        column == free[1] && first.profile().isUnique() && first.profile().isDiscrete();
    if (atStart && namesEachRow(column)) {
      return column;
    }
    if (atStart || columns.hasHeader() || (afterIndex && rows > 1)) {
      return checked(column);
    }
    return Columns.NONE;
  }

  private boolean namesEachRow(int column) {
    return column == first.column()
        && source.options.expectedShape() == null
        && rows >= 2 * TELLING_ROWS
        && 10 * first.profile().distinct() >= 9 * rows;
  }

  private int byModel(ExpectedShape shape) {
    boolean oneLength = shape.minLength() == shape.maxLength();
    boolean roomForLabel = free.length == shape.maxLength() + 1;
    LabelCandidate likelier = first.known() ? first : last;
    if (oneLength && free.length == shape.maxLength()) {
      if (source.forDataset && likelier.known() && likelier.classifies()) {
        return likelier.column();
      }
      if (source.forDataset
          || !((first.known() && first.apart()) || (last.known() && last.apart()))) {
        return Columns.NONE;
      }
    } else if (first.known() != last.known() && (roomForLabel || likelier.classifies())) {
      return likelier.column();
    }
    if (source.forDataset || first.profile().hasText()) {
      return byContent();
    }
    if (oneLength && roomForLabel) {
      if (first.profile().isBlank()) {
        return first.column();
      }
      if (first.known() || first.apart() || last.apart()) {
        return byContent();
      }
    }
    throw source.fault(
        "its rows have "
            + free.length
            + " cells and the model's series have "
            + (oneLength ? "" : shape.minLength() + " to ")
            + shape.maxLength()
            + " values, which leaves open whether one cell is a label; pass `noLabels` if none"
            + " is, or else `labelColumn` first or last");
  }

  private int byContent() {
    checkSecondColumn();
    if (first.apart()
        && last.classifies()
        && (rows >= TELLING_ROWS || first.profile().isCounter())) {
      throw bothCouldBe(first.column(), last.column());
    }
    if (first.apart()) {
      return byConvention(last.apart() && first.profile().distinct() == 1);
    }
    if (last.apart() && (last.classifies() || !first.profile().isDiscrete())) {
      return checked(last.column());
    }
    boolean excused = rows < 2 * TELLING_ROWS && !columns.hasHeader();
    if (first.profile().isDiscrete() && (first.profile().repeats() || excused)) {
      return byConvention(last.profile().isDiscrete() && last.profile().repeats());
    }
    if (holdsFractionalLabels(first.profile())) {
      return first.column();
    }
    throw source.fault(
        "neither the first nor the last column looks like class labels; name the column with"
            + " `labelColumn`"
            + (source.forDataset ? "" : ", or pass `noLabels` if there is none"));
  }

  /** The first column may be a row index or a subject's number, with the labels beside it. */
  private void checkSecondColumn() {
    if (free.length < 3 || rows < 3 || !first.profile().isDiscrete()) {
      return;
    }
    LabelCandidate second = LabelCandidate.of(free[1], free[2], columns, source);
    boolean suspect =
        first.profile().isUnique()
            ? second.classifies()
                || (second.apart() && second.profile().repeats() && rows >= TELLING_ROWS)
            : second.classifies()
                && rows >= 2 * TELLING_ROWS
                && columns.profile(free[2]).hasFractions();
    if (suspect) {
      throw bothCouldBe(first.column(), second.column());
    }
  }

  /** Takes the first column, but not in silence if the last would do as well. */
  private int byConvention(boolean lastWouldDo) {
    ColumnProfile ends = last.profile();
    // Series that are scaled to start at their peak all have the same first value.
    if (rows >= TELLING_ROWS
        && !first.known()
        && first.profile().distinct() == 1
        && ends.isDiscrete()
        && ends.repeats()
        && ends.distinct() > 1) {
      throw bothCouldBe(first.column(), last.column());
    }
    if (lastWouldDo && rows >= TELLING_ROWS) {
      if (last.profile().distinct() > 1 && last.profile().distinct() < first.profile().distinct()) {
        throw bothCouldBe(first.column(), last.column());
      }
      source.notice(
          "the labels are taken from the first column; if they are last, pass `labelColumn=last`");
    }
    return checked(first.column());
  }

  /** Labels such as 0.5 and 1.5 repeat far more than the values beside them. */
  private boolean holdsFractionalLabels(ColumnProfile profile) {
    return profile.hasFractions()
        && profile.distinct() > 1
        && 3 * profile.distinct() <= rows
        && columns.profile(free[1]).distinct() > 2 * profile.distinct();
  }

  /** Refuses a column that names rows, or measures something, where classes were expected. */
  private int checked(int column) {
    ColumnProfile profile = columns.profile(column);
    boolean identifies = profile.isUnique() && rows >= MANY_ROWS;
    if (profile.measures() || (identifies && !source.forPrediction())) {
      throw source.fault(
          columns.describe(column)
              + " is set apart from the values, but differs from row to row"
              + " too much for class labels; name the label's column with `labelColumn`, or leave"
              + " this one out with `ignoreColumns`. If each series is a column, pass `layout=columns`");
    }
    return column;
  }

  private ReadFault bothCouldBe(int one, int other) {
    return source.fault(
        "both "
            + columns.describe(one)
            + " and "
            + columns.describe(other)
            + " could be labels or a row index; "
            + ASK_COLUMN);
  }
}
