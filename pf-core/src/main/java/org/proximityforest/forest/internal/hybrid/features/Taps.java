package org.proximityforest.forest.internal.hybrid.features;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * Where a tile of kernels or shapelets reads a series: at {@code count} steps, {@code dilation}
 * apart, in each of some channels.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Taps(Representation representation, int[] channels, int count, int dilation) {
  static final int MAX_CHANNELS = 4;

  /**
   * Draws the channels.
   *
   * @param spread from 0 for neighbouring steps to 1 for the whole series, on a logarithmic scale
   */
  static Taps draw(
      Representation representation,
      int count,
      double spread,
      Examples examples,
      RandomStream random) {
    int[] all = examples.shuffledChannels(random);
    int[] channels = Arrays.copyOf(all, 1 + random.nextInt(Math.min(all.length, MAX_CHANNELS)));
    int widest = widest(representation, count, examples.scale);
    return new Taps(
        representation,
        channels,
        count,
        Math.min(widest, (int) StrictMath.pow(widest + 1, spread)));
  }

  private static int widest(Representation representation, int count, InputScale scale) {
    return (representation.length(scale.length) - 1) / (count - 1);
  }

  /** Returns the number of values that it reads at a time. */
  int size() {
    return count * channels.length;
  }

  /** Returns the steps from its first tap to its last. */
  int span() {
    return (count - 1) * dilation;
  }

  int steps(FeatureInput input) {
    return input.length(representation);
  }

  /** Copies its channels between enough zeros to centre it on any step. */
  void pad(FeatureInput input, float[][] padded) {
    for (int c = 0; c < channels.length; c++) {
      float[] values = input.get(representation, channels[c]);
      Arrays.fill(padded[c], 0, span() / 2, 0);
      System.arraycopy(values, 0, padded[c], span() / 2, values.length);
      Arrays.fill(padded[c], span() / 2 + values.length, span() + values.length, 0);
    }
  }

  /** Writes the responses of a tile of kernels at some steps of the padded channels. */
  void convolve(
      FeatureKernels kernels,
      float[][] padded,
      int from,
      int steps,
      float[] weights,
      int weightStart,
      float[] out,
      int outStart) {
    for (int c = 0; c < channels.length; c++) {
      kernels.multiply(
          padded[c],
          from,
          dilation,
          steps,
          count,
          weights,
          weightStart + c * count * TILE,
          out,
          outStart,
          c > 0);
    }
  }

  void write(ModelOutput out) throws IOException {
    out.writeChoice(representation);
    out.writeInts(channels);
    out.writeInt(dilation);
  }

  static Taps read(ModelInput in, int count, InputScale scale) throws ModelFileException {
    Representation representation = in.readChoice(Representation.values());
    int[] channels = in.readIndices(scale.channels());
    int dilation = in.readIndex(widest(representation, count, scale) + 1);
    in.require(
        dilation > 0 && channels.length <= Math.min(scale.channels(), MAX_CHANNELS),
        "a feature reads the wrong steps");
    return new Taps(representation, channels, count, dilation);
  }
}
