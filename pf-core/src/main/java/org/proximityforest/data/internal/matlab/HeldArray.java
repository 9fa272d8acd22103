package org.proximityforest.data.internal.matlab;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.proximityforest.data.internal.arrays.StoredArray;

/** An array in memory, in MATLAB's order. */
final class HeldArray implements StoredArray {
  private final long[] shape;
  private final boolean isText;
  private final IntToDoubleFunction numbers;
  private final IntFunction<String> texts;
  private int position;

  HeldArray(long[] shape, boolean isText, IntToDoubleFunction numbers, IntFunction<String> texts) {
    this.shape = shape;
    this.isText = isText;
    this.numbers = numbers;
    this.texts = texts;
  }

  @Override
  public long[] shape() {
    return shape;
  }

  @Override
  public boolean isColumnMajor() {
    return true;
  }

  @Override
  public boolean isText() {
    return isText;
  }

  @Override
  public Items next(long count) {
    int first = position;
    position += (int) count;
    return new Items() {
      @Override
      public double number(int index) {
        return numbers.applyAsDouble(first + index);
      }

      @Override
      public String text(int index) {
        return texts.apply(first + index);
      }
    };
  }
}
