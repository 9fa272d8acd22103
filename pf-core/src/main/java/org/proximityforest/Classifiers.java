package org.proximityforest;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.ForestSettings;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Trainer;
import org.proximityforest.model.internal.ModelFile;
import org.proximityforest.model.internal.Specification;
import org.proximityforest.neighbour.NearestNeighbour;
import org.proximityforest.neighbour.NeighbourTrainer;
import org.proximityforest.neighbour.internal.Presets;

/** Makes a trainer from its name, and loads a model of any kind. */
public final class Classifiers {
  private Classifiers() {}

  /** Returns the names of all classifiers. */
  public static List<String> names() {
    return Stream.concat(ForestSettings.PRESETS.stream(), Presets.NAMES.stream()).toList();
  }

  /**
   * Returns the keys of the settings that a classifier takes.
   *
   * @throws IllegalArgumentException if there is no such classifier
   */
  public static Set<String> settings(String name) {
    requireKnown(name);
    return Presets.NAMES.contains(name) ? Presets.keys(name) : ForestSettings.KEYS;
  }

  /**
   * Returns the trainer for {@code name[:key=value]…}, such as {@code pf+:trees=50:gammas=1/2,1,2}.
   * The keys are the command line's settings without their dashes; a later one overrides an
   * earlier.
   *
   * @throws IllegalArgumentException naming what is unknown or out of range
   */
  public static Trainer<?> trainer(String specification) {
    String name = Specification.parse(specification).name();
    requireKnown(name);
    return Presets.NAMES.contains(name)
        ? NeighbourTrainer.of(specification)
        : ForestTrainer.of(specification);
  }

  /** Returns whether a file starts as a model file does. */
  public static boolean isModel(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ModelFile.startsLikeModel(in.readNBytes(ModelFile.HEADER_BYTES));
    }
  }

  /**
   * Reads a model file.
   *
   * @throws org.proximityforest.model.ModelFileException if it is not a whole model file
   */
  public static Classifier load(Path file) throws IOException {
    return ModelFile.read(file, Classifiers::load);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open just after them.
   *
   * @throws org.proximityforest.model.ModelFileException if they are not a whole model's
   */
  public static Classifier load(InputStream in) throws IOException {
    byte[] header = in.readNBytes(ModelFile.HEADER_BYTES);
    int kind = ModelFile.kindOf(header);
    PushbackInputStream whole = new PushbackInputStream(in, header.length);
    whole.unread(header);
    return kind == ModelFile.FOREST ? ProximityForest.load(whole) : NearestNeighbour.load(whole);
  }

  private static void requireKnown(String name) {
    if (!names().contains(name)) {
      throw new IllegalArgumentException(
          "there is no classifier '" + name + "'; choose from " + String.join(", ", names()));
    }
  }
}
