package org.proximityforest.data.internal.reading;

import static org.proximityforest.data.internal.Quotes.quote;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.SeriesPlan;

/**
 * The timed values of one series, gathered in any order. Its time steps are the times at which any
 * channel has a value; the gaps between them do not count.
 */
public final class Timeline {
  public static final int ROWS_FOR_EACH_TIE = 10;

  private final long line;
  private final SeriesPlan plan;
  private final Source source;
  private final List<DoubleArrayList> values = new ArrayList<>(1);
  private final List<DoubleArrayList> times = new ArrayList<>(1);
  private String label = "";
  private String group = "";
  private int size;
  private boolean timed = true;

  public Timeline(long line, SeriesPlan plan, Source source) {
    this.plan = plan;
    this.line = line;
    this.source = source;
  }

  /**
   * Notes the label and group of a row, which may be empty but must agree with the earlier ones.
   */
  public void describe(long row, String id, String rowLabel, String rowGroup) {
    label = label.isEmpty() ? rowLabel : label;
    group = group.isEmpty() ? rowGroup : group;
    if (!rowLabel.isEmpty() && !Labels.agree(rowLabel, label)) {
      throw source.fault(
          row,
          "the label"
              + (id.isEmpty() ? "" : " of series " + quote(id))
              + " changes here. If this is a continuous recording, "
              + (plan.cutsWindows()
                  ? "give each channel a column of its own"
                  : "cut it into series with `windowSize`")
              + ". Otherwise check `idColumn` and `labelColumn`, or pass `layout=wide` if each row is a series");
    }
    if (!rowGroup.isEmpty() && !rowGroup.equals(group)) {
      throw source.fault(row, "the group of a series changes here; check `groupColumn`");
    }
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
    if (timed && repeatsFewTimes()) {
      timed = false;
      source.noticeIfNew(
          Remark.REPEATED_TIMES,
          line,
          "a few rows have the time of the row above, and are kept as steps of their own");
    }
    double[] steps = timed ? steps() : new double[0];
    Limits.checkSeries(source, line, channelCount, steps.length);
    for (int c = 0; c < values.size(); c++) {
      channels[c] = timed ? place(c, steps) : values.get(c).toDoubleArray();
    }
    RawSeries series = new RawSeries(line, channels, label);
    series.group = group;
    series.times = timed && plan.keepsTimes() ? steps : null;
    return series;
  }

  /**
   * A phone's clock now and then gives two samples one time, but mixed series would do so
   * throughout.
   */
  private boolean repeatsFewTimes() {
    DoubleArrayList first = times.isEmpty() ? new DoubleArrayList() : times.get(0);
    int ties = 0;
    for (int i = 1; i < first.size(); i++) {
      if (first.getDouble(i) < first.getDouble(i - 1)) {
        return false;
      }
      ties += first.getDouble(i) == first.getDouble(i - 1) ? 1 : 0;
    }
    return ties > 0
        && ROWS_FOR_EACH_TIE * ties <= first.size()
        && times.stream().allMatch(first::equals);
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
                + " table, check `idColumn`, `timeColumn` and `channelColumn`. If the clock is coarser than the steps, leave it out with `ignoreColumns`");
      }
      taken[step] = true;
      placed[step] = values.get(channel).getDouble(i);
    }
    return placed;
  }
}
