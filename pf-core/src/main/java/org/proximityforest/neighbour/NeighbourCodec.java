package org.proximityforest.neighbour;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.modelfile.PayloadKind;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.ModelFileException;

/** A nearest-neighbour model's file, as docs/internals/file-formats.md lays it out. */
final class NeighbourCodec {

  /** A class, a length and at least one value. */
  private static final int MIN_SERIES_BYTES = 2 * Integer.BYTES + Double.BYTES;

  private NeighbourCodec() {}

  static void write(NeighbourModel model, OutputStream out) throws IOException {
    int version = model.references().preparer().oldestVersion();
    ModelFile.write(
        out,
        PayloadKind.NEAREST_NEIGHBOUR,
        version,
        payload -> writePayload(model, version, payload));
  }

  static NeighbourModel read(InputStream in) throws IOException {
    return ModelFile.read(in, PayloadKind.NEAREST_NEIGHBOUR, NeighbourCodec::readPayload);
  }

  private static void writePayload(NeighbourModel model, int version, ModelOutput out)
      throws IOException {
    References references = model.references();
    out.writeText(model.settings().specification());
    out.writeForm(references.preparer().form(), version);
    out.writeTexts(references.classes());
    out.writeInt(references.size());
    for (int row = 0; row < references.size(); row++) {
      out.writeInt(references.classOf()[row]);
      out.writeSignal(references.signals()[row]);
    }
    for (Choice choice : model.choices()) {
      out.writeDouble(choice.parameter());
      out.writeInt(choice.correct());
    }
    out.writeInt(model.settings().gammas().indexOf(model.chosen().gamma()));
  }

  private static NeighbourModel readPayload(ModelInput in, int version) throws ModelFileException {
    NeighbourSettings settings = NeighbourSettings.parse(in.readText());
    References references = readReferences(in, settings.preparer(in.readForm(version)));
    List<Choice> choices = new ArrayList<>();
    for (double gamma : settings.gammas()) {
      double parameter = in.readDouble();
      in.require(isPossible(settings.measure(), parameter), "a parameter is out of range");
      choices.add(new Choice(gamma, parameter, in.readIndex(references.size() + 1)));
    }
    Choice chosen = choices.get(in.readIndex(choices.size()));
    return new NeighbourModel(settings, references, List.copyOf(choices), chosen);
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

  private static boolean isPossible(TunedMeasure measure, double parameter) {
    return switch (measure) {
      case DIRECT, FULL_DTW -> parameter == 0;
      case DTW -> parameter >= 0 && parameter == (int) parameter;
      case ADTW -> parameter >= 0 && Measure.adtw(1, parameter).isSafeFor(0, Measure.MAX_LENGTH);
    };
  }
}
