package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ForwardingParser;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;

/** Numbers the parts into which blank lines, or gaps in time, divide each recording. */
public final class PartParser extends ForwardingParser {
  private final Source source;

  /** The latest step of each recording of the file at hand. */
  private final Map<String, RawSeries> latest = new HashMap<>();

  private String file = "";

  public PartParser(SeriesParser inner, Source source) {
    super(inner);
    this.source = source;
    source.describe(
        "parts",
        (source.splitsAtBlankLines() ? "a blank line" : "")
            + (source.splitsAtBlankLines() && source.maxGap() > 0 ? " or " : "")
            + (source.maxGap() > 0
                ? "a gap of more than " + RawSeries.timeText("", source.maxGap())
                : "")
            + " ends a recording");
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries step = inner.next();
    if (step == null || !step.isStep) {
      return step;
    }
    if (!step.file.equals(file)) {
      latest.clear();
      file = step.file;
    }
    if (source.options.maxGap > 0 && Double.isNaN(step.time)) {
      throw step.place(source)
          .fault(step.line, "`maxGap` needs times that are numbers, or like 2024-01-31 12:00:00");
    }
    RawSeries before = latest.put(step.id, step);
    step.part = before == null ? 1 : before.part + (endsPart(before, step) ? 1 : 0);
    return step;
  }

  private boolean endsPart(RawSeries before, RawSeries step) {
    return (source.splitsAtBlankLines() && step.afterBlank)
        || (source.maxGap() > 0 && Math.abs(step.time - before.time) > source.maxGap());
  }
}
