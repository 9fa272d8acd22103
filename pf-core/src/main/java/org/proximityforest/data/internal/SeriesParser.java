package org.proximityforest.data.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the series of one input. What all formats share is left to {@code SeriesReader}. */
public interface SeriesParser {
  /** Returns the next series, or null at the end. */
  @Nullable RawSeries next() throws IOException;

  boolean hasLabels();

  /** Returns whether the input stops in the middle of this line, as a file that is cut off does. */
  default boolean breaksOffAt(long line) {
    return false;
  }
}
