package org.proximityforest.data.internal;

import java.util.Arrays;

/** A series as its file has it: perhaps padded with NaN, and with channels of different lengths. */
public final class RawSeries {
  public final long line;
  public final double[][] channels;

  /** As written, and empty if there is none. */
  public final String label;

  public RawSeries(long line, double[][] channels, String label) {
    this.line = line;
    this.channels = channels;
    this.label = label;
  }

  /** Returns the channels up to the series' last value. It takes over the arrays. */
  public double[][] trim(Source source) {
    int length = 0;
    for (double[] channel : channels) {
      int end = channel.length;
      while (end > length && Double.isNaN(channel[end - 1])) {
        end--;
      }
      length = Math.max(length, end);
    }
    if (length == 0) {
      throw source.fault(line, "the series has no values; remove it");
    }
    Limits.checkSeries(source, line, channels.length, length);
    for (int c = 0; c < channels.length; c++) {
      int written = channels[c].length;
      if (written != length) {
        channels[c] = Arrays.copyOf(channels[c], length);
        Arrays.fill(channels[c], Math.min(written, length), length, Double.NaN);
      }
    }
    return channels;
  }
}
