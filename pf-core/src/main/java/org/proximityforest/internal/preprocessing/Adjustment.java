package org.proximityforest.internal.preprocessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.ConstantChannels;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.distances.internal.jobs.JobControl;

/**
 * The last steps of preparing a signal, which a model has chosen from its training data.
 *
 * @param ranges for each channel, where values beyond all reason are brought back to; or none
 * @param centres whether each channel's mean is removed
 * @param uncentred the channels that keep theirs even so
 */
public record Adjustment(List<OrdinaryRange> ranges, boolean centres, List<Integer> uncentred) {
  public static final Adjustment NONE = new Adjustment(List.of(), false, List.of());

  /** In widths of the range. With it, 10³⁰ ends about one width outside. */
  private static final double OVERSHOOT = 0.25;

  /** Returns the range of each channel. */
  public static List<OrdinaryRange> ordinaryRanges(Signal[] signals) {
    List<OrdinaryRange> ranges = new ArrayList<>();
    for (int c = 0; c < signals[0].channels(); c++) {
      ranges.add(OrdinaryRange.of(channel(signals, c)));
    }
    return List.copyOf(ranges);
  }

  /** Returns the channels of which centring would leave nothing, though they tell series apart. */
  public static List<Integer> constantChannels(Signal[] signals) {
    return IntStream.range(0, signals[0].channels())
        .filter(c -> ConstantChannels.differBetweenSeries(channel(signals, c)))
        .boxed()
        .toList();
  }

  private static List<double[]> channel(Signal[] signals, int channel) {
    return Arrays.stream(signals).map(signal -> signal.channel(channel)).toList();
  }

  /** Returns one that leaves wild values as they are. */
  public Adjustment unlimited() {
    return new Adjustment(List.of(), centres, uncentred);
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
      channels[c] = centres && !uncentred.contains(c) ? Transforms.centre(limited) : limited;
      changed |= channels[c] != signal.channel(c);
    }
    return changed ? new Signal(channels) : signal;
  }

  /** A series that lies far off as a whole is no fill value. It is moved, and keeps its shape. */
  private static double[] limit(double[] values, OrdinaryRange range) {
    boolean hasWild = false;
    boolean hasOrdinary = false;
    for (double value : values) {
      hasWild |= range.isWild(value);
      hasOrdinary |= value >= range.least() && value <= range.greatest();
    }
    if (!hasWild) {
      return values;
    }
    double median = hasOrdinary ? range.least() : median(values);
    if (!range.isBeyond(median)) {
      return Arrays.stream(values).map(value -> limit(value, range)).toArray();
    }
    double level = limit(median, range);
    OrdinaryRange aroundZero = new OrdinaryRange(-range.width() / 2, range.width() / 2);
    return Arrays.stream(values).map(value -> level + limit(value - median, aroundZero)).toArray();
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** A wild value may be a true spike, so it stays outside the range and keeps its order. */
  private static double limit(double value, OrdinaryRange range) {
    if (!range.isWild(value)) {
      return value;
    }
    double edge = value < range.least() ? range.least() : range.greatest();
    double widths = Math.min(Double.MAX_VALUE, Math.abs(value - edge) / range.width());
    double beyond = OVERSHOOT * range.width() * StrictMath.log1p(StrictMath.log1p(widths));
    return edge + Math.copySign(beyond, value - edge);
  }
}
