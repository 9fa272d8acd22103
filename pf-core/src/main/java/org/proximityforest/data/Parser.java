package org.proximityforest.data;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the series of one format. What all formats share is left to {@link SeriesReader}. */
interface Parser {
  /** Returns the next series, or null at the end. */
  @Nullable RawSeries next() throws IOException;

  boolean hasLabels();
}
