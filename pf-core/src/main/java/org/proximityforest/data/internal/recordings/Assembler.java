package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.reading.Timeline;

/**
 * Puts steps together where no windows are cut: a series is a recording, a part of one, or a
 * labelled stretch.
 */
public final class Assembler extends ForwardingParser {
  private final SeriesPlan plan;
  private final Source source;

  /** The series under way in the file at hand, by id. Their rows may be mixed. */
  private final Map<String, Growing> open = new LinkedHashMap<>();

  private final ArrayDeque<RawSeries> ready = new ArrayDeque<>();
  private String file = "";
  private boolean ended;

  public Assembler(SeriesParser inner, SeriesPlan plan, Source source) {
    super(inner);
    this.plan = plan;
    this.source = source;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    while (ready.isEmpty() && !ended) {
      RawSeries next = inner.next();
      if (next != null && !next.isStep && open.isEmpty()) {
        return next;
      }
      if (next == null || !next.isStep || !next.file.equals(file)) {
        open.values().forEach(done -> ready.add(done.finish()));
        open.clear();
      }
      if (next == null) {
        ended = true;
      } else if (next.isStep) {
        add(next);
      } else {
        ready.add(next);
      }
    }
    return ready.poll();
  }

  private void add(RawSeries step) {
    file = step.file;
    Growing series = open.get(step.id);
    if (series == null || step.startsRun || step.part != series.first.part) {
      long position = series == null || step.part != series.first.part ? 0 : series.end;
      if (series != null) {
        ready.add(series.finish());
      }
      series = new Growing(step, position + step.skipped);
      open.put(step.id, series);
    }
    series.add(step);
  }

  private final class Growing {
    final RawSeries first;
    long end;
    private final long start;
    private final Timeline timeline;
    private RawSeries last;

    Growing(RawSeries first, long start) {
      this.first = first;
      this.start = start;
      end = start;
      last = first;
      timeline = new Timeline(first.line, plan, first.place(source));
    }

    void add(RawSeries step) {
      timeline.describe(step.line, step.id, step.label, step.group);
      for (int c = 0; c < step.channels.length; c++) {
        timeline.add(step.line, c, step.time, step.channels[c][0]);
      }
      last = step;
      end++;
    }

    RawSeries finish() {
      RawSeries series = timeline.toSeries(first.channels.length).from(first);
      series.start = start;
      series.startTime = RawSeries.timeText(first.startTime, first.time);
      series.endTime = RawSeries.timeText(last.startTime, last.time);
      return series;
    }
  }
}
