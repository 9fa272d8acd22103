package org.proximityforest.data.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The timed values of one series, gathered in any order. Its time steps are the times at which any
 * channel has a value; the gaps between them do not count.
 */
public final class Timeline {
  private final long line;
  private final Source source;
  private final List<DoubleArrayList> values = new ArrayList<>(1);
  private final List<DoubleArrayList> times = new ArrayList<>(1);
  private String label = "";
  private String group = "";
  private int size;
  private boolean timed = true;

  public Timeline(long line, Source source) {
    this.line = line;
    this.source = source;
  }

  /** Notes a label, which may be empty, and returns whether it agrees with the earlier ones. */
  public boolean label(String written) {
    if (label.isEmpty()) {
      label = written;
    }
    return written.isEmpty()
        || written.equals(label)
        || Labels.canonical(written).equals(Labels.canonical(label));
  }

  /** Notes a group in the same way. */
  public boolean group(String written) {
    group = group.isEmpty() ? written : group;
    return written.isEmpty() || written.equals(group);
  }

  /** Adds a value. If any time is NaN, the values stay in the order they came. */
  public void add(long valueLine, int channel, double time, double value) {
    Limits.checkSeries(source, valueLine, channel + 1, 1);
    while (values.size() <= channel) {
      values.add(new DoubleArrayList());
      times.add(new DoubleArrayList());
    }
    if (++size > Limits.VALUES_IN_SERIES || values.get(channel).size() == Limits.SERIES_LENGTH) {
      Limits.checkSeries(source, valueLine, values.size(), longest() + 1);
    }
    timed &= !Double.isNaN(time);
    values.get(channel).add(value);
    if (timed) {
      // Adding zero turns -0.0 into 0.0, which sorting would tell apart.
      times.get(channel).add(time + 0.0);
    }
  }

  private int longest() {
    int longest = 0;
    for (DoubleArrayList channel : values) {
      longest = Math.max(longest, channel.size());
    }
    return longest;
  }

  public RawSeries toSeries(int channelCount) {
    double[][] channels = new double[channelCount][0];
    double[] steps = timed ? steps() : new double[0];
    Limits.checkSeries(source, line, channelCount, steps.length);
    for (int c = 0; c < values.size(); c++) {
      channels[c] = timed ? place(c, steps) : values.get(c).toDoubleArray();
    }
    RawSeries series = new RawSeries(line, channels, label);
    series.group = group;
    return series;
  }

  private double[] steps() {
    DoubleArrayList all = new DoubleArrayList();
    for (int c = 0; c < times.size(); c++) {
      if (c == 0 || !times.get(c).equals(times.get(0))) {
        all.addAll(times.get(c));
      }
    }
    double[] steps = all.elements();
    Arrays.sort(steps, 0, all.size());
    int count = 0;
    for (int i = 0; i < all.size(); i++) {
      if (count == 0 || steps[i] != steps[count - 1]) {
        steps[count++] = steps[i];
      }
    }
    return Arrays.copyOf(steps, count);
  }

  private double[] place(int channel, double[] steps) {
    double[] placed = new double[steps.length];
    Arrays.fill(placed, Double.NaN);
    boolean[] taken = new boolean[steps.length];
    for (int i = 0; i < values.get(channel).size(); i++) {
      int step = Arrays.binarySearch(steps, times.get(channel).getDouble(i));
      if (taken[step]) {
        throw source.fault(
            line,
            "the series that starts here has two values for one time; remove one or, in a long"
                + " table, check `idColumn`, `timeColumn` and `channelColumn`");
      }
      taken[step] = true;
      placed[step] = values.get(channel).getDouble(i);
    }
    return placed;
  }
}
