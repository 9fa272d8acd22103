package org.proximityforest.data.internal.recordings;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.RawSeries;

/** Cuts one recording into windows as its steps arrive. It holds no more than one window. */
final class WindowCutter {
  /** In usual steps. Fewer may be a weekend. */
  private static final int LEAST_JUMP = 10;

  private final int size;
  private final int step;

  /** The latest steps, by channel, at their positions in the run modulo the size. */
  private final double[][] recent;

  private String[] times = {};
  private long[] lines = {};
  private long position;
  private long inRun;

  /** How many of the latest steps are in no window yet. */
  private long uncovered;

  /** For how many steps the label has been what it is. */
  private long sameLabel;

  private String label = "";
  private String group = "";
  private double time = Double.NaN;
  private double firstTime = Double.NaN;
  private long leftOver;

  WindowCutter(int size, int step, int channels) {
    this.size = size;
    this.step = step;
    recent = new double[channels][0];
  }

  /** Returns whether a step is earlier than the last. */
  boolean goesBack(RawSeries next) {
    return next.time < time;
  }

  /** Returns whether more time passes before a step than a whole window has taken so far. */
  boolean jumps(RawSeries next) {
    return position > 1
        && time > firstTime
        && next.time - time > Math.max(size, LEAST_JUMP) * (time - firstTime) / (position - 1);
  }

  /**
   * Takes one step of a piece of the recording, and returns the window that it completes, if any.
   *
   * @param byLabel whether a new label starts a new run of windows
   */
  @Nullable RawSeries add(RawSeries piece, int index, boolean byLabel) {
    boolean relabelled =
        !piece.label.equals(label)
            && !Labels.canonical(piece.label).equals(Labels.canonical(label));
    if ((byLabel && relabelled) || !piece.group.equals(group) || goesBack(piece)) {
      inRun = 0;
      leftOver += uncovered;
      uncovered = 0;
    }
    sameLabel = relabelled ? 1 : sameLabel + 1;
    label = piece.label;
    group = piece.group;
    time = piece.time;
    firstTime = position == 0 ? time : firstTime;
    store(piece, index);
    position++;
    inRun++;
    uncovered++;
    if (inRun < size || (inRun - size) % step != 0) {
      return null;
    }
    leftOver += Math.max(0, uncovered - size);
    uncovered = 0;
    return window(piece);
  }

  private void store(RawSeries piece, int index) {
    int slot = (int) (inRun % size);
    // Grown as needed, since a file may hold many recordings far shorter than a window.
    if (slot == times.length) {
      int room = Math.min(size, 2 * slot + 1);
      times = Arrays.copyOf(times, room);
      lines = Arrays.copyOf(lines, room);
      Arrays.setAll(recent, c -> Arrays.copyOf(recent[c], room));
    }
    for (int c = 0; c < recent.length; c++) {
      recent[c][slot] = index < piece.channels[c].length ? piece.channels[c][index] : Double.NaN;
    }
    times[slot] = piece.startTime;
    lines[slot] = piece.line;
  }

  private RawSeries window(RawSeries last) {
    int oldest = (int) (inRun % size);
    double[][] channels = new double[recent.length][size];
    for (int c = 0; c < channels.length; c++) {
      System.arraycopy(recent[c], oldest, channels[c], 0, size - oldest);
      System.arraycopy(recent[c], 0, channels[c], size - oldest, oldest);
    }
    RawSeries window = new RawSeries(lines[oldest], channels, sameLabel >= size ? label : "");
    window.id = last.id;
    window.file = last.file;
    window.member = last.member;
    window.group = group;
    window.moments = last.moments;
    window.channelNames = last.channelNames;
    window.start = position - size;
    window.startTime = times[oldest];
    window.endTime = last.startTime;
    return window;
  }

  /** Returns how many steps so far are in no window. */
  long leftOver() {
    return leftOver + uncovered;
  }
}
