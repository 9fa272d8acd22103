package org.proximityforest.forest.internal.codec;

import java.io.IOException;
import org.proximityforest.forest.internal.training.TrainingSet;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.modelfile.ModelFile;

/** Carries single trees between processes that hold the same training set. */
public final class TreeBytes {
  private final TreeCodec codec;
  private final int rows;

  public TreeBytes(TrainingSet training) {
    codec =
        new TreeCodec(
            training.settings,
            training.preparer.shape(),
            training.classes.size(),
            training.viewLayout());
    rows = training.signals.length;
  }

  public byte[] pack(Tree tree) throws IOException {
    return ModelFile.toBytes(out -> codec.write(tree, out));
  }

  public Tree unpack(byte[] bytes) throws IOException {
    return ModelFile.fromBytes(bytes, in -> codec.read(in, row -> row < rows));
  }
}
