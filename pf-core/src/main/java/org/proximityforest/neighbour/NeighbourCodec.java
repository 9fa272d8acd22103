package org.proximityforest.neighbour;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.model.ModelFileException;
import org.proximityforest.model.internal.ModelFile;
import org.proximityforest.model.internal.ModelInput;
import org.proximityforest.model.internal.ModelOutput;
import org.proximityforest.model.internal.Preparer;
import org.proximityforest.model.internal.Signal;

/** A nearest-neighbour model's file, as docs/nearest-neighbours.md lays it out. */
final class NeighbourCodec {
  /** A class, a length and at least one value. */
  private static final int MIN_SERIES_BYTES = 2 * Integer.BYTES + Double.BYTES;

  private NeighbourCodec() {}

  static void write(Model model, OutputStream out) throws IOException {
    ModelFile.write(out, ModelFile.NEAREST_NEIGHBOUR, payload -> writePayload(model, payload));
  }

  static Model read(InputStream in) throws IOException {
    return ModelFile.read(in, ModelFile.NEAREST_NEIGHBOUR, NeighbourCodec::readPayload);
  }

  private static void writePayload(Model model, ModelOutput out) throws IOException {
    References references = model.references();
    out.writeText(model.settings().specification());
    out.writeShape(references.preparer().shape());
    out.writeClasses(references.classes());
    out.writeInt(references.size());
    for (int row = 0; row < references.size(); row++) {
      out.writeInt(references.classOf()[row]);
      out.writeSignal(references.signals()[row]);
    }
    for (Choice choice : model.choices()) {
      out.writeDouble(choice.parameter());
      out.writeInt(choice.correct());
    }
    out.writeInt(model.choices().indexOf(model.chosen()));
  }

  private static Model readPayload(ModelInput in) throws ModelFileException {
    NeighbourSettings settings = NeighbourSettings.parse(in.readText());
    References references = readReferences(in, settings.preparer(in.readShape()));
    List<Choice> choices = new ArrayList<>();
    for (double gamma : settings.gammas()) {
      double parameter = in.readDouble();
      in.require(isPossible(settings.family(), parameter), "a parameter is out of range");
      choices.add(new Choice(gamma, parameter, in.readIndex(references.size() + 1)));
    }
    Choice chosen = choices.get(in.readIndex(choices.size()));
    return new Model(settings, references, List.copyOf(choices), chosen);
  }

  private static References readReferences(ModelInput in, Preparer preparer)
      throws ModelFileException {
    List<String> classes = in.readClasses();
    Signal[] signals = new Signal[in.readCount(MIN_SERIES_BYTES)];
    in.require(signals.length > 0, "it has no training series");
    int[] classOf = new int[signals.length];
    for (int row = 0; row < signals.length; row++) {
      classOf[row] = in.readIndex(classes.size());
      signals[row] = in.readSignal(preparer);
    }
    return new References(preparer, classes, signals, classOf);
  }

  private static boolean isPossible(Family family, double parameter) {
    return switch (family) {
      case DIRECT, FULL_DTW -> parameter == 0;
      case DTW -> parameter >= 0 && parameter == (int) parameter;
      case ADTW -> parameter >= 0 && Measure.adtw(1, parameter).isSafeFor(0, Measure.MAX_LENGTH);
    };
  }
}
