package org.proximityforest.data.internal.delimited;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Tells a header of numbers, such as pandas' {@code 0,1,2} or wavelengths, from a series. */
final class NumericHeaders {
  /** So many values are unlikely to be in order by chance. */
  private static final int TELLING_LENGTH = 8;

  private static final int FEWEST_ON_AXIS = 4;
  private static final int FEWEST_ROWS_BELOW = 4;

  /** An axis is at least this many times as large as any value. */
  private static final int BEYOND = 100;

  private NumericHeaders() {}

  /**
   * Returns whether a row is surely a header such as {@code variety,900,902,…}: it has a word that
   * no later row has, and numbers in order that are evenly spaced or lie beyond all the data.
   */
  static boolean isAxis(List<Row> rows, int index, boolean belowNames, Numbers numbers) {
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, rows.size());
    if (below.size() < FEWEST_ROWS_BELOW
        || row.parse(0, numbers) != Numbers.TEXT
        || ColumnNames.isKnown(row.cell(0))
        || new ColumnProfile(below, 0, numbers).contains(row.cell(0))) {
      return false;
    }
    double[] axis = numbersOf(row, numbers);
    if (axis.length < FEWEST_ON_AXIS || !isSorted(axis)) {
      return false;
    }
    double least = Math.min(axis[0], axis[axis.length - 1]);
    double greatest = Double.NEGATIVE_INFINITY;
    boolean anyEven = false;
    // The rows just below may be further headers.
    for (Row other : below.subList(below.size() / 2, below.size())) {
      double[] values = numbersOf(other, numbers);
      anyEven |= isEven(values);
      for (double value : values) {
        greatest = Math.max(greatest, value);
      }
    }
    boolean labelsRepeat = new ColumnProfile(below, 0, numbers).repeats();
    boolean standsOut = belowNames && axis.length >= TELLING_LENGTH && least > greatest;
    return !anyEven
        && ((isEven(axis) && (labelsRepeat || standsOut)) || least > BEYOND * Math.abs(greatest));
  }

  /** Allows ties, which rounding leaves. */
  private static boolean isSorted(double[] values) {
    double direction = Math.signum(values[values.length - 1] - values[0]);
    for (int i = 1; i < values.length; i++) {
      if (direction * (values[i] - values[i - 1]) < 0) {
        return false;
      }
    }
    return direction != 0;
  }

  /** Takes whether the labels are numbers, so that a word above numbers can only be a name. */
  static boolean isHeader(
      Row row, List<Row> below, Numbers numbers, boolean hasTargets, Source source) {
    double[] axis = withoutSecondFrame(numbersOf(row, numbers));
    if (!isInOrder(axis)) {
      return false;
    }
    boolean counts = countsUp(axis);
    boolean hasWords = false;
    boolean wordsAboveNumbers = true;
    for (int column = 0; column < row.size(); column++) {
      if (row.parse(column, numbers) == Numbers.TEXT) {
        ColumnProfile profile = new ColumnProfile(below, column, numbers);
        if (profile.contains(row.cell(column))) {
          return false;
        }
        // Classes may be called "no" or "case", but a column of them is hardly so named.
        boolean supported = !profile.hasText() || hasWords || (counts && axis[0] == 0);
        if (ColumnNames.LABEL.includes(row.cell(column))
            || (hasTargets
                && !profile.hasText()
                && axis.length >= TELLING_LENGTH
                && isOnlyOneInOrder(axis, below, numbers))
            || (supported && ColumnNames.isKnown(row.cell(column)))) {
          return true;
        }
        hasWords = true;
        wordsAboveNumbers &= !profile.hasText();
      }
    }
    if (row.isEmpty(0) && !below.isEmpty() && !below.get(0).isEmpty(0) && counts) {
      return true;
    }
    boolean fromPandas = counts && axis[0] == 0 && axis.length > 2 && !hasWords;
    boolean mayBeLabel = !counts && new ColumnProfile(below, 0, numbers).contains(row.cell(0));
    boolean standsOut =
        axis.length >= TELLING_LENGTH
            ? isOnlyOneInOrder(axis, below, numbers)
            : !mayBeLabel && isOnlyEvenOne(axis, hasWords, below, numbers);
    if (!fromPandas && !standsOut) {
      return false;
    }
    if (counts && wordsAboveNumbers) {
      source.noticeAlways(
          Remark.NUMERIC_HEADER,
          row.line,
          "taken for a header, since it counts up; if it is not, pass `header=no`");
      return true;
    }
    throw source.fault(
        row.line,
        "this row is in order, unlike the others, so it may be a header;"
            + " say whether it is with `header=yes` or `header=no`");
  }

  private static boolean isOnlyOneInOrder(double[] axis, List<Row> below, Numbers numbers) {
    for (Row other : below) {
      if (isInOrder(afterLabel(numbersOf(other, numbers)))) {
        return false;
      }
    }
    return below.size() > 1 || (countsUp(axis) && !below.isEmpty());
  }

  /** A few values must be evenly spaced, and unlike the rows below in more than that. */
  private static boolean isOnlyEvenOne(
      double[] axis, boolean hasWords, List<Row> below, Numbers numbers) {
    boolean fractions = false;
    for (Row other : below) {
      double[] values = numbersOf(other, numbers);
      if (isEven(values) || isEven(afterLabel(values))) {
        return false;
      }
      for (double value : values) {
        fractions |= value != Math.rint(value);
      }
    }
    return isEven(axis)
        && below.size() > 1
        && (fractions || (hasWords && below.size() >= ColumnProfile.TELLING_ROWS));
  }

  private static double[] afterLabel(double[] values) {
    return values.length > 3 ? Arrays.copyOfRange(values, 1, values.length) : new double[0];
  }

  private static boolean isEven(double[] values) {
    for (int i = 2; i < values.length; i++) {
      double step = values[1] - values[0];
      if (Math.abs(values[i] - values[i - 1] - step) >= 1e-6 * Math.abs(step)) {
        return false;
      }
    }
    return values.length > 2;
  }

  private static double[] numbersOf(Row row, Numbers numbers) {
    double[] values = new double[row.size()];
    int count = 0;
    for (int column = 0; column < row.size(); column++) {
      double value = row.parse(column, numbers);
      if (Numbers.isNumber(value)) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** Labels that pandas joins to a frame, on either side, get a column 0 of their own. */
  private static double[] withoutSecondFrame(double[] values) {
    int length = values.length;
    if (length < 4 || values[0] != 0) {
      return values;
    }
    double[] rest =
        values[1] == 0 ? Arrays.copyOfRange(values, 1, length) : Arrays.copyOf(values, length - 1);
    return (values[1] == 0 || values[length - 1] == 0) && countsUp(rest) ? rest : values;
  }

  private static boolean isInOrder(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] == values[i - 1] || (values[i] > values[i - 1]) != (values[1] > values[0])) {
        return false;
      }
    }
    return values.length > 0;
  }

  private static boolean countsUp(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] != values[0] + i) {
        return false;
      }
    }
    return values[0] == 0 || values[0] == 1;
  }
}
