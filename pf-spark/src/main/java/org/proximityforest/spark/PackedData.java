package org.proximityforest.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.SeriesArrays;

/** A dataset as plain arrays, which both Java's serializer and Kryo can broadcast. */
final class PackedData implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[][][] series;
  private final String[] labels;

  /** Empty unless some series has a group. */
  private final String[] groups;

  PackedData(Dataset data) {
    series = data.series().stream().map(SeriesArrays::of).toArray(double[][][]::new);
    labels = new String[data.size()];
    Arrays.setAll(labels, data::label);
    String[] all = new String[data.size()];
    Arrays.setAll(all, row -> data.origin(row).group());
    groups = Arrays.stream(all).allMatch(String::isEmpty) ? new String[0] : all;
  }

  Dataset unpack() {
    Dataset data =
        Dataset.ofExactLabels(
            Arrays.stream(series).map(Series::ofChannels).toList(), List.of(labels));
    return groups.length == 0 ? data : data.withGroups(List.of(groups));
  }

  long bytes() {
    return Arrays.stream(series)
        .mapToLong(channels -> channels.length * Capacity.bytesOfChannel(channels[0].length))
        .sum();
  }
}
