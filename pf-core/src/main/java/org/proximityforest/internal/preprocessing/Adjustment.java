package org.proximityforest.internal.preprocessing;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.distances.internal.jobs.JobControl;

/**
 * The last steps of preparing a signal, which a model has chosen from its training data.
 *
 * @param ranges for each channel, where values beyond all reason are brought back to; or none
 * @param centres whether each channel's mean is removed
 */
public record Adjustment(List<OrdinaryRange> ranges, boolean centres) {
  public static final Adjustment NONE = new Adjustment(List.of(), false);

  /** In widths of the range. With it, 10³⁰ ends about one width outside. */
  private static final double OVERSHOOT = 0.25;

  /** Returns the range of each channel. */
  public static List<OrdinaryRange> ordinaryRanges(Signal[] signals) {
    List<OrdinaryRange> ranges = new ArrayList<>();
    for (int c = 0; c < signals[0].channels(); c++) {
      List<double[]> channel = new ArrayList<>(signals.length);
      for (Signal signal : signals) {
        channel.add(signal.channel(c));
      }
      ranges.add(OrdinaryRange.of(channel));
    }
    return List.copyOf(ranges);
  }

  public Signal[] apply(Signal[] signals) {
    Signal[] adjusted = new Signal[signals.length];
    for (int i = 0; i < adjusted.length; i++) {
      JobControl.OF_CALLER.checkCancelled();
      adjusted[i] = apply(signals[i]);
    }
    return adjusted;
  }

  Signal apply(Signal signal) {
    double[][] channels = new double[signal.channels()][];
    boolean changed = false;
    for (int c = 0; c < channels.length; c++) {
      double[] limited =
          ranges.isEmpty() ? signal.channel(c) : limit(signal.channel(c), ranges.get(c));
      channels[c] = centres ? Transforms.centre(limited) : limited;
      changed |= channels[c] != signal.channel(c);
    }
    return changed ? new Signal(channels) : signal;
  }

  /** A wild value may be a true spike, so it stays outside the range and keeps its order. */
  private static double[] limit(double[] values, OrdinaryRange range) {
    double[] limited = values;
    for (int t = 0; t < values.length; t++) {
      if (range.isWild(values[t])) {
        double edge = values[t] < range.least() ? range.least() : range.greatest();
        double widths = Math.min(Double.MAX_VALUE, Math.abs(values[t] - edge) / range.width());
        double beyond = OVERSHOOT * range.width() * StrictMath.log1p(StrictMath.log1p(widths));
        limited = limited == values ? values.clone() : limited;
        limited[t] = edge + Math.copySign(beyond, values[t] - edge);
      }
    }
    return limited;
  }
}
