package org.proximityforest.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which column of a wide table holds the labels, where neither an option nor a name does.
 * UCR's convention, the first column, holds unless the content speaks against it. In doubt it asks.
 */
final class LabelFinder {
  /** Fewer rows than this repeat or differ by chance. */
  private static final int TELLING_ROWS = 6;

  /** So many rows, all with different labels, are not classified data. */
  private static final int MANY_ROWS = 50;

  private static final String ASK_COLUMN =
      "say which holds the labels with --label-column, and leave out other columns that are not"
          + " values with --ignore-columns";

  private final Columns columns;
  private final Source source;
  private final int[] free;
  private final Edge first;
  private final Edge last;

  /** A column at one end of the rows. */
  private record Edge(int column, ColumnProfile profile, boolean apart, boolean known) {
    /** Whether it looks like the labels of several classes. */
    boolean classifies() {
      return apart && profile.repeats() && profile.distinct() > 1;
    }
  }

  private LabelFinder(Columns columns, Source source) {
    this.columns = columns;
    this.source = source;
    free = columns.free();
    int end = free.length - 1;
    first = edge(free[0], free[1]);
    last = edge(rowEnd(columns, free[end]), free[Math.min(end, shortestRow(columns)) - 1]);
  }

  /** Returns a column, {@link ColumnProfile#ROW_END} or {@link Columns#NONE}. */
  static int find(Columns columns, Source source) {
    if (columns.free().length > 1) {
      return new LabelFinder(columns, source).find();
    }
    Shape shape = source.options.expectedShape;
    if (source.forPrediction() && shape != null && shape.maxLength() == 1) {
      return Columns.NONE;
    }
    throw source.fault(
        "its rows have only one cell, not a label and values; check --delimiter, or pass"
            + " --no-labels if each is a series of length 1");
  }

  /** Returns what stands for a column that is meant as the last. */
  static int rowEnd(Columns columns, int column) {
    if (columns.hasHeader() || column != columns.width() - 1) {
      return column;
    }
    for (Row row : columns.sample) {
      if (row.width() != columns.width()) {
        ColumnProfile ends = columns.profile(ColumnProfile.ROW_END);
        // A value in place of a label means that the label is missing, not that the row is short.
        boolean mixed = ends.hasText() && ends.hasNumbers();
        return mixed || ends.hasFractions() ? column : ColumnProfile.ROW_END;
      }
    }
    return column;
  }

  /** Returns the position of the last cell that every row has, and at least 1. */
  private static int shortestRow(Columns columns) {
    int width = columns.width();
    for (Row row : columns.sample) {
      width = Math.min(width, row.width());
    }
    return Math.max(1, width - 1);
  }

  private Edge edge(int column, int neighbour) {
    ColumnProfile profile = columns.profile(column);
    Set<String> classes = new HashSet<>(source.options.expectedClasses);
    boolean apart = profile.standsApartFrom(columns.profile(neighbour));
    return new Edge(column, profile, apart, !classes.isEmpty() && profile.holdsLabelsOf(classes));
  }

  private int find() {
    List<Integer> text = columns.holdingText();
    if (!text.isEmpty()) {
      int column = amongText(text);
      if (column != Columns.NONE) {
        return column;
      }
    }
    List<Integer> odd = NumberedColumns.oddOnesOut(columns);
    if (odd.size() > 1) {
      throw source.fault(columns.describe(odd) + " are not named like the values; " + ASK_COLUMN);
    }
    if (odd.size() == 1) {
      return checked(odd.get(0));
    }
    Shape shape = source.options.expectedShape;
    return shape == null ? byContent() : byModel(shape);
  }

  private int amongText(List<Integer> text) {
    for (Edge edge : List.of(first, last)) {
      if (edge.known && edge.profile.isText()) {
        return edge.column;
      }
    }
    if (text.size() > 1) {
      // Where most columns hold text, they are faulty values, which reading will name.
      if (2 * text.size() > free.length + 1) {
        return first.column;
      }
      throw source.fault(columns.describe(text) + " hold text; " + ASK_COLUMN);
    }
    int column = text.get(0);
    boolean atStart = column == free[0];
    boolean atEnd = column == free[free.length - 1];
    Edge other = atStart ? last : first;
    if (other.classifies() && columns.sample.size() >= TELLING_ROWS) {
      throw bothCouldBe(column, other.column);
    }
    if (atEnd) {
      return checked(rowEnd(columns, column));
    }
    boolean afterIndex =
        column == free[1] && first.profile.isUnique() && first.profile.isDiscrete();
    if (atStart || columns.hasHeader() || (afterIndex && columns.sample.size() > 1)) {
      return checked(column);
    }
    return Columns.NONE;
  }

  private int byModel(Shape shape) {
    boolean oneLength = shape.minLength() == shape.maxLength();
    if (oneLength && free.length == shape.maxLength()) {
      boolean suspect = (first.known && first.apart) || (last.known && last.apart);
      if (!suspect && !(source.forDataset && (first.known || last.known))) {
        return Columns.NONE;
      }
    }
    boolean roomForLabel = free.length == shape.maxLength() + 1;
    if (first.known != last.known) {
      Edge known = first.known ? first : last;
      if (roomForLabel
          || (known.classifies() && !(oneLength && free.length == shape.maxLength()))) {
        return known.column;
      }
    }
    if (source.forDataset || first.profile.hasText()) {
      return byContent();
    }
    if (oneLength && roomForLabel) {
      if (first.profile.isBlank()) {
        return first.column;
      }
      if (first.known || first.apart || last.apart) {
        return byContent();
      }
    }
    throw source.fault(
        "its rows have "
            + free.length
            + " cells and the model's series have "
            + (oneLength ? "" : shape.minLength() + " to ")
            + shape.maxLength()
            + " values, which leaves open whether one cell is a label; pass --no-labels if none"
            + " is, or else --label-column first or last");
  }

  private int byContent() {
    int rows = columns.sample.size();
    if (first.profile.isUnique() && first.profile.isDiscrete() && free.length > 2 && rows > 2) {
      // The first column may be a row index, with the labels beside it.
      Edge second = edge(free[1], free[2]);
      boolean telling = second.classifies() || rows >= TELLING_ROWS;
      if (second.apart && second.profile.repeats() && telling) {
        throw bothCouldBe(first.column, second.column);
      }
    }
    if (first.apart && last.classifies() && (rows >= TELLING_ROWS || first.profile.isCounter())) {
      throw bothCouldBe(first.column, last.column);
    }
    if (first.apart) {
      return checked(first.column);
    }
    if (last.apart && (last.classifies() || !first.profile.isDiscrete())) {
      return checked(last.column);
    }
    boolean scattered = rows >= 2 * TELLING_ROWS && !first.profile.repeats();
    if (first.profile.isDiscrete()
        && !scattered
        && (first.profile.repeats() || !columns.hasHeader())) {
      return first.column;
    }
    // Labels such as 0.5 and 1.5.
    if (rows >= TELLING_ROWS
        && first.profile.hasFractions()
        && first.profile.distinct() > 1
        && 3 * first.profile.distinct() <= rows
        && columns.profile(free[1]).distinct() > 2 * first.profile.distinct()) {
      return first.column;
    }
    throw source.fault(
        "neither the first nor the last column looks like class labels; name the column with"
            + " --label-column"
            + (source.forDataset ? "" : ", or pass --no-labels if there is none"));
  }

  /** Refuses a column that names rows, or measures something, where classes were expected. */
  private int checked(int column) {
    ColumnProfile profile = columns.profile(column);
    boolean identifies = profile.isUnique() && columns.sample.size() >= MANY_ROWS;
    if (profile.measures() || (identifies && !source.forPrediction())) {
      throw source.fault(
          columns.describe(column)
              + " is set apart from the values, but differs from row to row"
              + " too much for class labels; name the label's column with --label-column, or leave"
              + " this one out with --ignore-columns");
    }
    return column;
  }

  private DataException bothCouldBe(int one, int other) {
    return source.fault(
        "both "
            + columns.describe(one)
            + " and "
            + columns.describe(other)
            + " could be labels or a row index; "
            + ASK_COLUMN);
  }
}
