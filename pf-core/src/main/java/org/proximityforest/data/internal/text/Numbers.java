package org.proximityforest.data.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** One way to write numbers. */
public enum Numbers {
  /** A decimal point, and no marks between thousands. */
  PLAIN('.'),
  /** A decimal point, perhaps with commas between thousands. */
  POINT('.'),
  /** A decimal comma, perhaps with points or spaces between thousands. */
  COMMA(',');

  /** What {@link #parse} returns for text. An infinite number of either sign is the opposite. */
  public static final double TEXT = Double.NEGATIVE_INFINITY;

  private static final int LONGEST_NUMBER = 1_100;
  private static final char MINUS_SIGN = 0x2212;
  private static final Set<String> MISSING =
      Set.of("?", "nan", "-nan", "+nan", "na", "n/a", "#n/a", "<na>", "null", "none");
  private static final Set<String> INFINITE =
      Set.of("inf", "-inf", "+inf", "infinity", "-infinity", "+infinity");

  private final char mark;

  Numbers(char mark) {
    this.mark = mark;
  }

  public static boolean isNumber(double parsed) {
    return parsed > TEXT;
  }

  /** Returns the number in a range of text without padding, NaN if missing, or {@link #TEXT}. */
  double parse(String text, int from, int to) {
    if (from == to) {
      return Double.NaN;
    }
    if (to - from > LONGEST_NUMBER) {
      return TEXT;
    }
    double value = mark == '.' ? parsePlain(text, from, to) : TEXT;
    return value != TEXT ? value : parseUnusual(text.substring(from, to));
  }

  private double parseUnusual(String cell) {
    if (!isDigit(cell.charAt(cell.length() - 1))) {
      String word = cell.toLowerCase(Locale.ROOT);
      if (MISSING.contains(word)) {
        return Double.NaN;
      }
      return INFINITE.contains(word) ? Double.POSITIVE_INFINITY : TEXT;
    }
    String signed = cell.replace(MINUS_SIGN, '-');
    if (signed.indexOf(mark == '.' ? ',' : '.') < 0) {
      double value = parsePlain(signed.replace(mark, '.'), 0, signed.length());
      if (value != TEXT) {
        return value;
      }
    }
    if (this == PLAIN
        || !(this == POINT ? Grouped.POINT : Grouped.COMMA).matcher(signed).matches()) {
      return TEXT;
    }
    String digits =
        (this == POINT ? Grouped.POINT_GAP : Grouped.COMMA_GAP).matcher(signed).replaceAll("");
    return parsePlain(digits.replace(mark, '.'), 0, digits.length());
  }

  private static double parsePlain(String text, int from, int to) {
    // Java's syntax also has 1f, 1d, 0x1p3 and control characters as padding.
    char first = text.charAt(from);
    char last = text.charAt(to - 1);
    int second = first == '-' || first == '+' ? from + 2 : from + 1;
    if (first < '+'
        || first > '9'
        || !(isDigit(last) || last == '.')
        || (second < to && (text.charAt(second) == 'x' || text.charAt(second) == 'X'))) {
      return TEXT;
    }
    try {
      double value = JavaDoubleParser.parseDouble(text, from, to - from);
      return Double.isInfinite(value) ? Double.POSITIVE_INFINITY : value;
    } catch (NumberFormatException e) {
      return TEXT;
    }
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Numbers with marks between thousands. Few files have them, so they are compiled late. */
  private static final class Grouped {
    static final Pattern POINT_GAP = Pattern.compile("[,'\u00a0\u202f]");
    static final Pattern COMMA_GAP = Pattern.compile("[.'\u00a0\u202f ]");
    static final Pattern POINT =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(" + POINT_GAP + "\\d{3}){1,9}(\\.\\d+)?");
    // Without a decimal comma after them, digits between plain spaces are separate numbers.
    static final Pattern COMMA =
        Pattern.compile("(?!.* [^,]*$)[+-]?[1-9]\\d{0,2}(" + COMMA_GAP + "\\d{3}){1,9}(,\\d+)?");
  }
}
