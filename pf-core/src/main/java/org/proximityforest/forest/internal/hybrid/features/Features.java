package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelOutput;

/** Some features of one family, drawn for a training set. They never change. */
public interface Features {
  int count();

  /** Writes the features of a series to the start of {@code out}. */
  void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out);

  void write(ModelOutput out) throws IOException;
}
