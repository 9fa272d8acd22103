package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.features.FeatureFamily;
import org.proximityforest.forest.internal.hybrid.features.FeatureInput;
import org.proximityforest.forest.internal.hybrid.features.Features;
import org.proximityforest.forest.internal.hybrid.features.InputScale;
import org.proximityforest.forest.internal.hybrid.features.Scratch;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/**
 * Features of one family that are computed together. Each has mean 0 in training and, in most
 * families, deviation 1.
 */
public final class FeatureBlock {
  /** Keeps one wild feature from outweighing the rest. */
  private static final float LIMIT = 8;

  /** A feature that varies by less than this share of its size varies by rounding alone. */
  private static final double ROUNDING = 1e-5;

  private static final double NEGLIGIBLE = 1e-7;

  final FeatureFamily family;

  private final List<Features> features;
  private final float[] means;

  /** If it is standardised, one over each deviation, or 0 for a constant feature. */
  private final float[] scales;

  /** A new block, and the features of the series that it was scaled to. */
  public record Fitted(FeatureBlock block, Panels panels) {}

  private FeatureBlock(
      FeatureFamily family, List<Features> features, float[] means, float[] scales) {
    this.family = family;
    this.features = features;
    this.means = means;
    this.scales = scales;
  }

  public static Fitted fit(
      FeatureFamily family,
      List<Features> features,
      FeatureInput[] inputs,
      Scratch scratch,
      Workers workers) {
    int size = (int) sizeOf(features);
    FeatureBlock block = new FeatureBlock(family, features, new float[size], new float[size]);
    Panels panels = new Panels(inputs.length, size);
    block.computeUnscaled(inputs, panels, scratch, workers);
    for (int feature = 0; feature < size; feature++) {
      block.fitScale(panels, feature);
    }
    block.scale(panels);
    return new Fitted(block, panels);
  }

  private static long sizeOf(List<Features> features) {
    long size = 0;
    for (Features some : features) {
      size += some.count();
    }
    return size;
  }

  int size() {
    return means.length;
  }

  public Panels compute(FeatureInput[] inputs, Scratch scratch, Workers workers) {
    Panels panels = new Panels(inputs.length, size());
    compute(inputs, panels, scratch, workers);
    return panels;
  }

  /** Fills panels that have room for the inputs and for at least this block's features. */
  void compute(FeatureInput[] inputs, Panels panels, Scratch scratch, Workers workers) {
    computeUnscaled(inputs, panels, scratch, workers);
    scale(panels);
  }

  private void computeUnscaled(
      FeatureInput[] inputs, Panels panels, Scratch scratch, Workers workers) {
    int first = 0;
    for (Features some : features) {
      float[] values = scratch.values(some.count());
      for (int i = 0; i < inputs.length; i++) {
        workers.checkCancelled();
        some.compute(inputs[i], KernelChoice.current(), scratch, values);
        panels.set(i, first, values, some.count());
      }
      first += some.count();
    }
  }

  private void fitScale(Panels panels, int feature) {
    double first = panels.get(0, feature);
    double sum = 0;
    double squares = 0;
    for (int i = 0; i != panels.series; i++) {
      double shifted = panels.get(i, feature) - first;
      sum += shifted;
      squares += shifted * shifted;
    }
    double shift = sum / panels.series;
    double deviation = Math.sqrt(Math.max(0, squares / panels.series - shift * shift));
    means[feature] = (float) (first + shift);
    boolean varies = deviation > ROUNDING * Math.abs(means[feature]) + NEGLIGIBLE;
    scales[feature] = !family.isStandardised() ? 1 : varies ? (float) (1 / deviation) : 0;
  }

  private void scale(Panels panels) {
    for (int panel = 0; panel < panels.tiles.length; panel++) {
      for (int feature = 0; feature < size(); feature++) {
        scaleRow(panels.tiles[panel], feature, panels.width(panel));
      }
    }
  }

  private void scaleRow(float[] tile, int feature, int width) {
    float mean = means[feature];
    float scale = scales[feature];
    for (int at = feature * TILE, end = at + width; at != end; at++) {
      float scaled = (tile[at] - mean) * scale;
      tile[at] = Math.abs(scaled) <= LIMIT ? scaled : Math.copySign(LIMIT, scaled);
    }
  }

  void write(ModelOutput out) throws IOException {
    out.writeChoice(family);
    out.writeInt(features.size());
    for (Features some : features) {
      some.write(out);
    }
    out.writeFloats(means);
    out.writeFloats(scales);
  }

  static FeatureBlock read(ModelInput in, InputScale scale) throws ModelFileException {
    FeatureFamily family = in.readChoice(FeatureFamily.values());
    List<Features> features = new ArrayList<>();
    long size = 0;
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      features.add(family.read(in, scale));
      size += features.get(features.size() - 1).count();
      in.requireRoom(size, 2 * Float.BYTES);
    }
    in.require(
        size > 0 && size <= Integer.MAX_VALUE / (2 * TILE), "a block has no features, or too many");
    return new FeatureBlock(family, features, in.readFloats(size), in.readFloats(size));
  }
}
