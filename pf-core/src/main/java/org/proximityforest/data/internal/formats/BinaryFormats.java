package org.proximityforest.data.internal.formats;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.arrays.ArrayFiles;
import org.proximityforest.data.internal.matlab.MatFile;
import org.proximityforest.data.internal.numpy.NpyArray;
import org.proximityforest.data.internal.wav.WavParser;

/**
 * The binary files that are known by their first bytes: NumPy's single array, MATLAB's arrays, and
 * sound.
 */
final class BinaryFormats implements Format {
  @Override
  public @Nullable SeriesParser open(Input input, Source source) throws IOException {
    String head = input.head();
    if (head.startsWith(NpyArray.SIGNATURE)) {
      return ArrayFiles.open(new NpyArray(input.bytes(), source), "NumPy", source);
    }
    if (head.startsWith(MatFile.SIGNATURE)) {
      return ArrayFiles.open(MatFile.read(input.bytes(), source), source);
    }
    return WavParser.startsWith(head) ? new WavParser(input.bytes(), source) : null;
  }
}
