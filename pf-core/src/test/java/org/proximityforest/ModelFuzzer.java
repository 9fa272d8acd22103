package org.proximityforest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.proximityforest.data.Series;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.ModelFileException;

/**
 * A Jazzer target: whatever the bytes, loading gives a {@link ModelFileException} or a model that
 * works. The length and the checksums are mended first, or no input would get past them.
 */
public final class ModelFuzzer {
  private static final int LENGTH_AT = 16;

  private ModelFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Classifier model;
    try {
      model = Classifiers.load(new ByteArrayInputStream(resealed(input)));
    } catch (ModelFileException refused) {
      return;
    }
    model.measureCounts();
    model.save(new ByteArrayOutputStream());
    if (model.trainingShape().channels() < 100 && model.trainingShape().maxLength() < 100) {
      double[][] values = new double[model.trainingShape().channels()][];
      Arrays.fill(values, new double[] {1, 3, -2, 0, 5});
      double total = Arrays.stream(model.predict(Series.ofChannels(values)).probabilities()).sum();
      if (!(Math.abs(total - 1) < 1e-9)) {
        throw new AssertionError("the probabilities add up to " + total);
      }
    }
  }

  /** Returns a copy of a model file with the length and checksums that fit its content. */
  public static byte[] resealed(byte[] file) {
    int payload = file.length - ModelFile.HEADER_BYTES - Integer.BYTES;
    byte[] sealed = file.clone();
    if (payload >= 0) {
      ByteBuffer.wrap(sealed).putLong(LENGTH_AT, payload);
      appendChecksum(sealed, 0, ModelFile.HEADER_BYTES - Integer.BYTES);
      appendChecksum(sealed, ModelFile.HEADER_BYTES, payload);
    }
    return sealed;
  }

  private static void appendChecksum(byte[] file, int from, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(file, from, length);
    ByteBuffer.wrap(file).putInt(from + length, (int) checksum.getValue());
  }
}
