package org.proximityforest.forest.internal.hybrid.features;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.RIVALS;
import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * A tile of Hydra's groups of random kernels (Dempster, Schmidt and Webb, 2023), which compete at
 * each step. A kernel has two features: the roots of the sum of its winning responses, and of how
 * often its response is the least.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record HydraFeatures(Taps taps, float[] weights) implements Features {
  static final int LENGTH = 9;

  /** So few that the rivals' responses stay in the fastest cache. */
  static final int STEPS_AT_ONCE = 20;

  static HydraFeatures draw(
      Representation representation, double spread, Examples examples, RandomStream random) {
    Taps taps = Taps.draw(representation, LENGTH, spread, examples, random);
    float[] weights = new float[RIVALS * taps.size() * TILE];
    for (int kernel = 0; kernel < RIVALS * taps.channels().length; kernel++) {
      for (int lane = 0; lane < TILE; lane++) {
        drawKernel(random, weights, kernel * LENGTH * TILE + lane);
      }
    }
    return new HydraFeatures(taps, weights);
  }

  /** Draws weights whose sum is 0 and whose magnitudes add up to 1. */
  private static void drawKernel(RandomStream random, float[] weights, int start) {
    double[] draws = new double[LENGTH];
    double mean = 0;
    for (int tap = 0; tap < LENGTH; tap++) {
      // Near enough to normal, and much quicker than StrictMath's logarithm.
      draws[tap] = random.nextDouble() + random.nextDouble() + random.nextDouble();
      mean += draws[tap] / LENGTH;
    }
    double magnitude = 0;
    for (double draw : draws) {
      magnitude += Math.abs(draw - mean);
    }
    for (int tap = 0; tap < LENGTH; tap++) {
      weights[start + tap * TILE] = (float) ((draws[tap] - mean) / magnitude);
    }
  }

  @Override
  public int count() {
    return 2 * RIVALS * TILE;
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    int stride = STEPS_AT_ONCE * TILE;
    taps.pad(input, scratch.padded);
    Arrays.fill(scratch.totals, 0);
    for (int from = 0; from < taps.steps(input); from += STEPS_AT_ONCE) {
      int steps = Math.min(STEPS_AT_ONCE, taps.steps(input) - from);
      for (int rival = 0; rival < RIVALS; rival++) {
        taps.convolve(
            kernels,
            scratch.padded,
            from,
            steps,
            weights,
            rival * taps.size() * TILE,
            scratch.tile,
            rival * stride);
      }
      kernels.compete(scratch.tile, stride, steps, scratch.totals);
    }
    for (int i = 0; i < count(); i++) {
      out[i] = (float) Math.sqrt(Math.max(0, scratch.totals[i]));
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    taps.write(out);
    out.writeFloats(weights);
  }

  static HydraFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    Taps taps = Taps.read(in, LENGTH, scale);
    return new HydraFeatures(taps, in.readFloats((long) RIVALS * taps.size() * TILE));
  }
}
