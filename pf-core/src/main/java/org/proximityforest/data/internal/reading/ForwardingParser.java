package org.proximityforest.data.internal.reading;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A parser that works on the series of another. */
public abstract class ForwardingParser implements SeriesParser {
  protected final SeriesParser inner;

  protected ForwardingParser(SeriesParser inner) {
    this.inner = inner;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    return inner.next();
  }

  @Override
  public boolean hasLabels() {
    return inner.hasLabels();
  }

  @Override
  public boolean hasExactLabels() {
    return inner.hasExactLabels();
  }

  @Override
  public boolean breaksOffAt(long line) {
    return inner.breaksOffAt(line);
  }

  @Override
  public void close() throws IOException {
    inner.close();
  }
}
