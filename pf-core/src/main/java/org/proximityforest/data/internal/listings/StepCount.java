package org.proximityforest.data.internal.listings;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;

/**
 * Reads ahead until it is clear whether an input has just so many time steps, and then hands all
 * out.
 */
final class StepCount extends ForwardingParser {
  private final ArrayDeque<RawSeries> ahead = new ArrayDeque<>();
  private final boolean oneForEachStep;
  private boolean ended;

  StepCount(SeriesParser inner, int lines) throws IOException {
    super(inner);
    Set<String> recordings = new HashSet<>();
    long series = 0;
    long steps = 0;
    while (lines > 0 && steps <= lines && !ended) {
      RawSeries next = inner.next();
      ended = next == null;
      if (next != null) {
        ahead.add(next);
        steps += next.channels[0].length;
        series += !next.isStep || recordings.add(next.fullId()) ? 1 : 0;
      }
    }
    oneForEachStep = ended && steps == lines && series < lines;
  }

  boolean isOneForEachStep() {
    return oneForEachStep;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    return !ahead.isEmpty() || ended ? ahead.poll() : inner.next();
  }
}
