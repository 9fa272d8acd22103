package org.proximityforest.forest.internal.hybrid.features;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * A tile of MultiRocket's kernels (Tan, Dempster, Bergmeir and Webb, 2022). For each kernel and
 * bias, four features describe the responses above the bias: their share, their longest run, their
 * mean position and their mean excess.
 *
 * @param padded whether the kernels also meet the zeros beyond the series' ends
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record RocketFeatures(Taps taps, boolean padded, float[] weights, float[] biases)
    implements Features {
  static final int LENGTH = 9;
  static final int BIASES = 2;
  static final int STATISTICS = 4;

  /** How many of a kernel's taps weigh 2. The others weigh −1. */
  private static final int HEAVY_TAPS = 3;

  static RocketFeatures draw(
      Representation representation, double spread, Examples examples, RandomStream random) {
    Taps taps = Taps.draw(representation, LENGTH, spread, examples, random);
    float[] weights = new float[taps.size() * TILE];
    float[] biases = new float[BIASES * TILE];
    boolean padded = random.nextInt(2) == 0;
    int[] ranks = {0, 1, 2, 3, 4, 5, 6, 7, 8};
    for (int lane = 0; lane < TILE; lane++) {
      for (int c = 0; c < taps.channels().length; c++) {
        random.shuffle(ranks);
        for (int tap = 0; tap < LENGTH; tap++) {
          weights[(c * LENGTH + tap) * TILE + lane] = ranks[tap] < HEAVY_TAPS ? 2 : -1;
        }
      }
      for (int bias = 0; bias < BIASES; bias++) {
        // A response at a random step is a random quantile of the responses, without a sort.
        FeatureInput example = examples.get(examples.draw(random));
        int margin = padded ? 0 : taps.span() / 2;
        int step = margin + random.nextInt(taps.steps(example) - 2 * margin);
        biases[bias * TILE + lane] = response(taps, weights, lane, example, step);
      }
    }
    return new RocketFeatures(taps, padded, weights, biases);
  }

  private static float response(
      Taps taps, float[] weights, int lane, FeatureInput input, int step) {
    float sum = 0;
    for (int k = 0; k < taps.size(); k++) {
      float[] values = input.get(taps.representation(), taps.channels()[k / LENGTH]);
      int t = step + (k % LENGTH - LENGTH / 2) * taps.dilation();
      sum += t < 0 || t >= values.length ? 0 : weights[k * TILE + lane] * values[t];
    }
    return sum;
  }

  @Override
  public int count() {
    return BIASES * STATISTICS * TILE;
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    int margin = padded ? 0 : taps.span() / 2;
    int steps = taps.steps(input) - 2 * margin;
    taps.pad(input, scratch.padded);
    taps.convolve(kernels, scratch.padded, margin, steps, weights, 0, scratch.tile, 0);
    for (int bias = 0; bias < BIASES; bias++) {
      kernels.poolAbove(scratch.tile, steps, biases, bias * TILE, scratch.pooled);
      describe(scratch.pooled, steps, out, bias * STATISTICS * TILE);
    }
  }

  private static void describe(int[] pooled, int steps, float[] out, int start) {
    for (int lane = 0; lane < TILE; lane++) {
      int count = pooled[lane];
      out[start + lane] = count / (float) steps;
      out[start + TILE + lane] = pooled[TILE + lane];
      out[start + 2 * TILE + lane] =
          count == 0 ? -1 : steps - pooled[2 * TILE + lane] / (float) count;
      out[start + 3 * TILE + lane] =
          count == 0 ? 0 : -Float.intBitsToFloat(pooled[3 * TILE + lane]) / count;
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    taps.write(out);
    out.writeInt(padded ? 1 : 0);
    out.writeFloats(weights);
    out.writeFloats(biases);
  }

  static RocketFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    Taps taps = Taps.read(in, LENGTH, scale);
    return new RocketFeatures(
        taps,
        in.readIndex(2) == 1,
        in.readFloats((long) taps.size() * TILE),
        in.readFloats((long) BIASES * TILE));
  }
}
