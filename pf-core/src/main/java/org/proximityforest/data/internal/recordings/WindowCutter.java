package org.proximityforest.data.internal.recordings;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.reading.RawSeries;

/** Cuts one recording into windows as its steps arrive. It holds no more than one window. */
final class WindowCutter {
  /** In usual steps. Fewer may be a weekend. */
  private static final int LEAST_JUMP = 10;

  private final int size;
  private final int step;
  private final @Nullable StepTargets targets;

  /** The latest steps, by channel, at their positions in the run modulo the size. */
  private final double[][] recent;

  private String[] timeTexts = {};
  private double[] times = {};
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

  /** The time that has passed from step to step, and the number of those steps. */
  private double elapsed;

  private long timedSteps;
  final int part;
  private long leftOver;

  /** Takes what gives each window its number, or null if the labels are classes. */
  WindowCutter(int size, int step, RawSeries first, @Nullable StepTargets targets) {
    this.targets = targets;
    part = first.part;
    this.size = size;
    this.step = step;
    recent = new double[first.channels.length][0];
  }

  /** Returns whether a step is earlier than the last. */
  boolean goesBack(RawSeries next) {
    return next.time < time;
  }

  /** Returns whether a step has the time of the last. */
  boolean repeatsTime(RawSeries next) {
    return next.time == time;
  }

  /** Returns whether more time passes before a step than a whole window has taken so far. */
  boolean jumps(RawSeries next) {
    return elapsed > 0
        && next.skipped == 0
        && next.time - time > Math.max(size, LEAST_JUMP) * elapsed / timedSteps;
  }

  /**
   * Takes one step of a piece of the recording, and returns the window that it completes, if any.
   *
   * @param byLabel whether a new label starts a new run of windows
   */
  @Nullable RawSeries add(RawSeries piece, int index, boolean byLabel) {
    if (targets != null) {
      targets.add(piece);
    }
    boolean relabelled = targets == null && !Labels.agree(piece.label, label);
    if ((byLabel && (relabelled || piece.startsRun))
        || piece.skipped > 0
        || !piece.group.equals(group)
        || goesBack(piece)) {
      inRun = 0;
      leftOver += uncovered;
      uncovered = 0;
    }
    sameLabel = relabelled ? 1 : sameLabel + 1;
    label = piece.label;
    group = piece.group;
    if (piece.time >= time && piece.skipped == 0) {
      elapsed += piece.time - time;
      timedSteps++;
    }
    time = piece.time;
    position += piece.skipped;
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
      timeTexts = Arrays.copyOf(timeTexts, room);
      lines = Arrays.copyOf(lines, room);
      Arrays.setAll(recent, c -> Arrays.copyOf(recent[c], room));
    }
    for (int c = 0; c < recent.length; c++) {
      recent[c][slot] = index < piece.channels[c].length ? piece.channels[c][index] : Double.NaN;
    }
    times[slot] = piece.time;
    timeTexts[slot] = piece.startTime;
    lines[slot] = piece.line;
  }

  private RawSeries window(RawSeries last) {
    int oldest = (int) (inRun % size);
    double[][] channels = new double[recent.length][size];
    for (int c = 0; c < channels.length; c++) {
      System.arraycopy(recent[c], oldest, channels[c], 0, size - oldest);
      System.arraycopy(recent[c], 0, channels[c], size - oldest, oldest);
    }
    RawSeries window =
        new RawSeries(
                lines[oldest],
                channels,
                targets != null ? targets.ofWindow() : sameLabel >= size ? label : "")
            .from(last);
    window.start = position - size;
    window.startTime = RawSeries.timeText(timeTexts[oldest], times[oldest]);
    window.endTime = RawSeries.timeText(last.startTime, last.time);
    return window;
  }

  /** Returns how many steps so far are in no window. */
  long leftOver() {
    return leftOver + uncovered;
  }
}
