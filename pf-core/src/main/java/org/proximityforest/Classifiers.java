package org.proximityforest;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.modelfile.PayloadKind;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.model.Trainer;
import org.proximityforest.regression.RegressionForest;

/**
 * Makes a trainer from its name, and loads a model of any kind.
 *
 * @since 1.0
 */
public final class Classifiers {
  private Classifiers() {}

  /** {@return the names of all classifiers} */
  public static List<String> names() {
    return ClassifierKind.allPresets();
  }

  /**
   * {@return the keys of the settings that a classifier takes}
   *
   * @param name one of {@link #names()}
   * @throws IllegalArgumentException if there is no such classifier
   */
  public static Set<String> settings(String name) {
    return ClassifierKind.withPreset(name).keys(name);
  }

  /**
   * {@return the trainer for {@code name[:key=value]…}, such as {@code
   * pf+:trees=50:gammas=1/2,1,2}} The keys are the command line's settings without their dashes; a
   * later one overrides an earlier.
   *
   * @param specification a classifier's name, with any settings after it
   * @throws IllegalArgumentException naming what is unknown or out of range
   */
  public static Trainer<?> trainer(String specification) {
    return ClassifierKind.withPreset(Specification.parse(specification).name())
        .trainer(specification);
  }

  /**
   * {@return whether a file starts as a model file does}
   *
   * @param file any path
   * @throws IOException if reading fails
   */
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
   * @param file the file to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if it is not a whole model file
   */
  public static Classifier load(Path file) throws IOException {
    return ModelFile.read(file, Classifiers::load);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open just after them.
   *
   * @param in the stream to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if they are not a whole model's
   */
  public static Classifier load(InputStream in) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(in, ModelFile.HEADER_BYTES);
    return ClassifierKind.storedAs(kindOf(whole)).load(whole);
  }

  /**
   * Reads a model file that may also hold a {@link RegressionForest}.
   *
   * @param file the file to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if it is not a whole model file
   * @since 1.3
   */
  public static TrainedModel loadAny(Path file) throws IOException {
    return ModelFile.read(file, Classifiers::loadAny);
  }

  /**
   * Does the same for the bytes of a model file, and leaves the stream open just after them.
   *
   * @param in the stream to read
   * @return the model
   * @throws IOException if reading fails
   * @since 1.3
   */
  public static TrainedModel loadAny(InputStream in) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(in, ModelFile.HEADER_BYTES);
    return kindOf(whole) == PayloadKind.REGRESSION_FOREST
        ? RegressionForest.load(whole)
        : load(whole);
  }

  private static PayloadKind kindOf(PushbackInputStream in) throws IOException {
    byte[] header = in.readNBytes(ModelFile.HEADER_BYTES);
    in.unread(header);
    return ModelFile.readHeader(header).kind();
  }
}
