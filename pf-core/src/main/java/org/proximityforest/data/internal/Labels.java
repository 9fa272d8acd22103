package org.proximityforest.data.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two labels name one class, and the order of classes. */
public final class Labels {
  // A leading zero marks a code such as 007, which stays as written.
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(0|[1-9]\\d{0,39})(\\.\\d{0,40})?([eE][+-]?0{0,2}[012]?\\d)?");

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Set<String> SPREADSHEET_ERRORS =
      Set.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!");

  /** Numbers by value, then all other text. */
  public static final Comparator<String> ORDER = new Order(Map.of());

  private Labels() {}

  /**
   * Returns the one spelling shared by {@code 1}, {@code 1.0} and {@code 1.0e+00}, or by the two
   * ways that Unicode has to write an accented letter.
   */
  public static String canonical(String label) {
    BigDecimal number = number(label);
    if (number != null) {
      return number.stripTrailingZeros().toPlainString();
    }
    for (int i = 0; i < label.length(); i++) {
      if (Character.getType(label.charAt(i)) == Character.NON_SPACING_MARK) {
        return Normalizer.normalize(label, Normalizer.Form.NFC);
      }
    }
    return label;
  }

  /**
   * Returns the position of the class that a label names, as it is or in its plainest spelling, or
   * −1.
   */
  public static int indexOf(List<String> classes, String label) {
    int exact = classes.indexOf(label);
    return exact >= 0 ? exact : classes.indexOf(canonical(label));
  }

  /** Returns what labels share that differ only as slips of typing do: case, width, a full stop. */
  public static String look(String label) {
    boolean ascii = label.getBytes(UTF_8).length == label.length();
    String plain = ascii ? label : Normalizer.normalize(label, Normalizer.Form.NFKC);
    return plain
        .substring(0, plain.length() - (plain.endsWith(".") ? 1 : 0))
        .toLowerCase(Locale.ROOT);
  }

  /** {@code NA} and {@code None} mark a missing value, but are likely names of a class. */
  public static boolean isMissing(String label) {
    return label.isEmpty()
        || label.equals("?")
        || label.equals("NaN")
        || label.equals("nan")
        || (label.charAt(0) == '#' && SPREADSHEET_ERRORS.contains(label));
  }

  /** Returns whether two labels name one class. */
  public static boolean agree(String one, String other) {
    return one.equals(other) || canonical(one).equals(canonical(other));
  }

  /** Returns whether a file lists its classes, and a label is not among them. */
  public static boolean isUndeclared(String label, Set<String> classes) {
    return !classes.isEmpty()
        && !classes.contains(label)
        && !isMissing(label)
        && !classes.contains(canonical(label));
  }

  private static @Nullable BigDecimal number(String label) {
    return NUMBER.matcher(label).matches() ? new BigDecimal(label) : null;
  }

  // Not a chain of lambdas, whose linking would slow the start of every command.
  private static final class Order implements Comparator<String> {
    /** The numbers of all labels that it will meet, or none. */
    private final Map<String, @Nullable BigDecimal> parsed;

    Order(Map<String, @Nullable BigDecimal> parsed) {
      this.parsed = parsed;
    }

    @Override
    public int compare(String one, String other) {
      BigDecimal first = parsed.isEmpty() ? number(one) : parsed.get(one);
      BigDecimal second = parsed.isEmpty() ? number(other) : parsed.get(other);
      int byValue =
          first != null && second != null
              ? first.compareTo(second)
              : Boolean.compare(first == null, second == null);
      return byValue != 0 ? byValue : one.compareTo(other);
    }
  }

  /** Returns the number that a label spells, which may be infinite, or NaN if it is none. */
  public static double value(String label) {
    String text = label.replace('\u2212', '-');
    if (INFINITY.matcher(text).matches()) {
      return Double.POSITIVE_INFINITY;
    }
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) + 0.0 : Double.NaN;
  }

  /** Says, after the words "the target", why a label that has no finite {@link #value} is none. */
  public static String flawAsTarget(String label) {
    if (isMissing(label) || label.matches("(?i)na|n/a|<na>|null|none|nan")) {
      return "is missing; add it, or remove the row";
    }
    return "is "
        + Quotes.quote(label)
        + (Double.isNaN(value(label))
            ? ", and regression needs a number"
                + (label.matches("[-\\d.]+,[\\d.,]+")
                    ? "; write it with a decimal point, and no marks between thousands"
                    : "")
            : ", and regression needs a finite number");
  }

  /**
   * Returns the distinct labels in their {@link #ORDER}. Each is parsed once, as they may be many.
   */
  public static List<String> sorted(Collection<String> labels) {
    Map<String, @Nullable BigDecimal> numbers = new HashMap<>();
    for (String label : new HashSet<>(labels)) {
      numbers.put(label, number(label));
    }
    List<String> sorted = new ArrayList<>(numbers.keySet());
    sorted.sort(new Order(numbers));
    return List.copyOf(sorted);
  }
}
