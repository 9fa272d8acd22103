package org.proximityforest.internal.settings;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text that is the same on every JDK, which {@code Double.toString} is not. */
public final class Decimals {
  /** Any decimal of this many digits survives a round trip through a normal double. */
  private static final int SAFE_DIGITS = 15;

  private Decimals() {}

  /** Returns the fewest digits that read back as exactly this finite number. */
  public static BigDecimal shortest(double number) {
    for (int digits = Math.abs(number) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
      BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
      if (Double.parseDouble(rounded.toString()) == number) {
        return rounded;
      }
    }
  }

  /** Returns those digits without an exponent. */
  public static String plain(double number) {
    return shortest(number).toPlainString();
  }
}
