package org.proximityforest.data.internal.arrays;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.ArrayAxis;

/**
 * Goes along one axis of an array. It is streamed if each slice lies in one piece, and otherwise
 * held whole.
 */
final class Slices {
  private final StoredArray array;
  private final List<ArrayAxis> axes;
  private final ArrayAxis along;
  private final long[] strides;
  private final long each;
  private final StoredArray.@Nullable Items whole;
  private long next;

  /** One slice, whose first item lies at an offset. */
  record Slice(StoredArray.Items items, long offset) {
    double number(long at) {
      return items.number((int) (offset + at));
    }

    String text(long at) {
      return items.text((int) (offset + at));
    }
  }

  Slices(StoredArray array, List<ArrayAxis> axes, ArrayAxis along) throws IOException {
    this.array = array;
    this.axes = axes;
    this.along = along;
    long[] shape = array.shape();
    strides = new long[shape.length];
    long stride = 1;
    for (int i = 0; i < shape.length; i++) {
      int axis = array.isColumnMajor() ? i : shape.length - 1 - i;
      strides[axis] = stride;
      stride = LongMath.saturatedMultiply(stride, shape[axis]);
    }
    each =
        axes.stream()
            .filter(axis -> axis != along)
            .mapToLong(this::size)
            .reduce(1, LongMath::saturatedMultiply);
    whole = size(along) == 1 || stride(along) == each ? null : array.next(array.size());
  }

  /** Returns 1 for an axis that it lacks. */
  long size(ArrayAxis axis) {
    return axes.contains(axis) ? array.shape()[axes.indexOf(axis)] : 1;
  }

  /** Returns how many items apart the neighbours along an axis lie. */
  long stride(ArrayAxis axis) {
    return axes.contains(axis) ? strides[axes.indexOf(axis)] : 0;
  }

  Slice next() throws IOException {
    Slice slice =
        whole == null ? new Slice(array.next(each), 0) : new Slice(whole, next * stride(along));
    if (++next == size(along)) {
      array.requireEnd();
    }
    return slice;
  }
}
