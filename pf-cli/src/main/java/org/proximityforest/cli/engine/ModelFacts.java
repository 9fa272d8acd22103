package org.proximityforest.cli.engine;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.proximityforest.cli.results.ViewInspection;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.regression.RegressionForest;

/** What Python can see of a model. */
final class ModelFacts {
  private ModelFacts() {}

  static Map<String, Object> of(TrainedModel model) {
    Map<String, Object> facts = new HashMap<>();
    if (model instanceof Classifier classifier) {
      facts.put("classes", classifier.classes());
      facts.put("labelType", classifier.labelType());
    } else if (model instanceof RegressionForest forest) {
      facts.put("heldOutRmse", forest.heldOutRmse());
    }
    facts.put("specification", model.specification());
    facts.put("channels", model.trainingShape().channels());
    facts.put("channelNames", model.channelNames());
    facts.put("shortest", model.trainingShape().minLength());
    facts.put("longest", model.trainingShape().maxLength());
    facts.put("window", WireSeries.encode(model.windowing()));
    facts.put(
        "normalization", model.preprocessing().normalization().name().toLowerCase(Locale.ROOT));
    if (model instanceof ProximityForest forest) {
      facts.put(
          "weights",
          ForestSettings.parse(forest.specification()).classWeights().listed(forest.classes()));
      facts.put(
          "views",
          Lists.transform(
              forest.views(),
              view ->
                  List.of(
                      view.measure(),
                      view.accuracy(),
                      view.splits(),
                      ViewInspection.heldOut(forest))));
      forest
          .levelFinding()
          .ifPresent(
              level ->
                  facts.put(
                      "level",
                      List.of(
                          level.seenAccuracy(),
                          level.unseenAccuracy(),
                          level.chanceAccuracy(),
                          level.removed() ? 1 : 0)));
    }
    return facts;
  }
}
