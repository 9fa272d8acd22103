package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.util.List;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;

/** Every format that is read. */
public final class Formats {
  /** In the order in which they are asked. Text has no signature, so it takes what is left. */
  private static final List<Format> ALL = List.of(new ForeignFormats(), new TextFormats());

  private Formats() {}

  public static SeriesParser open(Input input, Source source) throws IOException {
    for (Format format : ALL) {
      SeriesParser parser = format.open(input, source);
      if (parser != null) {
        return parser;
      }
    }
    throw new IllegalStateException("the last format takes any input");
  }
}
