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
 * A tile of random dilated shapelets (Guillaume, Vrain and Elloumi, 2022): windows cut from
 * training series. Each has three features: its least Manhattan distance to a window of the series,
 * where that is, and how many windows are nearer than its threshold.
 *
 * @param stride the steps from one window to the next
 * @param normalised whether each channel of a window is first given mean 0 and deviation 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ShapeletFeatures(
    Taps taps, int stride, boolean normalised, float[] values, float[] thresholds)
    implements Features {
  static final int LENGTH = 11;
  static final int STATISTICS = 3;

  private static final double NORMALISED_SHARE = 0.8;

  /** The windows that set a threshold. Of so many, the 2nd to 4th nearest are about 5 to 10%. */
  private static final int SAMPLED_WINDOWS = 40;

  static ShapeletFeatures draw(
      Representation representation, double spread, Examples examples, RandomStream random) {
    Taps taps = Taps.draw(representation, LENGTH, spread, examples, random);
    boolean normalised = random.nextDouble() < NORMALISED_SHARE;
    float[] values = new float[taps.size() * TILE];
    float[] thresholds = new float[TILE];
    float[] shapelet = new float[taps.size()];
    float[] window = new float[taps.size()];
    float[] least = new float[4];
    for (int lane = 0; lane < TILE; lane++) {
      int source = examples.draw(random);
      drawWindow(taps, normalised, examples.get(source), random, shapelet);
      for (int k = 0; k != shapelet.length; k++) {
        values[k * TILE + lane] = shapelet[k];
      }
      FeatureInput classmate = examples.get(examples.drawClassmate(source, random));
      Arrays.fill(least, Float.POSITIVE_INFINITY);
      for (int i = 0; i != SAMPLED_WINDOWS; i++) {
        drawWindow(taps, normalised, classmate, random, window);
        keepLeast(least, distance(shapelet, window));
      }
      thresholds[lane] = least[1] + (float) random.nextDouble() * (least[3] - least[1]);
    }
    return new ShapeletFeatures(taps, stride(taps, examples.scale), normalised, values, thresholds);
  }

  private static int stride(Taps taps, InputScale scale) {
    return scale.spacing.stride(taps, taps.representation().length(scale.length));
  }

  /** Puts a number among the least so far, which are in rising order. */
  private static void keepLeast(float[] least, float number) {
    float left = number;
    for (int i = 0; i != least.length; i++) {
      float greater = Math.max(left, least[i]);
      least[i] = Math.min(left, least[i]);
      left = greater;
    }
  }

  private static void drawWindow(
      Taps taps, boolean normalised, FeatureInput input, RandomStream random, float[] window) {
    int first = random.nextInt(taps.steps(input) - taps.span());
    for (int c = 0; c != taps.channels().length; c++) {
      float[] channel = input.get(taps.representation(), taps.channels()[c]);
      for (int k = c * LENGTH, t = first; k != (c + 1) * LENGTH; k++, t += taps.dilation()) {
        window[k] = channel[t];
      }
      if (normalised) {
        normaliseWindow(window, c * LENGTH, (c + 1) * LENGTH);
      }
    }
  }

  private static void normaliseWindow(float[] window, int from, int to) {
    float sum = 0;
    for (int k = from; k != to; k++) {
      sum += window[k];
    }
    float squares = 0;
    for (int k = from; k != to; k++) {
      window[k] -= sum / LENGTH;
      squares += window[k] * window[k];
    }
    float scale = FeatureKernels.scale(squares, LENGTH);
    for (int k = from; k != to; k++) {
      window[k] *= scale;
    }
  }

  private static float distance(float[] shapelet, float[] window) {
    float sum = 0;
    for (int k = 0; k != window.length; k++) {
      sum += Math.abs(shapelet[k] - window[k]);
    }
    return sum;
  }

  @Override
  public int count() {
    return STATISTICS * TILE;
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    int windows = (taps.steps(input) - taps.span() + stride - 1) / stride;
    for (int c = 0; c < taps.channels().length; c++) {
      float[] channel = input.get(taps.representation(), taps.channels()[c]);
      for (int tap = 0; tap < LENGTH; tap++) {
        copy(channel, tap * taps.dilation(), scratch.windows[c * LENGTH + tap], windows);
      }
      if (normalised) {
        kernels.normalise(scratch.windows, c * LENGTH, LENGTH, windows);
      }
    }
    kernels.manhattan(scratch.windows, windows, taps.size(), values, scratch.tile);
    kernels.poolNearest(scratch.tile, windows, thresholds, scratch.pooled);
    for (int lane = 0; lane < TILE; lane++) {
      out[lane] = Float.intBitsToFloat(scratch.pooled[lane]);
      out[TILE + lane] = scratch.pooled[TILE + lane];
      out[2 * TILE + lane] = scratch.pooled[2 * TILE + lane];
    }
  }

  private void copy(float[] channel, int first, float[] out, int windows) {
    if (stride == 1) {
      System.arraycopy(channel, first, out, 0, windows);
    } else {
      for (int i = 0, t = first; i != windows; i++, t += stride) {
        out[i] = channel[t];
      }
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    taps.write(out);
    out.writeInt(normalised ? 1 : 0);
    out.writeFloats(values);
    out.writeFloats(thresholds);
  }

  static ShapeletFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    Taps taps = Taps.read(in, LENGTH, scale);
    return new ShapeletFeatures(
        taps,
        stride(taps, scale),
        in.readIndex(2) == 1,
        in.readFloats((long) taps.size() * TILE),
        in.readFloats(TILE));
  }
}
