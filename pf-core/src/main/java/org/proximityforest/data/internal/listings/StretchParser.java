package org.proximityforest.data.internal.listings;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.Purpose;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/**
 * Labels time steps one by one. Those without a label are left out and counted, unless they are to
 * be predicted.
 */
abstract class StretchParser extends ForwardingParser {
  /** Some steps that share a label, which is "" for none. Equal numbers mean the same stretch. */
  record Stretch(String label, long number) {
    static final Stretch UNLABELLED = new Stretch("", -1);
  }

  final Source source;
  private final SeriesPlan plan;

  /** By recording and part, in the file at hand. */
  private final Map<String, Progress> progress = new HashMap<>();

  private String file = "";
  private long steps;
  private long unlabelled;
  private boolean ended;

  StretchParser(SeriesParser steps, SeriesPlan plan, Source source) {
    super(steps);
    this.plan = plan;
    this.source = source;
  }

  abstract Stretch stretchOf(RawSeries step);

  /** Reports on the labels, once all steps have come. */
  void finish() {}

  @Override
  public boolean hasLabels() {
    return true;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    for (RawSeries step = ended ? null : inner.next(); step != null; step = inner.next()) {
      if (label(step)) {
        return step;
      }
    }
    if (!ended) {
      ended = true;
      finish();
      if (unlabelled > 0) {
        source.noticeIfNew(
            Remark.UNLABELLED,
            0,
            unlabelled + " of " + steps + " time steps have no label, and are left out");
      }
    }
    return null;
  }

  /** Returns whether the step is kept. */
  private boolean label(RawSeries step) {
    if (!step.file.equals(file)) {
      progress.clear();
      file = step.file;
    }
    Progress so = progress.computeIfAbsent(step.fullId(), id -> new Progress());
    Stretch stretch = stretchOf(step);
    steps++;
    if (Labels.isMissing(stretch.label) && plan.purpose() != Purpose.PREDICTION) {
      unlabelled++;
      so.skipped++;
      return false;
    }
    step.label = stretch.label;
    step.startsRun = stretch.number != so.stretch || so.skipped > 0;
    step.skipped = so.skipped;
    so.stretch = stretch.number;
    so.skipped = 0;
    return true;
  }

  private static final class Progress {
    long stretch = -1;
    long skipped;
  }
}
