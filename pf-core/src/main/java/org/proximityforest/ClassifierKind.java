package org.proximityforest;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.modelfile.PayloadKind;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Trainer;
import org.proximityforest.neighbour.NearestNeighbour;
import org.proximityforest.neighbour.NeighbourTrainer;
import org.proximityforest.neighbour.internal.NeighbourPresets;

/**
 * The kinds of classifier. Every command, and Spark, finds them here by way of {@link Classifiers}.
 */
enum ClassifierKind {
  FOREST(PayloadKind.FOREST) {
    @Override
    List<String> presets() {
      return ForestPreset.ids();
    }

    @Override
    Set<String> keys(String preset) {
      return ForestSettings.KEYS;
    }

    @Override
    Trainer<?> trainer(String specification) {
      return ForestTrainer.of(specification);
    }

    @Override
    Classifier load(InputStream in) throws IOException {
      return ProximityForest.load(in);
    }
  },
  NEAREST_NEIGHBOUR(PayloadKind.NEAREST_NEIGHBOUR) {
    @Override
    List<String> presets() {
      return NeighbourPresets.NAMES;
    }

    @Override
    Set<String> keys(String preset) {
      return NeighbourPresets.keys(preset);
    }

    @Override
    Trainer<?> trainer(String specification) {
      return NeighbourTrainer.of(specification);
    }

    @Override
    Classifier load(InputStream in) throws IOException {
      return NearestNeighbour.load(in);
    }
  };

  private final PayloadKind payload;

  ClassifierKind(PayloadKind payload) {
    this.payload = payload;
  }

  abstract List<String> presets();

  /** Returns the keys of the settings that a preset takes. */
  abstract Set<String> keys(String preset);

  abstract Trainer<?> trainer(String specification);

  abstract Classifier load(InputStream in) throws IOException;

  static List<String> allPresets() {
    return Arrays.stream(values()).flatMap(kind -> kind.presets().stream()).toList();
  }

  static ClassifierKind withPreset(String name) {
    for (ClassifierKind kind : values()) {
      if (kind.presets().contains(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "there is no classifier '"
            + name
            + "'; choose from "
            + allPresets().stream()
                .filter(ForestPreset::isOffered)
                .collect(Collectors.joining(", ")));
  }

  static ClassifierKind storedAs(PayloadKind payload) {
    // What is no classifier is left for the forest to refuse by name.
    return Arrays.stream(values()).filter(kind -> kind.payload == payload).findAny().orElse(FOREST);
  }
}
