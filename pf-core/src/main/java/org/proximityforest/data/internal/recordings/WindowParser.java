package org.proximityforest.data.internal.recordings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.LabelKind;
import org.proximityforest.data.internal.plan.Purpose;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.reading.Timeline;

/** Cuts recordings into windows, whether they come whole or a step at a time. */
public final class WindowParser extends ForwardingParser {
  private final SeriesPlan plan;
  private final boolean byLabel;
  private final boolean hasTargets;
  private final List<String> ignored;
  private final Source source;
  private final int size;

  /** The recordings of the file at hand, by id. Their rows may be mixed. */
  private final Map<String, WindowCutter> open = new HashMap<>();

  /** For each label as written, whether some window has it. */
  private final Map<String, Boolean> gaveWindow = new LinkedHashMap<>();

  private @Nullable RawSeries piece;
  private @Nullable WindowCutter cutter;
  private int pieceLength;
  private int index;
  private long recordings;
  private long steps;
  private long windows;
  private long leftOver;
  private long unusable;
  private long repeatedTimes;
  private boolean backwardsReported;
  private boolean jumpReported;
  private boolean ended;

  /** Takes whether the labels count, and the labels that nobody will miss. */
  public WindowParser(
      SeriesParser inner, SeriesPlan plan, boolean labelled, List<String> ignored, Source source) {
    super(inner);
    this.plan = plan;
    byLabel = labelled && plan.labels() == LabelKind.CLASS;
    hasTargets = labelled && !byLabel;
    this.ignored = ignored;
    this.source = source;
    size = plan.windowSize();
    source.describe(
        "windows",
        size
            + " steps, one starting every "
            + plan.windowStep()
            + (!hasTargets
                ? ""
                : plan.labels() == LabelKind.LAST
                    ? ", with the target of the last"
                    : ", with their mean target"));
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    while (!ended) {
      if (piece == null || cutter == null || index == pieceLength) {
        nextPiece();
        continue;
      }
      steps++;
      RawSeries window = cutter.add(piece, index++, byLabel);
      if (window != null && isUsable(window)) {
        windows++;
        gaveWindow.replace(window.label, true);
        return window;
      }
      unusable += window == null ? 0 : 1;
    }
    return null;
  }

  /** A recording may have stretches without values, or without a label. */
  private boolean isUsable(RawSeries window) {
    if (plan.purpose() == Purpose.DATASET
        && hasLabels()
        && piece != null
        && piece.isStep
        && Labels.isMissing(window.label)) {
      return false;
    }
    return Arrays.stream(window.channels)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(value -> !Double.isNaN(value));
  }

  private void nextPiece() throws IOException {
    RawSeries next = inner.next();
    if (next == null || !next.isStep || piece == null || !next.file.equals(piece.file)) {
      open.values().forEach(done -> leftOver += done.leftOver());
      open.clear();
    }
    if (next == null) {
      finish();
      return;
    }
    Source place = next.place(source);
    if (!next.isStep) {
      next.numberIfUnnamed(piece, recordings);
    }
    cutter = open.get(next.id);
    if (cutter == null || cutter.part != next.part) {
      leftOver += cutter == null ? 0 : cutter.leftOver();
      Limits.checkSeries(place, next.line, next.channels.length, size);
      cutter =
          new WindowCutter(
              size,
              plan.windowStep(),
              next,
              hasTargets ? new StepTargets(plan, ignored, place) : null);
      open.put(next.id, cutter);
      recordings++;
    }
    if (cutter.goesBack(next) && !backwardsReported) {
      backwardsReported = true;
      place.notice(
          next.line,
          "the time goes back, and no window spans such a place; sort the rows by time or, if another recording starts here, pass `idColumn`");
    }
    repeatedTimes += cutter.repeatsTime(next) ? 1 : 0;
    if (cutter.jumps(next) && !jumpReported) {
      jumpReported = true;
      place.notice(
          next.line,
          "the time jumps ahead, and windows span the gap; if another recording starts here, pass `maxGap` with the longest pause within one");
    }
    if (byLabel && gaveWindow.size() < Limits.CLASSES && !Labels.isMissing(next.label)) {
      gaveWindow.putIfAbsent(next.label, false);
    }
    piece = next;
    pieceLength = next.isStep ? 1 : next.trim(place)[0].length;
    index = 0;
  }

  private void finish() {
    ended = true;
    if (windows == 0 && steps > 0) {
      throw source.fault(
          "its "
              + steps
              + " time steps hold no whole window of "
              + size
              + (byLabel ? " with one label" : "")
              + "; check `windowSize`, and how its columns are read");
    }
    if (Timeline.ROWS_FOR_EACH_TIE * repeatedTimes > steps) {
      source.notice(
          repeatedTimes
              + " steps have the time of the step before, and are kept. If rows are there twice, remove them; if recordings are mixed, pass `idColumn`");
    }
    String note =
        leftOver
            + " of "
            + steps
            + " time steps are left over, outside the "
            + windows
            + " windows";
    Set<String> lost = lostLabels();
    if (!lost.isEmpty()) {
      source.notice(
          note + "; no window has the label" + (lost.size() > 1 ? "s " : " ") + quote(lost));
    } else if (leftOver > 0) {
      source.noticeIfNew(Remark.LEFT_OVER, 0, note);
    }
    if (unusable > 0) {
      source.noticeIfNew(
          Remark.UNLABELLED,
          0,
          unusable
              + " windows are left out for having no "
              + (plan.purpose() == Purpose.DATASET ? "label or no " : "")
              + "values");
    }
  }

  private Set<String> lostLabels() {
    Set<String> lost =
        gaveWindow.keySet().stream()
            .map(Labels::canonical)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    gaveWindow.keySet().stream()
        .filter(gaveWindow::get)
        .map(Labels::canonical)
        .forEach(lost::remove);
    ignored.forEach(lost::remove);
    return lost;
  }

  @Override
  public boolean breaksOffAt(long line) {
    return false;
  }
}
