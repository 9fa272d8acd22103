package org.proximityforest.internal.preprocessing;

import java.util.Arrays;

/** The steps of preprocessing. None changes its argument; one with nothing to do returns it. */
public final class Transforms {
  private Transforms() {}

  /** Bridges each run of NaN by a line, or at an end by the nearest value. All NaN gives zeros. */
  static double[] interpolate(double[] values) {
    double[] filled = values.clone();
    int known = -1;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        continue;
      }
      for (int gap = known + 1; gap < i; gap++) {
        filled[gap] =
            known < 0
                ? values[i]
                : between(values[known], values[i], (double) (gap - known) / (i - known));
      }
      known = i;
    }
    Arrays.fill(filled, known + 1, filled.length, known < 0 ? 0 : values[known]);
    return filled;
  }

  /** Gives mean 0 and population standard deviation 1, or zeros for a constant series. */
  public static double[] standardize(double[] values) {
    double magnitude = 0;
    for (double value : values) {
      magnitude = Math.max(magnitude, Math.abs(value));
    }
    // Scaling by a power of 2 is exact, and keeps the squares in range. Taking off the first value
    // makes a constant series exactly 0, which a rounded mean would not.
    double scale = Math.scalb(1.0, -Math.getExponent(magnitude));
    double[] result = new double[values.length];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      result[i] = values[i] * scale - values[0] * scale;
      sum += result[i];
    }
    double squares = 0;
    for (int i = 0; i < result.length; i++) {
      result[i] -= sum / result.length;
      squares += result[i] * result[i];
    }
    double deviation = Math.sqrt(squares / result.length);
    for (int i = 0; i < result.length && deviation > 0; i++) {
      result[i] /= deviation;
    }
    return result;
  }

  /** Gives mean 0, and exact zeros for a constant series. */
  static double[] centre(double[] values) {
    double[] result = new double[values.length];
    double halfMean = 0;
    // In halves, since a whole difference can overflow.
    for (int i = 0; i < values.length; i++) {
      result[i] = values[i] / 2 - values[0] / 2;
      halfMean += result[i] / values.length;
    }
    for (int i = 0; i < result.length; i++) {
      result[i] = 2 * (result[i] - halfMean);
    }
    return result;
  }

  /** Interpolates linearly at evenly spaced points from the first value to the last. */
  public static double[] resample(double[] values, int length) {
    if (values.length == length) {
      return values;
    }
    double[] result = new double[length];
    for (int i = 0; i < length; i++) {
      double position = length == 1 ? 0 : (double) i * (values.length - 1) / (length - 1);
      int before = (int) position;
      int after = Math.min(before + 1, values.length - 1);
      result[i] = between(values[before], values[after], position - before);
    }
    return result;
  }

  /** Replaces each run of so many values, and the shorter one at the end, by its mean. */
  public static double[] average(double[] values, int run) {
    if (run <= 1) {
      return values;
    }
    double[] means = new double[(values.length + run - 1) / run];
    for (int i = 0; i < means.length; i++) {
      int end = Math.min(values.length, (i + 1) * run);
      for (int t = i * run; t < end; t++) {
        means[i] += values[t];
      }
      means[i] /= end - i * run;
    }
    return means;
  }

  static double[] pad(double[] values, int length) {
    return values.length >= length ? values : Arrays.copyOf(values, length);
  }

  private static double between(double from, double to, double fraction) {
    // In halves, since the whole difference can overflow.
    double halfStep = fraction * (to / 2 - from / 2);
    return from + halfStep + halfStep;
  }

  /** Returns the positions of the values, from that of the lowest to that of the highest. */
  static int[] stepsByValue(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] steps = new int[values.length];
    int[] equalsSeen = new int[values.length];
    for (int step = 0; step < values.length; step++) {
      int first = 0;
      for (int end = values.length; first < end; ) {
        int middle = (first + end) >>> 1;
        if (sorted[middle] < values[step]) {
          first = middle + 1;
        } else {
          end = middle;
        }
      }
      steps[first + equalsSeen[first]++] = step;
    }
    return steps;
  }
}
