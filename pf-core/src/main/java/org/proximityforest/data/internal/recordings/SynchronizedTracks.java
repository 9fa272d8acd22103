package org.proximityforest.data.internal.recordings;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;

/**
 * The tracks of one recording on common steps. By time, those are the steps of the fullest track at
 * which all are running, and the others are interpolated. Without times, rows go with rows.
 */
final class SynchronizedTracks {
  /**
   * Tracks without times may differ in length by this share, as they do when sensors stop one after
   * another.
   */
  private static final double SLACK = 0.05;

  private final List<Track> tracks;
  private final Track base;
  private final boolean byTime;
  private final int[][] orders;
  private final int[] cursors;
  private final int[] steps;
  private int next;

  SynchronizedTracks(List<Track> tracks, Source recording) {
    this.tracks = tracks;
    base = Collections.max(tracks, Comparator.comparingInt(Track::size));
    byTime =
        base.isTimed()
            && tracks.stream().allMatch(Track::isTimed)
            && !tracks.stream().allMatch(track -> track.times.equals(base.times));
    orders =
        tracks.stream().map(track -> byTime ? track.byTime() : new int[0]).toArray(int[][]::new);
    cursors = new int[tracks.size()];
    steps = byTime ? commonTimes(recording) : commonRows(recording);
  }

  private int[] commonRows(Source recording) {
    int shortest = tracks.stream().mapToInt(Track::size).min().orElseThrow();
    if (base.size() - shortest > Math.max(1, SLACK * base.size())) {
      throw recording.fault(
          "its sensors have from "
              + shortest
              + " to "
              + base.size()
              + " steps, so they cannot be joined by row; name the column of times with `timeColumn`");
    }
    return IntStream.range(0, shortest).toArray();
  }

  private int[] commonTimes(Source recording) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (int s = 0; s < tracks.size(); s++) {
      int last = orders[s].length - 1;
      // A value holds for one of its sensor's steps beyond either end.
      double reach = (time(s, last) - time(s, 0)) / Math.max(1, last);
      from = Math.max(from, time(s, 0) - reach);
      to = Math.min(to, time(s, last) + reach);
    }
    IntArrayList common = new IntArrayList();
    for (int step : orders[tracks.indexOf(base)]) {
      if (base.times.getDouble(step) >= from && base.times.getDouble(step) <= to) {
        common.add(step);
      }
    }
    if (2 * common.size() < base.size()) {
      throw recording.fault(
          "its sensors run together for only "
              + common.size()
              + " of "
              + base.size()
              + " steps; their times must be of one clock and unit. To join them by row, leave the times out with `ignoreColumns`");
    }
    return common.toIntArray();
  }

  private double time(int sensor, int turn) {
    return tracks.get(sensor).times.getDouble(orders[sensor][turn]);
  }

  /** Returns how many steps of the fullest track have no like in some other. */
  int leftOut() {
    return base.size() - steps.length;
  }

  /** Returns the next step of all sensors, or null. */
  @Nullable RawSeries next() {
    if (next == steps.length) {
      return null;
    }
    int step = steps[next++];
    List<double[]> values = new ArrayList<>();
    String label = base.label(step);
    String group = base.group(step);
    for (int s = 0; s < tracks.size(); s++) {
      Track track = tracks.get(s);
      int row =
          byTime && !track.equals(base)
              ? interpolate(s, base.times.getDouble(step), values)
              : copy(track, step, values);
      label = label.isEmpty() ? track.label(row) : label;
      group = group.isEmpty() ? track.group(row) : group;
    }
    RawSeries joined = base.step(step, values.toArray(double[][]::new));
    joined.label = label;
    joined.group = group;
    return joined;
  }

  private static int copy(Track track, int row, List<double[]> values) {
    for (DoubleArrayList channel : track.channels) {
      values.add(new double[] {channel.getDouble(row)});
    }
    return row;
  }

  /** Adds a sensor's values at a time, and returns its latest row until then. */
  private int interpolate(int sensor, double time, List<double[]> values) {
    int[] order = orders[sensor];
    while (cursors[sensor] + 1 < order.length && time(sensor, cursors[sensor] + 1) <= time) {
      cursors[sensor]++;
    }
    int turn = cursors[sensor];
    if (turn + 1 == order.length || time <= time(sensor, turn)) {
      return copy(tracks.get(sensor), order[turn], values);
    }
    double share = (time - time(sensor, turn)) / (time(sensor, turn + 1) - time(sensor, turn));
    for (DoubleArrayList channel : tracks.get(sensor).channels) {
      values.add(
          new double[] {
            (1 - share) * channel.getDouble(order[turn])
                + share * channel.getDouble(order[turn + 1])
          });
    }
    return order[turn];
  }
}
