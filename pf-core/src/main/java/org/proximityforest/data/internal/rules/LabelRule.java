package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.util.List;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;

/**
 * The rules that find the labels of a wide table, where no option or name does. The first that
 * applies decides, and the user is shown its reason. A rule that is in doubt asks.
 */
enum LabelRule {
  KNOWN_TEXT("it holds the model's classes"),
  TEXT("it holds text"),
  ODD_NAME("it alone is not numbered like the values"),
  MODEL("that fits the model's length and classes"),
  FIRST_STANDS_APART("it is first, as in the UCR archive, and unlike the values"),
  LAST_STANDS_APART("it is last, and unlike the values"),
  FIRST_BY_CONVENTION("it is first, as in the UCR archive"),
  FIRST_REPEATS("it is first, and repeats far more than the values");

  /**
   * What a rule gives where it does not apply. {@code NONE} would mean that there are no labels.
   */
  private static final int PASS = Integer.MIN_VALUE;

  private final String reason;

  LabelRule(String reason) {
    this.reason = reason;
  }

  /** Returns a column, {@link ColumnPlan#ROW_END} or {@code NONE}. */
  static int find(Columns columns) {
    Planning planning = columns.planning;
    if (columns.free().length <= 1) {
      ExpectedShape shape = planning.options.expectedShape;
      if (planning.forPrediction() && shape != null && shape.maxLength() == 1) {
        return NONE;
      }
      throw planning.fault(
          "its rows have only one cell, not a label and values; check `delimiter`, or pass `noLabels` if each is a series of length 1");
    }
    LabelEvidence evidence = new LabelEvidence(columns);
    for (LabelRule rule : values()) {
      int column = rule.apply(evidence);
      if (column != PASS) {
        if (column != NONE) {
          planning.describe(Source.GUESS, rule.reason);
        }
        return column;
      }
    }
    throw planning.fault(
        "neither the first nor the last column looks like class labels; name the column with `labelColumn`"
            + (planning.forDataset ? "" : ", or pass `noLabels` if there is none")
            + ". To predict a number, pass `regression`");
  }

  private int apply(LabelEvidence table) {
    return switch (this) {
      case KNOWN_TEXT -> knownText(table);
      case TEXT -> text(table);
      case ODD_NAME -> oddName(table);
      case MODEL -> model(table);
      case FIRST_STANDS_APART -> firstStandsApart(table);
      case LAST_STANDS_APART ->
          table.last.apart() && (table.last.classifies() || !table.first.profile().isDiscrete())
              ? table.checked(table.last.column())
              : PASS;
      case FIRST_BY_CONVENTION -> firstByConvention(table);
      case FIRST_REPEATS -> firstRepeats(table);
    };
  }

  private static int knownText(LabelEvidence table) {
    for (LabelCandidate edge : List.of(table.first, table.last)) {
      if (!table.text.isEmpty() && edge.known() && edge.profile().isText()) {
        return edge.column();
      }
    }
    return PASS;
  }

  private static int text(LabelEvidence table) {
    if (table.text.isEmpty()) {
      return PASS;
    }
    Columns columns = table.columns;
    // Where most columns hold text, they are faulty values, which reading will name.
    if (table.text.size() > 1 && 2 * table.text.size() <= table.free.length + 1) {
      throw table.ask(columns.describe(table.text) + " hold text");
    }
    int column = table.text.size() > 1 ? table.first.column() : onlyText(table, table.text.get(0));
    if (table.namesEachRow(column)) {
      columns.planning.noticeIfNew(
          Remark.COLUMNS,
          0,
          columns.describe(column)
              + " differs in nearly every row, so it is taken for ids; if it holds labels, pass `labelColumn`");
      SideColumns.setAside(columns, column, true);
      return NONE;
    }
    return column;
  }

  private static int onlyText(LabelEvidence table, int column) {
    boolean atStart = column == table.free[0];
    boolean atEnd = column == table.free[table.free.length - 1];
    ColumnProfile first = table.first.profile();
    LabelCandidate other = atStart ? table.last : table.first;
    if (other.classifies() && table.rows >= ColumnProfile.TELLING_ROWS) {
      throw table.bothCouldBe(column, other.column());
    }
    if (atEnd || (atStart && first.isUnique())) {
      table.checkSecondColumn();
    }
    if (atEnd) {
      return table.checked(LabelCandidate.rowEnd(table.columns, column));
    }
    if (table.namesEachRow(column)) {
      return column;
    }
    boolean afterIndex =
        column == table.free[1] && first.isUnique() && first.isDiscrete() && table.rows > 1;
    return atStart || table.columns.hasHeader() || afterIndex ? table.checked(column) : PASS;
  }

  private static int oddName(LabelEvidence table) {
    Columns columns = table.columns;
    List<Integer> odd = NumberedColumns.oddOnesOut(columns);
    if (odd.size() > 1) {
      throw table.ask(columns.describe(odd) + " are not named like the values");
    }
    if (odd.size() == 1 && ColumnNames.TIME.includes(columns.name(odd.get(0)))) {
      throw columns.planning.fault(
          columns.describe(odd)
              + " suggests a series in each column; if so, pass `layout=columns`. Otherwise leave the column out with `ignoreColumns`");
    }
    return odd.isEmpty() ? PASS : table.checked(odd.get(0));
  }

  private static int model(LabelEvidence table) {
    Planning planning = table.columns.planning;
    ExpectedShape shape = planning.options.expectedShape;
    if (shape == null) {
      return PASS;
    }
    LabelCandidate first = table.first;
    LabelCandidate last = table.last;
    boolean oneLength = shape.minLength() == shape.maxLength();
    boolean roomForLabel = table.free.length == shape.maxLength() + 1;
    LabelCandidate likelier = first.known() ? first : last;
    if (oneLength && table.free.length == shape.maxLength()) {
      if (planning.forDataset && likelier.known() && likelier.classifies()) {
        return likelier.column();
      }
      if (planning.forDataset
          || !((first.known() && first.apart()) || (last.known() && last.apart()))) {
        return NONE;
      }
    } else if (first.known() != last.known() && (roomForLabel || likelier.classifies())) {
      return likelier.column();
    }
    if (planning.forDataset || first.profile().hasText()) {
      return PASS;
    }
    if (oneLength && roomForLabel && first.profile().isBlank()) {
      return first.column();
    }
    if (oneLength && roomForLabel && (first.known() || first.apart() || last.apart())) {
      return PASS;
    }
    throw planning.fault(
        "its rows have "
            + table.free.length
            + " cells and the model's series have "
            + (oneLength ? "" : shape.minLength() + " to ")
            + shape.maxLength()
            + " values, which leaves open whether one cell is a label; pass `noLabels` if none is, or else `labelColumn` first or last");
  }

  private static int firstStandsApart(LabelEvidence table) {
    LabelCandidate first = table.first;
    table.checkSecondColumn();
    if (!first.apart()) {
      return PASS;
    }
    if (table.last.classifies()
        && (table.rows >= ColumnProfile.TELLING_ROWS || first.profile().isCounter())) {
      throw table.bothCouldBe(first.column(), table.last.column());
    }
    return table.firstRatherThanLast(table.last.apart() && first.profile().distinct() == 1);
  }

  private static int firstByConvention(LabelEvidence table) {
    ColumnProfile first = table.first.profile();
    ColumnProfile last = table.last.profile();
    boolean excused = table.rows < 2 * ColumnProfile.TELLING_ROWS && !table.columns.hasHeader();
    return first.isDiscrete() && (first.repeats() || excused)
        ? table.firstRatherThanLast(last.isDiscrete() && last.repeats())
        : PASS;
  }

  /** Finds labels such as 0.5 and 1.5. */
  private static int firstRepeats(LabelEvidence table) {
    ColumnProfile first = table.first.profile();
    return first.hasFractions()
            && first.distinct() > 1
            && 3 * first.distinct() <= table.rows
            && table.columns.profile(table.free[1]).distinct() > 2 * first.distinct()
        ? table.first.column()
        : PASS;
  }
}
