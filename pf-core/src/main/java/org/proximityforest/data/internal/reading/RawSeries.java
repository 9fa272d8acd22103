package org.proximityforest.data.internal.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelMoments;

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

  /** What a pattern has taken for an id from that path. */
  public String fileId = "";

  /** Whether that id stands for the path, as it does if no other recording has it. */
  public boolean goesByFileId;

  /** The cells of its row that were left out, one of which may be an id after all. */
  public List<String> ignoredCells = List.of();

  public List<String> channelNames = List.of();

  /** Of each channel over its file or group, if they are gathered. */
  public ChannelMoments @Nullable [] moments;

  /** Where it was read, if that is a file in a folder or an archive. */
  public @Nullable Source member;

  /** Whether it is a single time step, which goes on from the last with the same file and id. */
  public boolean isStep;

  /**
   * Which part of its recording it is, from 1, where gaps or blank lines divide those; otherwise 0.
   */
  public int part;

  /** Whether a step stands below a blank line. */
  public boolean afterBlank;

  /** Whether a step starts a stretch with a label of its own. */
  public boolean startsRun;

  /** How many steps of the recording were left out just before this one. */
  public long skipped;

  /** The time of each step of a whole series, if they are known. */
  public double @Nullable [] times;

  /** A step's time as a number, or NaN. */
  public double time = Double.NaN;

  /** The times of its first and last step. */
  public String startTime = "";

  public String endTime = "";

  /** Of a window or a labelled stretch, its first step's position in the recording. */
  public long start;

  public RawSeries(long line, double[][] channels, String label) {
    this.line = line;
    this.channels = channels;
    this.label = label;
  }

  /** Returns what tells it, or its recording, from the others of its input. */
  public String fullId() {
    String whole = recordingId();
    return part == 0 ? whole : whole.isEmpty() ? Integer.toString(part) : whole + "#" + part;
  }

  /** Returns the same without its part. */
  public String recordingId() {
    String name = goesByFileId ? fileId : file;
    return name.isEmpty() ? id : id.isEmpty() ? name : name + ":" + id;
  }

  /** Takes over where another, such as a step of it, comes from. */
  public RawSeries from(RawSeries other) {
    id = other.id;
    part = other.part;
    file = other.file;
    fileId = other.fileId;
    goesByFileId = other.goesByFileId;
    member = other.member;
    group = other.group;
    moments = other.moments;
    channelNames = other.channelNames;
    return this;
  }

  /** Returns where it was read. */
  public Source place(Source input) {
    return member == null ? input : member;
  }

  /** Returns a step's time as written or, where it was not written, as a number; or "". */
  public static String timeText(String written, double time) {
    return !written.isEmpty() || !Double.isFinite(time)
        ? written
        : new BigDecimal(time).round(new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  /** Returns the number of steps up to the last at which some channel has a value. */
  public static int lengthWithoutPadding(double[][] channels) {
    int length = 0;
    for (double[] channel : channels) {
      int end = channel.length;
      while (end > length && Double.isNaN(channel[end - 1])) {
        end--;
      }
      length = Math.max(length, end);
    }
    return length;
  }

  /** Returns the channels up to the series' last value. It takes over the arrays. */
  public double[][] trim(Source source) {
    int length = lengthWithoutPadding(channels);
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

  /** Gives a whole recording its number for an id, if nothing else tells it from the one before. */
  public void numberIfUnnamed(@Nullable RawSeries before, long number) {
    if (id.isEmpty() && (file.isEmpty() || (before != null && file.equals(before.file)))) {
      id = Long.toString(number);
    }
  }
}
