package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.numpy.NpyArray;
import org.proximityforest.data.internal.numpy.NpyParser;

/** A single array of NumPy's, which has no labels. */
final class NumpyFormat implements Format {
  @Override
  public @Nullable SeriesParser open(Input input, Source source) throws IOException {
    return input.head().startsWith(NpyArray.SIGNATURE)
        ? new NpyParser(new NpyArray(input.bytes(), source), List.of(), List.of(), source)
        : null;
  }
}
