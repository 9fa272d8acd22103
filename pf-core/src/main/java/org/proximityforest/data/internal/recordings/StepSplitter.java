package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Hands out whole series a step at a time, so that stretches of them can be labelled. */
public final class StepSplitter extends ForwardingParser {
  private final Source source;
  private @Nullable RawSeries whole;
  private int step;
  private long count;

  public StepSplitter(SeriesParser inner, Source source) {
    super(inner);
    this.source = source;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    if (whole == null || step == whole.channels[0].length) {
      RawSeries next = inner.next();
      if (next == null || next.isStep) {
        return next;
      }
      next.trim(next.place(source));
      next.numberIfUnnamed(whole, count++);
      whole = next;
      step = 0;
    }
    double[][] values = new double[whole.channels.length][1];
    for (int c = 0; c < values.length; c++) {
      values[c][0] = whole.channels[c][step];
    }
    RawSeries one = new RawSeries(whole.line, values, whole.label).from(whole);
    one.isStep = true;
    one.time = whole.times == null ? Double.NaN : whole.times[step];
    step++;
    return one;
  }
}
