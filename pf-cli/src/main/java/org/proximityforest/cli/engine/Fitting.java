package org.proximityforest.cli.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.OutOfBag;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.Suspect;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Trainer;

/** The calls in which Python has a model trained. */
final class Fitting {
  private final Trainer<?> trainer;
  private final Dataset data;
  private final Execution execution;
  private final Consumer<String> notes;

  Fitting(Request request, Execution execution, Consumer<String> notes) {
    this.execution = execution;
    this.notes = notes;
    trainer = trainer(request);
    data = WireSeries.dataset(request, trainer.getPreprocessing(), notes);
    trainer.warnings(data).forEach(notes);
  }

  /** A seed is passed over where nothing is drawn, as scikit-learn's tools set one everywhere. */
  private static Trainer<?> trainer(Request request) {
    Specification specification = Specification.parse(request.text("classifier"));
    Set<String> accepted = Classifiers.settings(specification.name());
    Map<String, Double> weights = request.map("weights", Double.class);
    Map<String, String> settings = request.map("settings", String.class);
    if (!weights.isEmpty()) {
      settings.put("class-weights", "none");
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (accepted.contains(setting.getKey())) {
        specification = specification.with(setting.getKey(), setting.getValue());
      } else if (!setting.getKey().equals("seed")) {
        throw new IllegalArgumentException(
            "`" + setting.getKey() + "` does not apply to " + specification.name());
      }
    }
    Trainer<?> trainer = Classifiers.trainer(specification.text());
    return trainer instanceof ForestTrainer forest && !weights.isEmpty()
        ? forest.classWeights(weights)
        : trainer;
  }

  Classifier fit() {
    return trainer.fit(data, execution);
  }

  /** Returns the out-of-bag accuracy and any warning about it, as far as there are such. */
  Map<String, Object> outOfBag(Classifier model) {
    Map<String, Object> found = new HashMap<>();
    if (model instanceof ProximityForest forest && forest.sampleFraction() < 1) {
      OutOfBag estimate = forest.outOfBag(data, execution.reportingTo((done, total) -> {}));
      if (estimate.size() < data.size()) {
        found.put("warning", Jobs.unjudged(data.size() - estimate.size(), data.size()));
      }
      estimate.warning().ifPresent(warning -> found.put("warning", warning));
      if (estimate.size() > 0) {
        found.put("accuracy", estimate.accuracy());
      }
    }
    return found;
  }

  List<List<Object>> suspects() {
    if (!(trainer instanceof ForestTrainer asked)) {
      throw needsForest();
    }
    ForestTrainer bagging = asked.getSampleFraction() < 1 ? asked : asked.sampleFraction(0.5);
    List<Suspect> suspects = bagging.fit(data, execution).suspects(data, execution);
    if (suspects.size() < data.size()) {
      notes.accept(Jobs.unjudged(data.size() - suspects.size(), data.size()));
    }
    int[] closest = new int[suspects.size()];
    Workers.of(execution)
        .forEach(closest.length, i -> closest[i] = suspects.get(i).closestRow().orElse(-1));
    List<List<Object>> rows = new ArrayList<>();
    for (Suspect one : suspects) {
      rows.add(
          List.of(
              one.row(), one.label(), one.score(), one.prediction().label(), closest[rows.size()]));
    }
    return rows;
  }

  static IllegalArgumentException needsForest() {
    return new IllegalArgumentException("this needs a forest, and `classifier` names none");
  }
}
