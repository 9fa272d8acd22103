package org.proximityforest.forest.internal.hybrid.views;

import java.io.IOException;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/**
 * Scores that are weighted sums of features.
 *
 * @param weights for each of its blocks: by feature, then dimension, with a few spare zeros at the
 *     end
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record LinearView(int[] blocks, float[][] weights, float[] intercepts) implements View {
  /** The kernel reads whole groups of dimensions, and so a little past the last weight. */
  static final int SPARE = FeatureKernels.ROW_GROUP - 1;

  @Override
  public float intercept(int dimension) {
    return intercepts[dimension];
  }

  @Override
  public void addScores(
      int block, float[] panel, int width, FeatureKernels kernels, float[] scores) {
    int dimensions = intercepts.length;
    for (int b = 0; b < blocks.length; b++) {
      if (blocks[b] == block) {
        kernels.multiply(
            weights[b],
            0,
            dimensions,
            dimensions,
            (weights[b].length - SPARE) / dimensions,
            panel,
            0,
            scores,
            0,
            true);
      }
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.writeInts(blocks);
    for (float[] some : weights) {
      out.writeFloats(some);
    }
    out.writeFloats(intercepts);
  }

  static LinearView read(ModelInput in, List<FeatureBlock> all, ClassCodes codes)
      throws ModelFileException {
    int[] blocks = in.readIndices(all.size());
    float[][] weights = new float[blocks.length][];
    for (int b = 0; b < blocks.length; b++) {
      weights[b] = in.readFloats((long) all.get(blocks[b]).size() * codes.dimensions + SPARE);
    }
    return new LinearView(blocks, weights, in.readFloats(codes.dimensions));
  }
}
