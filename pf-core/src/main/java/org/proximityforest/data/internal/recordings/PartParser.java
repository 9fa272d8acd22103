package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Numbers the parts into which blank lines, or gaps in time, divide each recording. */
public final class PartParser extends ForwardingParser {
  private final SeriesPlan plan;
  private final boolean needsTimes;
  private final Source source;

  /** The latest step of each recording of the file at hand. */
  private final Map<String, RawSeries> latest = new HashMap<>();

  private String file = "";

  /** Takes whether a step without a time is a fault. */
  public PartParser(SeriesParser inner, SeriesPlan plan, boolean needsTimes, Source source) {
    super(inner);
    this.plan = plan;
    this.needsTimes = needsTimes;
    this.source = source;
    source.describe(
        "parts",
        (plan.splitsAtBlankLines() ? "a blank line" : "")
            + (plan.splitsAtBlankLines() && plan.maxGap() > 0 ? " or " : "")
            + (plan.maxGap() > 0
                ? "a gap of more than " + RawSeries.timeText("", plan.maxGap())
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
    if (needsTimes && Double.isNaN(step.time)) {
      throw step.place(source)
          .fault(step.line, "`maxGap` needs times that are numbers, or like 2024-01-31 12:00:00");
    }
    RawSeries before = latest.put(step.id, step);
    step.part = before == null ? 1 : before.part + (endsPart(before, step) ? 1 : 0);
    return step;
  }

  private boolean endsPart(RawSeries before, RawSeries step) {
    return (plan.splitsAtBlankLines() && step.afterBlank)
        || (plan.maxGap() > 0 && Math.abs(step.time - before.time) > plan.maxGap());
  }
}
