package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;

/**
 * Holds a series back until its moments are complete: to the end of its file or, in a group, of the
 * input.
 */
public final class ReadAheadParser extends ForwardingParser {
  private final ArrayDeque<RawSeries> waiting = new ArrayDeque<>();
  private boolean ended;

  public ReadAheadParser(SeriesParser inner) {
    super(inner);
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    while (!ended && !firstIsComplete()) {
      RawSeries next = inner.next();
      ended = next == null;
      if (next != null) {
        waiting.add(next);
      }
    }
    return waiting.poll();
  }

  private boolean firstIsComplete() {
    return !waiting.isEmpty()
        && waiting.getFirst().group.isEmpty()
        && !waiting.getFirst().file.equals(waiting.getLast().file);
  }
}
