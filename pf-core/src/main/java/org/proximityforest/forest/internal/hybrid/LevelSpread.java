package org.proximityforest.forest.internal.hybrid;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.data.internal.SeriesArrays;

/**
 * Finds channels whose series lie at levels so far apart that their shapes are lost to the
 * features, which see all series at one scale and in 32 bits.
 */
public final class LevelSpread {
  /** In usual heights of a series. That leaves its shape two of the seven digits. */
  private static final double WIDEST = 1e5;

  private LevelSpread() {}

  /** Takes data whose level preprocessing leaves in. */
  public static Optional<String> warning(Dataset data) {
    for (int c = 0; c < data.series(0).channels(); c++) {
      int channel = c;
      if (losesShapes(Lists.transform(data.series(), one -> SeriesArrays.of(one)[channel]))) {
        return Optional.of(
            "the levels of the series"
                + (data.series(0).channels() == 1
                    ? ""
                    : " in " + ChannelNames.describe(data.channelNames(), c))
                + " differ over 100,000 times as much as the values within one, so the hybrid's views can hardly see their shapes. If the level does not tell the class, train with `normalize=center`");
      }
    }
    return Optional.empty();
  }

  private static boolean losesShapes(List<double[]> channel) {
    double[] heights =
        channel.stream()
            .map(
                values ->
                    Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics())
            .mapToDouble(values -> values.getMax() - values.getMin())
            .filter(height -> height > 0)
            .toArray();
    // Not the median, lest quiet series beside loud ones draw a warning.
    return heights.length > 0
        && OrdinaryRange.of(channel).width()
            > WIDEST * Quantiles.scale(10).index(9).computeInPlace(heights);
  }
}
