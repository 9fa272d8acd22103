package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import org.proximityforest.data.Shape;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Transforms;
import org.proximityforest.model.ModelFileException;

/**
 * Brings signals to one length, and each channel to the mean 0 and deviation 1 that it has over all
 * the training data. Features can then work in 32 bits whatever the units, and no channel drowns
 * another.
 *
 * <p>Series of unequal lengths may differ in speed or in how long they go on. So each of their
 * channels is there twice: stretched to the common length, and at its own pace with zeros after it.
 */
public final class InputScale {
  /** The fewest steps on which every kernel and shapelet fits in every representation. */
  static final int MIN_LENGTH = 24;

  /** Keeps the kernels' sums of positions within an int. */
  static final int MAX_LENGTH = 1 << 15;

  /** Far beyond any training value, and far enough from overflow for every sum. */
  private static final double LIMIT = 1e6;

  private static final double NANOS_PER_STEP = 30_000;

  final int length;
  final Spacing spacing;

  /** The length that series are padded to, or 0 if all training series had one length. */
  private final int paddedLength;

  private final double[] means;
  private final double[] deviations;
  private final Spectrum spectrum;

  private InputScale(
      Spacing spacing, int length, int paddedLength, double[] means, double[] deviations) {
    this.paddedLength = paddedLength;
    this.length = length;
    this.spacing = spacing;
    this.means = means;
    this.deviations = deviations;
    spectrum = new Spectrum(length);
  }

  public static InputScale fit(Signal[] signals, Spacing spacing) {
    double steps = 0;
    int longest = 0;
    for (Signal signal : signals) {
      steps += signal.length();
      longest = Math.max(longest, signal.length());
    }
    double[] means = new double[signals[0].channels()];
    double[] deviations = new double[means.length];
    for (int c = 0; c < means.length; c++) {
      // Counting from the first value makes a constant channel exactly 0.
      double first = signals[0].channel(c)[0];
      double shift = 0;
      double reach = Double.MIN_NORMAL;
      for (Signal signal : signals) {
        for (double value : signal.channel(c)) {
          shift += value - first;
          reach = Math.max(reach, Math.abs(value - first));
        }
      }
      means[c] = first + shift / steps;
      deviations[c] =
          Math.max(
              Double.MIN_NORMAL, reach * Math.sqrt(squares(signals, c, means[c], reach) / steps));
    }
    // A few very long series must not set the cost of all.
    double usual = Math.min(longest, 2 * steps / signals.length);
    int length = (int) Math.max(MIN_LENGTH, Math.min(MAX_LENGTH, usual));
    return new InputScale(
        spacing,
        length,
        steps < (double) longest * signals.length ? longest : 0,
        means,
        deviations);
  }

  /** Sums in units of the reach, so that tiny values do not underflow. */
  private static double squares(Signal[] signals, int channel, double mean, double reach) {
    double squares = 0;
    for (Signal signal : signals) {
      for (double value : signal.channel(channel)) {
        double scaled = (value - mean) / reach;
        squares += scaled * scaled;
      }
    }
    return squares;
  }

  /** Returns the channels of an input. */
  int channels() {
    return paddedLength == 0 ? means.length : 2 * means.length;
  }

  /** Returns about how many nanoseconds the scalar kernels take for all features of one series. */
  public double effort() {
    return NANOS_PER_STEP * length * Math.min(channels(), 2);
  }

  public FeatureInput apply(Signal signal) {
    float[][] channels = new float[channels()][];
    for (int c = 0; c < means.length; c++) {
      double[] values = signal.channel(c);
      channels[c] = frame(values, length, c);
      if (paddedLength > 0) {
        long kept =
            Math.round((double) length * values.length / Math.max(values.length, paddedLength));
        channels[means.length + c] = frame(values, (int) Math.max(1, kept), c);
      }
    }
    return new FeatureInput(channels, spectrum);
  }

  /** Returns a channel, scaled and stretched over the first of the steps. The rest are 0. */
  private float[] frame(double[] values, int steps, int channel) {
    double[] stretched =
        Transforms.resample(Transforms.average(values, values.length / steps), steps);
    float[] framed = new float[length];
    for (int t = 0; t < steps; t++) {
      double scaled = (stretched[t] - means[channel]) / deviations[channel];
      framed[t] = (float) Math.max(-LIMIT, Math.min(LIMIT, scaled));
    }
    return framed;
  }

  public void write(ModelOutput out) throws IOException {
    out.writeInt(length);
    out.writeInt(paddedLength);
    for (int c = 0; c < means.length; c++) {
      out.writeDouble(means[c]);
      out.writeDouble(deviations[c]);
    }
  }

  public static InputScale read(ModelInput in, Shape shape, Spacing spacing)
      throws ModelFileException {
    int length = in.readIndex(Math.min(MAX_LENGTH, Math.max(MIN_LENGTH, shape.maxLength())) + 1);
    in.require(length >= MIN_LENGTH, "its views have the wrong length");
    int paddedLength = in.readIndex(shape.maxLength() + 1);
    in.requireRoom(shape.channels(), 2 * Double.BYTES);
    double[] means = new double[shape.channels()];
    double[] deviations = new double[means.length];
    for (int c = 0; c < means.length; c++) {
      means[c] = in.readDouble();
      deviations[c] = in.readDouble();
      in.require(deviations[c] > 0, "a channel has no scale");
    }
    return new InputScale(spacing, length, paddedLength, means, deviations);
  }
}
