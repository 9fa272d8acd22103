package org.proximityforest.data.internal.columns;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.text.Numbers;

/** Columns whose names number them, such as {@code t0,t1,t2}: what that says of the others. */
public final class NumberedColumns {
  private static final int MOST_DIGITS = 7;

  private NumberedColumns() {}

  /** Returns the names with a digit in them, if they are most of the free columns. */
  public static List<String> names(Columns columns) {
    List<String> numbered = new ArrayList<>();
    if (!columns.hasHeader()) {
      return numbered;
    }
    int[] free = columns.free();
    for (int column : free) {
      if (hasDigit(columns.name(column))) {
        numbered.add(columns.name(column));
      }
    }
    return numbered.size() > 1 && 2 * numbered.size() > free.length ? numbered : List.of();
  }

  /** Returns the free columns whose names break the numbering of the rest. */
  public static List<Integer> oddOnesOut(Columns columns) {
    List<Integer> odd = new ArrayList<>();
    List<String> numbered = names(columns);
    if (numbered.isEmpty()) {
      return odd;
    }
    for (int column : columns.free()) {
      String name = columns.name(column);
      // pandas turns repeated names into x, x.1, x.2.
      if (!hasDigit(name) && !numbered.get(0).equals(name + ".1")) {
        odd.add(column);
      }
    }
    return odd;
  }

  /** Returns the free columns, in the order of their names if those count from 0 or 1. */
  public static int[] inOrder(Columns columns, Planning planning) {
    int[] free = columns.free();
    if (!columns.hasHeader() || free.length == 0) {
      return free;
    }
    String stem = stem(columns.name(free[0]));
    int[] byNumber = new int[free.length + 1];
    Arrays.fill(byNumber, NONE);
    for (int column : free) {
      String name = columns.name(column);
      int digits = name.length() - stem.length();
      if (!stem(name).equals(stem) || digits == 0 || digits > MOST_DIGITS) {
        return free;
      }
      int number = Integer.parseInt(name.substring(stem.length()));
      if (number > free.length || byNumber[number] != NONE) {
        return free;
      }
      byNumber[number] = column;
    }
    int start = byNumber[0] == NONE ? 1 : 0;
    // Names such as t-2, t-1 and lag2, lag1 count backwards in time.
    boolean backwards = stem.endsWith("-") || ColumnNames.simplify(stem).endsWith("lag");
    if (backwards || (start == 0 && byNumber[free.length] != NONE)) {
      return free;
    }
    int[] sorted = Arrays.copyOfRange(byNumber, start, start + free.length);
    if (!Arrays.equals(sorted, free)) {
      planning.noticeIfNew(
          Remark.ORDER, 0, "the columns are read in the order of the numbers in their names");
    }
    return sorted;
  }

  /** Returns a name without the digits at its end. */
  public static String stem(String name) {
    int end = name.length();
    while (end > 0 && Numbers.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  public static boolean hasDigit(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Numbers.isDigit(name.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether names count on by one, as {@code t0,t1,t2} do. */
  public static boolean countOn(List<String> names) {
    String stem = stem(names.get(0));
    Integer first = Ints.tryParse(names.get(0).substring(stem.length()));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (first == null
          || !name.startsWith(stem)
          || !Objects.equals(Ints.tryParse(name.substring(stem.length())), first + i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the labels that names such as {@code pure_1} tell: the names themselves if any repeats,
   * or else their stems.
   */
  public static List<String> labelsIn(List<String> names) {
    return new HashSet<>(names).size() < names.size()
        ? names
        : names.stream().map(name -> stem(name).replaceFirst("[ _.#-]$", "")).toList();
  }
}
