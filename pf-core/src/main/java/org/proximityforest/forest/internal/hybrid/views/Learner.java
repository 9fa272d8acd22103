package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.model.ModelFileException;

/** A way to turn features into a view. */
public interface Learner {

  boolean needsGram();

  FittedView fit(ViewData data, long seed, Workers workers);

  /** Reads what its views write. */
  View read(ModelInput in, List<FeatureBlock> blocks, ClassCodes codes) throws ModelFileException;
}
