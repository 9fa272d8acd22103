package org.proximityforest.data.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets models read a series without a copy, which would double the memory that training needs. */
public final class SeriesArrays {
  private SeriesArrays() {}

  /** Returns the series' own arrays, one for each channel, which must not be changed. */
  public static double[][] of(ArrayBacked series) {
    return series.arrays;
  }

  /** Returns the moments of each channel over the series' recording, or null if that is unknown. */
  public static ChannelMoments @Nullable [] moments(ArrayBacked series) {
    return series.moments;
  }

  /** Returns whether series with their channels in one order all know the same recording. */
  public static boolean areOfOneRecording(List<? extends ArrayBacked> series) {
    ChannelMoments[] first = series.get(0).moments;
    return first != null && series.stream().allMatch(one -> Arrays.equals(one.moments, first));
  }

  /**
   * Returns new arrays that are standardised by the series' recording, or null if that is unknown.
   */
  public static double @Nullable [][] standardized(ArrayBacked series) {
    ChannelMoments[] moments = series.moments;
    if (moments == null) {
      return null;
    }
    double[][] channels = new double[moments.length][];
    Arrays.setAll(channels, c -> moments[c].standardize(series.arrays[c]));
    return channels;
  }
}
