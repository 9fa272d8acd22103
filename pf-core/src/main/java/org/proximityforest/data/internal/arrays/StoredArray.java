package org.proximityforest.data.internal.arrays;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** An array whose items are read once, in their stored order. */
public interface StoredArray {
  /** Some items in a row, counted from 0. */
  interface Items {
    double number(int index);

    /** Returns "" for a missing value. */
    String text(int index);
  }

  long[] shape();

  /** Returns whether the first index changes fastest, and not the last. */
  boolean isColumnMajor();

  boolean isText();

  Items next(long count) throws IOException;

  /** Refuses anything after the last item. */
  default void requireEnd() throws IOException {}

  default long size() {
    return Arrays.stream(shape()).reduce(1, LongMath::saturatedMultiply);
  }

  /** Returns whether it has a single item for each of some things, as labels do. */
  default boolean isList() {
    return shape().length < 2 || (shape().length == 2 && shape()[1] == 1);
  }

  /**
   * Returns a number as a label, with no more digits than its type holds, so that 0.1 in 32 bits is
   * still 0.1.
   */
  static String text(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(
                value, value == Math.rint(value) ? MathContext.UNLIMITED : new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }
}
