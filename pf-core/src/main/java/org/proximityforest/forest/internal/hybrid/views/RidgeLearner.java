package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.model.ModelFileException;

/** Ridge regression, which costs the cube of the series. */
public final class RidgeLearner implements Learner {

  @Override
  public boolean needsGram() {
    return true;
  }

  @Override
  public FittedView fit(ViewData data, long seed, Workers workers) {
    return new RidgeFitter(data, workers).fit();
  }

  @Override
  public View read(ModelInput in, List<FeatureBlock> blocks, ClassCodes codes)
      throws ModelFileException {
    return LinearView.read(in, blocks, codes);
  }
}
