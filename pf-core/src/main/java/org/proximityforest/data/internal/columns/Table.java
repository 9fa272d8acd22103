package org.proximityforest.data.internal.columns;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Rows of cells below an optional header, from text, a workbook, ARFF or arrays. */
public interface Table {
  /** Returns what messages call its format, such as "CSV". */
  String format();

  @Nullable Row header();

  /** Returns its first rows, of which there is at least one. {@link #next} starts with them. */
  List<Row> sample();

  /** Returns whether the sample is all of it. */
  boolean fitsInSample();

  @Nullable Row next() throws IOException;

  default Numbers numbers() {
    return Numbers.PLAIN;
  }

  /** Returns a cell's finite number, or NaN if it is missing. */
  double value(Row row, int column);

  default String label(Row row, int column) {
    return row.cell(column);
  }

  /** Returns a numeric target, with a decimal point and no marks between thousands. */
  default String target(Row row, int column) {
    return label(row, column);
  }

  /**
   * Returns whether labels in a column that spell one number, such as 1.1 and 1.10, are different
   * classes.
   */
  default boolean hasExactLabels(int column) {
    return false;
  }

  /** Returns whether the file itself says what type each column has. */
  default boolean declaresTypes() {
    return false;
  }

  /**
   * Returns whether the file says that a column holds text or dates, whatever its cells look like.
   */
  default boolean declaresText(int column) {
    return false;
  }

  default boolean declaresDates(int column) {
    return false;
  }

  /** Returns whether each cell of a column holds whole channels. */
  default boolean holdsLists(int column) {
    return false;
  }

  /** Returns the channels in a cell of such a column. */
  default List<double[]> lists(Row row, int column) {
    throw new IllegalStateException("the column holds no lists");
  }

  /** Returns its layout if it is made of arrays, which leave no doubt of it. */
  default @Nullable TableLayout layout() {
    return null;
  }

  /** Returns whether it is made of arrays, in which no column is taken for labels unasked. */
  default boolean isArray() {
    return false;
  }

  /** Returns the column that the file itself gives a role, or {@code NONE}. */
  default int columnOf(Role role) {
    return NONE;
  }

  /**
   * Returns whether a name in an option is that of another array of its file, and so no matter for
   * it.
   */
  default boolean isElsewhere(String name) {
    return false;
  }
}
