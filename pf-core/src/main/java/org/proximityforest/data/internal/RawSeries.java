package org.proximityforest.data.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A series as its file has it: perhaps padded with NaN, and with channels of different lengths. */
public final class RawSeries {
  public final long line;
  public final double[][] channels;

  // Each text is as written, and empty if there is none.
  public String label;
  public String id = "";
  public String group = "";

  /** Its file's path in a folder or an archive. */
  public String file = "";

  /** The cells of its row that were left out, one of which may be an id after all. */
  public List<String> ignoredCells = List.of();

  public List<String> channelNames = List.of();

  /** Of each channel over its file or group, if they are gathered. */
  public ChannelMoments @Nullable [] moments;

  /** Where it was read, if that is a file in a folder or an archive. */
  public @Nullable Source member;

  /** Whether it is a single time step, which goes on from the last with the same file and id. */
  public boolean isStep;

  /** A step's time as a number, or NaN. */
  public double time = Double.NaN;

  /** The times of its first and last step. */
  public String startTime = "";

  public String endTime = "";

  /** Of a window, its first step's position in the recording. */
  public long start;

  public RawSeries(long line, double[][] channels, String label) {
    this.line = line;
    this.channels = channels;
    this.label = label;
  }

  /** Returns what tells it, or its recording, from the others of its input. */
  public String fullId() {
    return file.isEmpty() || id.isEmpty() ? file + id : file + ":" + id;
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
