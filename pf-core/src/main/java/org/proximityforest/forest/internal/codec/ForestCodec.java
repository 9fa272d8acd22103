package org.proximityforest.forest.internal.codec;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.pool.ClassWeights;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.Pools;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.modelfile.PayloadKind;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.ModelFileException;

/** A forest's model file, as docs/internals/file-formats.md lays it out. */
public final class ForestCodec {
  private ForestCodec() {}

  public static void write(Forest forest, OutputStream out) throws IOException {
    int version = Math.max(forest.settings().formatVersion(), forest.preparer().oldestVersion());
    ModelFile.write(
        out, PayloadKind.FOREST, version, payload -> writePayload(forest, version, payload));
  }

  public static Forest read(InputStream in) throws IOException {
    return ModelFile.read(
        in,
        PayloadKind.FOREST,
        (payload, version) -> readPayload(payload, version, /* regression= */ false));
  }

  /** Writes a forest of either kind. One whose leaves hold numbers has no classes. */
  public static void writePayload(Forest forest, int version, ModelOutput out) throws IOException {
    out.writeText(forest.settings().specification().text());
    out.writeForm(forest.preparer().form(), version);
    if (!forest.classes().isEmpty()) {
      out.writeTexts(forest.classes());
    }
    for (double weight : forest.classWeights()) {
      out.writeDouble(weight);
    }
    out.writeInt(forest.trainingSize());
    out.writeLong(forest.fingerprint());
    if (forest.hybrid() != null) {
      forest.hybrid().write(out);
    }
    writeExemplars(forest.exemplars(), out);
    TreeCodec codec =
        new TreeCodec(
            forest.settings(),
            forest.preparer().shape(),
            forest.classes().size(),
            forest.viewLayout());
    for (Tree tree : forest.trees()) {
      codec.write(tree, out);
    }
  }

  public static Forest readPayload(ModelInput in, int version, boolean regression)
      throws ModelFileException {
    ForestSettings settings = readSettings(in, regression);
    in.require(version >= settings.formatVersion(), "its settings are newer than its version");
    Preparer preparer = settings.preparer(in.readForm(version));
    List<String> classes = regression ? List.of() : in.readClasses();
    List<Double> weights = new ArrayList<>();
    while (!settings.classWeights().areEqual() && weights.size() < classes.size()) {
      double weight = in.readDouble();
      in.require(
          weight >= ClassWeights.LEAST && weight <= ClassWeights.GREATEST,
          "a class has an impossible weight");
      weights.add(weight);
    }
    int trainingSize = in.readIndex(Integer.MAX_VALUE);
    long fingerprint = in.readLong();
    Hybrid hybrid =
        settings.hasViews()
            ? Hybrid.read(in, settings.recipe(), preparer.shape(), classes.size())
            : null;
    ViewLayout layout = hybrid == null ? ViewLayout.NONE : hybrid.views().layout();
    Int2ObjectMap<Forest.Exemplar> exemplars =
        readExemplars(in, preparer, trainingSize, classes.size(), layout);
    TreeCodec codec = new TreeCodec(settings, preparer.shape(), classes.size(), layout);
    List<Tree> trees = new ArrayList<>();
    while (trees.size() < settings.trees()) {
      trees.add(codec.read(in, exemplars::containsKey));
    }
    return new Forest(
        settings,
        hybrid == null ? preparer : preparer.with(hybrid.adjustment()),
        classes,
        weights,
        trainingSize,
        fingerprint,
        exemplars,
        hybrid,
        List.copyOf(trees));
  }

  private static ForestSettings readSettings(ModelInput in, boolean regression)
      throws ModelFileException {
    try {
      Specification given = Specification.parse(in.readText());
      return regression ? ForestSettings.forRegression(given) : ForestSettings.of(given);
    } catch (Pools.UnknownMeasureException e) {
      throw new ModelFileException(
          ModelFileException.Reason.MISSING_DISTANCE,
          "uses the distance '"
              + e.measure
              + "', which is not installed; put its jar on the class path");
    }
  }

  public static void writeExemplars(Int2ObjectMap<Forest.Exemplar> exemplars, ModelOutput out)
      throws IOException {
    int[] rows = exemplars.keySet().toIntArray();
    Arrays.sort(rows);
    out.writeInt(rows.length);
    for (int row : rows) {
      out.writeInt(row);
      out.writeInt(exemplars.get(row).classIndex());
      out.writeSignal(exemplars.get(row).signal());
      out.writeFloats(exemplars.get(row).signal().scores());
    }
  }

  public static Int2ObjectMap<Forest.Exemplar> readExemplars(
      ModelInput in, Preparer preparer, int trainingSize, int classes, ViewLayout layout)
      throws ModelFileException {
    Int2ObjectMap<Forest.Exemplar> exemplars = new Int2ObjectOpenHashMap<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      int row = in.readIndex(trainingSize);
      int classIndex = in.readIndex(Math.max(1, classes));
      Signal signal = in.readSignal(preparer).withScores(in.readFloats(layout.scores()));
      exemplars.put(row, new Forest.Exemplar(signal, classIndex));
    }
    return exemplars;
  }
}
