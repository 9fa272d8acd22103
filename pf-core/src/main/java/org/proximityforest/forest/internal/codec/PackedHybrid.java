package org.proximityforest.forest.internal.codec;

import java.io.IOException;
import java.io.Serializable;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.TrainingScores;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.modelfile.ModelFile;

/**
 * Carries what was fitted to training data to processes that hold the same data. Plain arrays suit
 * any serializer.
 */
public final class PackedHybrid implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] hybrid;
  private final float[][] heldOut;
  private final float[][] asExemplar;

  public PackedHybrid(Hybrid.Fitted fitted) throws IOException {
    hybrid = ModelFile.toBytes(fitted.hybrid()::write);
    heldOut = fitted.scores().heldOut();
    asExemplar = fitted.scores().asExemplar();
  }

  public Hybrid.Fitted unpack(ForestSettings settings, Shape ofSignals, int classes)
      throws IOException {
    return new Hybrid.Fitted(
        ModelFile.fromBytes(hybrid, in -> Hybrid.read(in, settings.recipe(), ofSignals, classes)),
        new TrainingScores(heldOut, asExemplar));
  }
}
