package org.proximityforest.data.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds values that lie far beyond the rest of their channel. */
public final class WildValues {
  private WildValues() {}

  /**
   * Returns a warning that names the first, if there are any.
   *
   * @param series with the same channels in the same order
   * @param channelNames none if the channels go by position
   * @param naming what to call the series at a position
   */
  public static Optional<String> warning(
      List<double[][]> series, List<String> channelNames, IntFunction<String> naming) {
    OrdinaryRange[] ranges = new OrdinaryRange[series.get(0).length];
    Arrays.setAll(ranges, c -> OrdinaryRange.of(series.stream().map(one -> one[c]).toList()));
    String first = "";
    long count = 0;
    for (int i = 0; i < series.size(); i++) {
      for (int c = 0; c < ranges.length; c++) {
        double[] values = series.get(i)[c];
        for (int step = 0; step < values.length; step++) {
          if (ranges[c].isWild(values[step]) && count++ == 0) {
            String channel =
                ranges.length == 1 ? "" : " of " + ChannelNames.describe(channelNames, c);
            first =
                naming.apply(i)
                    + " has "
                    + number(values[step])
                    + " at step "
                    + step
                    + channel
                    + " (counting from 0), far beyond the other values, which lie from "
                    + number(ranges[c].least())
                    + " to "
                    + number(ranges[c].greatest());
          }
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            first
                + (count == 1 ? "" : ". There are " + count + " such values")
                + ". If it stands for a missing value, write NaN or nothing in its place");
  }

  /** Spells a value briefly. */
  public static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(value) < 1e6 && Math.abs(value) > 1e-6
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
