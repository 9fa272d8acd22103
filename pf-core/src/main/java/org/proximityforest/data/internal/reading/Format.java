package org.proximityforest.data.internal.reading;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A way to store series: in text, in binary or in a folder. */
public interface Format {
  /** Returns a parser, or null without taking any bytes if the input is of another format. */
  @Nullable SeriesParser open(Input input, Planning planning) throws IOException;
}
