package org.proximityforest.forest.internal.hybrid.views;

import java.io.IOException;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelOutput;

/**
 * A model that gives a series one score for each dimension of the {@link ClassCodes}. It never
 * changes.
 */
public interface View {
  /** Returns the score in a dimension before any block has added to it. */
  float intercept(int dimension);

  /**
   * Adds what follows from one block of features, if it uses that block.
   *
   * @param width how many lanes of the panel hold a series
   * @param scores a tile with a row for each dimension
   */
  void addScores(int block, float[] panel, int width, FeatureKernels kernels, float[] scores);

  void write(ModelOutput out) throws IOException;
}
