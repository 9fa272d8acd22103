package org.proximityforest.data.internal.matlab;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.proximityforest.data.internal.arrays.StoredArray;

/** An array in memory, in MATLAB's order. */
final class HeldArray implements StoredArray {
  private final long[] shape;
  private final boolean isText;
  private final IntToDoubleFunction numbers;
  private final IntFunction<String> texts;
  private int position;

  private HeldArray(
      long[] shape, boolean isText, IntToDoubleFunction numbers, IntFunction<String> texts) {
    this.shape = shape;
    this.isText = isText;
    this.numbers = numbers;
    this.texts = texts;
  }

  /** MATLAB has no arrays of one dimension, so a single row or column is taken for one. */
  static HeldArray ofNumbers(long[] shape, IntToDoubleFunction numbers, IntFunction<String> texts) {
    boolean isVector = shape.length == 2 && (shape[0] == 1 || shape[1] == 1);
    return new HeldArray(
        isVector ? new long[] {shape[0] * shape[1]} : shape, false, numbers, texts);
  }

  static HeldArray ofTexts(Stream<String> written) {
    List<String> texts = written.map(String::strip).toList();
    return new HeldArray(new long[] {texts.size()}, true, i -> Double.NaN, texts::get);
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
