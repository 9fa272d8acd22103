package org.proximityforest.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.proximityforest.internal.settings.Decimals;

/** Numbers and text for people to read, the same in every locale. */
public final class Formats {
  private static final int LONGEST_NAME = 60;

  private Formats() {}

  /** Rounds to a number of places, without the start-up cost of {@code String.format}. */
  public static String decimal(double value, int places) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(places, RoundingMode.HALF_UP).toPlainString()
        : "-";
  }

  /**
   * Returns digits that read back as exactly this value. {@code Double.toString} would choose them
   * differently on different JDKs.
   */
  public static String exact(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal digits = Decimals.shortest(value);
    return Math.abs(value) < 1e15 && digits.scale() < 0
        ? digits.toPlainString()
        : digits.toString();
  }

  /** Rounds to four significant digits. */
  public static String brief(double value) {
    return significant(value, 4);
  }

  /** Rounds to a number of significant digits. */
  public static String significant(double value, int digits) {
    return exact(
        Double.isFinite(value)
            ? new BigDecimal(value, new MathContext(digits)).doubleValue()
            : value);
  }

  /** Returns the significant digits, at least so many, that tell the ends of a range apart. */
  public static int digitsToTellApart(double min, double max, int least) {
    double ratio = Math.max(Math.abs(min), Math.abs(max)) / (max - min);
    return min == max ? least : (int) Math.max(least, Math.ceil(Math.log10(ratio)) + 2);
  }

  /** Returns a share such as {@code 97%} or {@code 99.5%}. */
  public static String percent(double share) {
    return brief(100 * share) + "%";
  }

  /** Returns an accuracy or another share, such as {@code 0.9733}, or {@code -} for NaN. */
  public static String share(double value) {
    return decimal(value, 4);
  }

  /** Returns a count such as {@code 1,029}. */
  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a count with the noun that fits it, such as {@code 1 class} or {@code 3 classes}. */
  public static String count(long count, String one, String several) {
    return count(count) + " " + (count == 1 ? one : several);
  }

  /** Returns a range of counts such as {@code 29 to 361}, or one count if its ends are equal. */
  public static String range(long least, long most) {
    return least == most ? count(most) : count(least) + " to " + count(most);
  }

  /**
   * Returns a range of numbers such as {@code 0.25 to 88.7}, in enough digits to tell its ends
   * apart.
   */
  public static String span(double least, double most) {
    int digits = digitsToTellApart(least / 2, most / 2, 4);
    return (least == most ? "" : significant(least, digits) + " to ") + significant(most, digits);
  }

  /** Returns a time such as {@code 0.42 s} or {@code 3 min 5 s}. */
  public static String seconds(double seconds) {
    return seconds < 60
        ? decimal(seconds, seconds < 10 ? 2 : 1) + " s"
        : wholeSeconds(Math.round(seconds));
  }

  /** Returns a time such as {@code 7 s}, {@code 3 min 5 s} or {@code 2 h 10 min}. */
  public static String wholeSeconds(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? seconds / 60 + " min " + seconds % 60 + " s"
        : seconds / 3600 + " h " + seconds / 60 % 60 + " min";
  }

  /** Shortens a long name in the middle, since names tend to differ at their ends. */
  public static String shortened(String name) {
    return shortened(name, LONGEST_NAME);
  }

  /** Keeps so many characters of a text, from its two ends. */
  public static String shortened(String text, int most) {
    int[] points = text.codePoints().toArray();
    int half = most / 2;
    return points.length <= most
        ? text
        : new String(points, 0, half) + "…" + new String(points, points.length - half, half);
  }

  /** Returns a text with its first letter as a capital. */
  public static String capitalized(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. Numbers stay. */
  public static String spreadsheetText(String text) {
    boolean formula = text.matches("(?s)(\\s*[=+\\-@]|[\\t\\r]).*");
    return formula && !text.matches("[+-](\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?")
        ? "'" + text
        : text;
  }

  /** Spells out control characters, so that text from a file cannot steer the terminal. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        printable.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      } else {
        printable.append(c);
      }
    }
    return printable.toString();
  }
}
