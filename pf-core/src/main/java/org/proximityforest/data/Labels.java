package org.proximityforest.data;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two labels name one class, and the order of classes. */
final class Labels {
  // A leading zero marks a code such as 007, which stays as written.
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(0|[1-9]\\d{0,39})(\\.\\d{0,40})?([eE][+-]?0{0,2}[012]?\\d)?");

  /** Numbers by value, then all other text. */
  static final Comparator<String> ORDER =
      Comparator.comparing(Labels::number, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Comparator.naturalOrder());

  private Labels() {}

  /** Returns the one spelling shared by {@code 1}, {@code 1.0} and {@code 1.0e+00}. */
  static String canonical(String label) {
    BigDecimal number = number(label);
    return number == null ? label : number.stripTrailingZeros().toPlainString();
  }

  private static @Nullable BigDecimal number(String label) {
    return NUMBER.matcher(label).matches() ? new BigDecimal(label) : null;
  }
}
