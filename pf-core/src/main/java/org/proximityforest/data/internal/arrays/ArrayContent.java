package org.proximityforest.data.internal.arrays;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.reading.Source;

/**
 * The arrays of a file, once their roles and axes are settled.
 *
 * @param values all of one shape
 * @param channelNames one for each of those, or none
 * @param beside a text for each series or step, or one for all steps
 * @param hasNames whether options can name the file's arrays
 */
record ArrayContent(
    String format,
    List<StoredArray> values,
    List<ArrayAxis> axes,
    List<String> channelNames,
    Map<Role, List<String>> beside,
    boolean hasNames) {
  /** Returns 1 for an axis that the values lack. */
  long size(ArrayAxis axis) {
    return axes.contains(axis) ? values.get(0).shape()[axes.indexOf(axis)] : 1;
  }

  void checkCounts(ArrayAxis along, Source source) {
    beside.forEach(
        (role, texts) -> {
          if (texts.size() != size(along) && !(texts.size() == 1 && along == ArrayAxis.STEPS)) {
            throw source.fault(
                "it has "
                    + size(along)
                    + (along == ArrayAxis.SERIES ? " series" : " time steps")
                    + ", but "
                    + texts.size()
                    + " "
                    + role
                    + "s; if the axes of the shape "
                    + Arrays.toString(values.get(0).shape())
                    + " are in another order, give it as in `axes="
                    + Lists.reverse(axes).stream()
                        .map(ArrayAxis::toString)
                        .collect(Collectors.joining(","))
                    + "`");
          }
        });
  }

  static String at(List<String> texts, long row) {
    return texts.isEmpty() ? "" : texts.get(texts.size() == 1 ? 0 : (int) row);
  }

  static double finite(double value, ArrayAxis along, long row, Source source) {
    if (Double.isInfinite(value)) {
      throw source.fault(
          (along == ArrayAxis.SERIES ? "series " : "step ")
              + row
              + " (counting from 0) has an infinite value; correct it, or write NaN for a missing value");
    }
    return value;
  }
}
