package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.model.ModelFileException;

/** Ridge regression, which costs the cube of the series. */
public final class RidgeLearner implements Learner {
  static final RidgeLearner USUAL = new RidgeLearner(RidgeFitter.Precision.SINGLE);

  /** For one number from features that are all but collinear, as the steps of a spectrum are. */
  static final RidgeLearner PRECISE = new RidgeLearner(RidgeFitter.Precision.DOUBLE);

  private final RidgeFitter.Precision precision;

  private RidgeLearner(RidgeFitter.Precision precision) {
    this.precision = precision;
  }

  @Override
  public boolean needsGram() {
    return precision == RidgeFitter.Precision.SINGLE;
  }

  @Override
  public FittedView fit(ViewData data, long seed, Workers workers) {
    return new RidgeFitter(data, precision, workers).fit();
  }

  @Override
  public View read(ModelInput in, List<FeatureBlock> blocks, ClassCodes codes)
      throws ModelFileException {
    return LinearView.read(in, blocks, codes);
  }
}
