package org.proximityforest.data.internal.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.ArrayPlanner;
import org.proximityforest.data.internal.matlab.Mat4File;
import org.proximityforest.data.internal.matlab.MatFile;
import org.proximityforest.data.internal.numpy.NpyArray;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.wav.WavParser;

/**
 * The binary files that are known by their first bytes: NumPy's single array, MATLAB's arrays, and
 * sound.
 */
final class BinaryFormats implements Format {
  @Override
  public @Nullable SeriesParser open(Input input, Planning planning) throws IOException {
    String head = input.head();
    if (head.startsWith(NpyArray.SIGNATURE)) {
      return ArrayPlanner.open(
          new NpyArray(input.bytes(), planning::encoding, planning), "NumPy", planning);
    }
    if (head.startsWith(MatFile.SIGNATURE)) {
      return ArrayPlanner.open(MatFile.read(input.bytes(), planning), planning);
    }
    if (Mat4File.startsWith(head)) {
      return ArrayPlanner.open(new Mat4File(input.bytes(), planning), planning);
    }
    if (!WavParser.startsWith(head)) {
      return null;
    }
    WavParser sound = new WavParser(input.bytes(), planning.seriesPlan(), planning);
    checkRate(sound.rate(), planning);
    return sound;
  }

  private static void checkRate(int rate, Planning planning) {
    Integer trained = planning.options.remembered.sampleRates().get(planning.sensor());
    int usual =
        planning.draft.settleSampleRate(planning.sensor(), trained == null ? rate : trained);
    if (usual != rate) {
      throw planning.fault(
          "its rate is "
              + rate
              + " Hz, but that of "
              + (trained == null ? "the files before it" : "the training data")
              + " is "
              + usual
              + " Hz; resample it");
    }
  }
}
