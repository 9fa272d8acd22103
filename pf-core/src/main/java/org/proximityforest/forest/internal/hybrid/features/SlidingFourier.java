package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * The first Fourier coefficients of each window of a channel, at a constant cost for each step.
 *
 * <p>A long window says little of single steps, so the channel is first averaged over runs of them.
 */
final class SlidingFourier {
  /** The complex coefficients, each of which gives a real and an imaginary value. */
  static final int COEFFICIENTS = 4;

  static final int VALUES = 2 * COEFFICIENTS;

  private static final int MIN_WINDOW = 10;
  private static final int MAX_WINDOW = 64;
  private static final double LONGEST_SHARE = 0.6;
  private static final double NORMALISED_SHARE = 0.8;

  private final Representation representation;
  private final int channel;
  private final int run;

  /** Counted in runs. */
  private final int window;

  /** Whether a window's mean is left out, and the rest divided by its deviation. */
  private final boolean normalised;

  private final double[] cosines = new double[COEFFICIENTS];
  private final double[] sines = new double[COEFFICIENTS];

  SlidingFourier(
      Representation representation, int channel, int run, int window, boolean normalised) {
    this.representation = representation;
    this.channel = channel;
    this.run = run;
    this.window = window;
    this.normalised = normalised;
    for (int k = 0; k < COEFFICIENTS; k++) {
      cosines[k] = StrictMath.cos(2 * Math.PI * (k + 1) / window);
      sines[k] = StrictMath.sin(2 * Math.PI * (k + 1) / window);
    }
  }

  static SlidingFourier draw(
      Representation representation, double spread, Examples examples, RandomStream random) {
    int length = representation.length(examples.scale.length);
    double longest = LONGEST_SHARE * length;
    int steps = (int) (MIN_WINDOW * StrictMath.pow(longest / MIN_WINDOW, spread));
    int run =
        Math.max((steps + MAX_WINDOW - 1) / MAX_WINDOW, examples.scale.spacing.run(steps, length));
    return new SlidingFourier(
        representation,
        examples.shuffledChannels(random)[0],
        run,
        steps / run,
        random.nextDouble() < NORMALISED_SHARE);
  }

  /**
   * Writes {@link #VALUES} numbers for each window to the scratch tile, and returns the count of
   * windows. Unless they are normalised, the window's sum takes the place of the last.
   */
  int transform(FeatureInput input, Scratch scratch) {
    float[] values = input.get(representation, channel);
    int length = values.length / run;
    if (run > 1) {
      average(values, length, scratch.means);
    }
    slide(run > 1 ? scratch.means : values, length, scratch.tile);
    return length - window + 1;
  }

  private void average(float[] values, int length, float[] means) {
    for (int i = 0, t = 0; i < length; i++) {
      float sum = 0;
      for (int end = t + run; t != end; t++) {
        sum += values[t];
      }
      means[i] = sum / run;
    }
  }

  /** Written out for each coefficient, so that all stay in registers. */
  private void slide(float[] values, int length, float[] out) {
    double real0 = 0;
    double real1 = 0;
    double real2 = 0;
    double real3 = 0;
    double imaginary0 = 0;
    double imaginary1 = 0;
    double imaginary2 = 0;
    double imaginary3 = 0;
    double sum = 0;
    double squares = 0;
    for (int t = 0; t < length; t++) {
      double entering = values[t];
      double leaving = t < window ? 0 : values[t - window];
      double change = entering - leaving;
      sum += change;
      squares += entering * entering - leaving * leaving;
      double moved = real0 + change;
      real0 = moved * cosines[0] - imaginary0 * sines[0];
      imaginary0 = moved * sines[0] + imaginary0 * cosines[0];
      moved = real1 + change;
      real1 = moved * cosines[1] - imaginary1 * sines[1];
      imaginary1 = moved * sines[1] + imaginary1 * cosines[1];
      moved = real2 + change;
      real2 = moved * cosines[2] - imaginary2 * sines[2];
      imaginary2 = moved * sines[2] + imaginary2 * cosines[2];
      moved = real3 + change;
      real3 = moved * cosines[3] - imaginary3 * sines[3];
      imaginary3 = moved * sines[3] + imaginary3 * cosines[3];
      if (t + 1 >= window) {
        double scale = normalised ? inverseNorm(squares - sum * sum / window) : 1;
        int at = (t + 1 - window) * VALUES;
        out[at] = (float) (real0 * scale);
        out[at + 1] = (float) (imaginary0 * scale);
        out[at + 2] = (float) (real1 * scale);
        out[at + 3] = (float) (imaginary1 * scale);
        out[at + 4] = (float) (real2 * scale);
        out[at + 5] = (float) (imaginary2 * scale);
        out[at + 6] = (float) (real3 * scale);
        out[at + 7] = (float) (normalised ? imaginary3 * scale : sum);
      }
    }
  }

  private double inverseNorm(double squares) {
    return squares > FeatureKernels.FLAT * window ? 1 / Math.sqrt(squares) : 0;
  }

  void write(ModelOutput out) throws IOException {
    out.writeChoice(representation);
    out.writeInt(channel);
    out.writeInt(run);
    out.writeInt(window);
    out.writeInt(normalised ? 1 : 0);
  }

  static SlidingFourier read(ModelInput in, InputScale scale) throws ModelFileException {
    Representation representation = in.readChoice(Representation.values());
    int channel = in.readIndex(scale.channels());
    int run = in.readInt();
    int window = in.readInt();
    in.require(
        run > 0 && window >= MIN_WINDOW && window <= representation.length(scale.length) / run,
        "words are taken of the wrong windows");
    return new SlidingFourier(representation, channel, run, window, in.readIndex(2) == 1);
  }
}
