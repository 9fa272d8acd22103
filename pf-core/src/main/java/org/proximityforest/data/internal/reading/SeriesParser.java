package org.proximityforest.data.internal.reading;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the series of one input. What all formats share is left to {@code SeriesReader}. */
public interface SeriesParser extends Closeable {
  /** Returns the next series, or null at the end. */
  @Nullable RawSeries next() throws IOException;

  boolean hasLabels();

  /** Returns whether labels that spell one number, such as 1.1 and 1.10, are different classes. */
  default boolean hasExactLabels() {
    return false;
  }

  /** Closes what it has opened itself, which the input is not. */
  @Override
  default void close() throws IOException {}

  /** Returns whether the input stops in the middle of this line, as a file that is cut off does. */
  default boolean breaksOffAt(long line) {
    return false;
  }
}
