package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/** The values of one channel as they are, or their means over runs of steps. */
record StepFeatures(Representation representation, int channel, int run, int count)
    implements Features {

  /** About the most features of one representation, over all channels. */
  private static final int BUDGET = 2048;

  /** Takes about the most steps that a channel keeps. */
  static List<StepFeatures> draw(Representation representation, int most, Examples examples) {
    int steps = representation.length(examples.scale.length);
    int channels = examples.scale.channels();
    int kept = Math.max(1, Math.min(most, BUDGET / channels));
    int run = (steps + kept - 1) / kept;
    return IntStream.range(0, channels)
        .mapToObj(channel -> of(representation, channel, run, examples.scale))
        .toList();
  }

  private static StepFeatures of(
      Representation representation, int channel, int run, InputScale scale) {
    return new StepFeatures(
        representation, channel, run, (representation.length(scale.length) - 1) / run + 1);
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    float[] values = input.get(representation, channel);
    for (int i = 0; i < count; i++) {
      int steps = Math.min(run, values.length - i * run);
      double sum = 0;
      for (int t = 0; t < steps; t++) {
        sum += values[i * run + t];
      }
      out[i] = (float) (sum / steps);
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.writeChoice(representation);
    out.writeInt(channel);
    out.writeInt(run);
  }

  static StepFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    Representation representation = in.readChoice(Representation.values());
    int channel = in.readIndex(scale.channels());
    int run = in.readInt();
    in.require(run > 0, "steps are averaged over the wrong runs");
    return of(representation, channel, run, scale);
  }
}
