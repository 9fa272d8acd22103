package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * QUANT's features of one channel (Dempster, Schmidt and Webb, 2024): quantiles of the whole, of
 * its halves, its quarters and so on, and of those parts moved on by half their width. The mean of
 * a part is taken from every other quantile.
 */
final class QuantileFeatures implements Features {
  static final int MAX_LEVELS = 6;
  static final int MAX_PARTS = 1 << (MAX_LEVELS - 1);

  /** A part has one quantile for this many steps, unless that would make too many. */
  static final int MIN_DIVISOR = 4;

  /** About how many features one representation has, over all channels. */
  private static final int BUDGET = 1024;

  private static final int MAX_CHANNELS = 256;

  private final Representation representation;
  private final int channel;
  private final int levels;
  private final int divisor;

  /** The bounds of the parts of each division of the channel. */
  private final List<int[]> divisions = new ArrayList<>();

  private final int count;

  QuantileFeatures(
      Representation representation, int channel, int levels, int divisor, InputScale scale) {
    this.representation = representation;
    this.channel = channel;
    this.levels = levels;
    this.divisor = divisor;
    int steps = representation.length(scale.length);
    for (int parts = 1; parts < 1 << levels && parts <= steps; parts *= 2) {
      divisions.add(bounds(steps, parts, parts, 0));
      // Only if most parts are wider than one step.
      if (parts > 1 && 2 * steps > 3 * parts) {
        divisions.add(bounds(steps, parts, parts - 1, (steps + 2 * parts - 1) / (2 * parts)));
      }
    }
    int total = 0;
    for (int[] bounds : divisions) {
      for (int part = 1; part < bounds.length; part++) {
        total += quantiles(bounds[part] - bounds[part - 1]);
      }
    }
    count = total;
  }

  /**
   * Takes fewer quantiles of long series, and fewer parts of many channels, to keep near a budget.
   */
  static List<QuantileFeatures> draw(
      Representation representation, Examples examples, RandomStream random) {
    InputScale scale = examples.scale;
    int[] channels = examples.shuffledChannels(random);
    int taken = Math.min(channels.length, MAX_CHANNELS);
    int levels = MAX_LEVELS;
    while (levels > 1 && taken << (levels + 1) > BUDGET) {
      levels--;
    }
    int divisor = Math.max(MIN_DIVISOR, (2 * levels - 1) * taken * scale.length / BUDGET);
    List<QuantileFeatures> features = new ArrayList<>();
    for (int c = 0; c < taken; c++) {
      features.add(new QuantileFeatures(representation, channels[c], levels, divisor, scale));
    }
    return features;
  }

  private static int[] bounds(int steps, int parts, int kept, int shift) {
    int[] bounds = new int[kept + 1];
    for (int part = 0; part <= kept; part++) {
      bounds[part] = part * steps / parts + shift;
    }
    return bounds;
  }

  private int quantiles(int width) {
    return 1 + (width - 1) / divisor;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    float[] values = input.get(representation, channel);
    // One sort serves every division: dealing the values out in order leaves each part sorted.
    int[] order = scratch.sort.steps(values);
    int at = 0;
    for (int d = 0; d < divisions.size(); d++) {
      int[] bounds = divisions.get(d);
      sortParts(values, order, bounds, scratch);
      for (int part = 1; part < bounds.length; part++) {
        at = describe(scratch.tile, bounds[part - 1], bounds[part] - bounds[part - 1], out, at);
      }
    }
  }

  /** Leaves each part's values in their place in the scratch tile, but in rising order. */
  private static void sortParts(float[] values, int[] order, int[] bounds, Scratch scratch) {
    int outside = bounds.length - 1;
    Arrays.fill(scratch.partOfStep, 0, values.length, outside);
    for (int part = 0; part < outside; part++) {
      Arrays.fill(scratch.partOfStep, bounds[part], bounds[part + 1], part);
    }
    System.arraycopy(bounds, 0, scratch.filled, 0, bounds.length);
    for (int rank = 0; rank < values.length; rank++) {
      int t = order[rank];
      scratch.tile[scratch.filled[scratch.partOfStep[t]]++] = values[t];
    }
  }

  private int describe(float[] sorted, int from, int width, float[] out, int start) {
    int quantiles = quantiles(width);
    float sum = 0;
    for (int t = from; t < from + width; t++) {
      sum += sorted[t];
    }
    for (int q = 0; q < quantiles; q++) {
      double position =
          quantiles == 1 ? (width - 1) / 2.0 : (double) q * (width - 1) / (quantiles - 1);
      float below = sorted[from + (int) position];
      float above = sorted[from + Math.min(width - 1, (int) position + 1)];
      out[start + q] =
          below
              + (float) (position - (int) position) * (above - below)
              - (q % 2 == 1 ? sum / width : 0);
    }
    return start + quantiles;
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.writeChoice(representation);
    out.writeInt(channel);
    out.writeInt(levels);
    out.writeInt(divisor);
  }

  static QuantileFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    Representation representation = in.readChoice(Representation.values());
    int channel = in.readIndex(scale.channels());
    int levels = in.readIndex(MAX_LEVELS + 1);
    int divisor = in.readInt();
    in.require(levels > 0 && divisor >= MIN_DIVISOR, "quantiles are taken of the wrong parts");
    return new QuantileFeatures(representation, channel, levels, divisor, scale);
  }
}
