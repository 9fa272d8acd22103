package org.proximityforest.data.internal.arrays;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/** Reads an array that has a label, a group or an id for each series or step. */
public final class ArrayLabels {
  private ArrayLabels() {}

  /** Of one-hot rows, the label is the position of the 1, from 0. */
  public static List<String> read(StoredArray array, Source source) throws IOException {
    long[] shape = array.shape();
    boolean isList = array.isList() || (shape.length == 2 && shape[0] == 1);
    if (!isList && (shape.length != 2 || array.isText())) {
      throw notLabels(array, source);
    }
    StoredArray.Items items = array.next(array.size());
    array.requireEnd();
    int count = (int) (isList ? array.size() : array.size() == 0 ? 0 : shape[0]);
    // A recording's steps have few labels among them.
    Interner<String> shared = Interners.newStrongInterner();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      labels.add(shared.intern(isList ? items.text(row) : hot(array, items, row, source)));
    }
    return labels;
  }

  private static String hot(StoredArray array, StoredArray.Items items, int row, Source source) {
    long[] shape = array.shape();
    String label = "";
    for (int column = 0; column < shape[1]; column++) {
      double value =
          items.number(
              (int) (array.isColumnMajor() ? column * shape[0] + row : row * shape[1] + column));
      if (value != 0 && (value != 1 || !label.isEmpty())) {
        throw notLabels(array, source);
      }
      label = value == 1 ? Integer.toString(column) : label;
    }
    return label;
  }

  private static ReadFault notLabels(StoredArray array, Source source) {
    return source.fault(
        "labels and groups need one item, or a one-hot row, for each series, but the array's shape is "
            + Arrays.toString(array.shape()));
  }
}
