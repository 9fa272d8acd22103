package org.proximityforest.data.internal.arrays;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/**
 * Reads series of several channels from an array of three dimensions, or from an array for each
 * channel.
 */
final class ArrayParser implements SeriesParser {
  private final ArrayContent content;
  private final Source source;
  private final List<Slices> arrays = new ArrayList<>();
  private final int channelsOfArray;
  private final int steps;
  private long next;

  ArrayParser(ArrayContent content, Source source) throws IOException {
    this.content = content;
    this.source = source;
    channelsOfArray = Ints.saturatedCast(content.size(ArrayAxis.CHANNELS));
    steps = Ints.saturatedCast(content.size(ArrayAxis.STEPS));
    Limits.checkSeries(
        source, 0, IntMath.saturatedMultiply(channelsOfArray, content.values().size()), steps);
    if (content.beside().containsKey(Role.TIME)) {
      throw source.fault(
          "an array of times needs one recording, not several series; leave `timeColumn` out");
    }
    content.checkCounts(ArrayAxis.SERIES, source);
    for (StoredArray array : content.values()) {
      arrays.add(new Slices(array, content.axes(), ArrayAxis.SERIES));
    }
    source.describe("format", content.format());
  }

  @Override
  public boolean hasLabels() {
    return content.beside().containsKey(Role.LABEL);
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    if (next == content.size(ArrayAxis.SERIES)) {
      return null;
    }
    List<double[]> channels = new ArrayList<>();
    for (Slices array : arrays) {
      Slices.Slice slice = array.next();
      for (int c = 0; c < channelsOfArray; c++) {
        channels.add(
            channel(slice, c * array.stride(ArrayAxis.CHANNELS), array.stride(ArrayAxis.STEPS)));
      }
    }
    RawSeries series = new RawSeries(0, channels.toArray(double[][]::new), beside(Role.LABEL));
    series.channelNames = channelsOfArray == 1 ? content.channelNames() : List.of();
    series.id = beside(Role.ID);
    series.group = beside(Role.GROUP);
    next++;
    return series;
  }

  private double[] channel(Slices.Slice slice, long first, long stride) {
    double[] values = new double[steps];
    for (int t = 0; t < steps; t++) {
      values[t] =
          ArrayContent.finite(slice.number(first + t * stride), ArrayAxis.SERIES, next, source);
    }
    return values;
  }

  private String beside(Role role) {
    return ArrayContent.at(content.beside().getOrDefault(role, List.of()), next);
  }
}
