package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Times;

/**
 * Labels each time step by the interval that it lies in: by its time if it has one, and otherwise
 * by its position.
 */
final class IntervalParser extends StretchParser {
  /** Units of time differ by more than this factor. */
  private static final int FAR = 10;

  private final Intervals intervals;
  private final IntervalUnits units;
  private final Map<String, Recording> recordings = new LinkedHashMap<>();

  IntervalParser(
      SeriesParser steps,
      SeriesPlan plan,
      Source source,
      Intervals intervals,
      IntervalUnits units) {
    super(steps, plan, source);
    this.intervals = intervals;
    this.units = units;
    source.describe("label", "a file of intervals");
  }

  @Override
  Stretch stretchOf(RawSeries step) {
    Recording recording = recordings.computeIfAbsent(step.recordingId(), id -> start(step));
    double at = recording.byTime ? step.time : (double) recording.position;
    recording.position++;
    recording.last = Math.max(recording.last, at);
    recording.isTimeOfDay |= step.startTime.contains(":");
    Map.Entry<Double, Intervals.Interval> latest = recording.intervals.floorEntry(at);
    if (latest == null || !(at <= latest.getValue().end)) {
      return Stretch.UNLABELLED;
    }
    latest.getValue().used = true;
    return new Stretch(latest.getValue().label, latest.getValue().row.line);
  }

  private Recording start(RawSeries step) {
    boolean byTime = !intervals.inSteps && (!Double.isNaN(step.time) || !step.startTime.isEmpty());
    if (!recordings.isEmpty() && !intervals.namesRecordings() && !intervals.areAbsolute()) {
      throw intervals.source.fault(
          "there are several recordings; add a column 'file' or 'id' that says which one each interval is of");
    }
    if (recordings.isEmpty()) {
      units.check(byTime, intervals.areDates);
    }
    if (byTime
        ? Double.isNaN(step.time) || Times.isDate(step.startTime) != intervals.areDates
        : intervals.areDates || !intervals.areWhole()) {
      throw intervals.source.fault(
          "its times are not like those of the recording, which "
              + (byTime
                  ? "start with " + quote(RawSeries.timeText(step.startTime, step.time))
                  : "has none; name them with `timeColumn`")
              + (Double.isNaN(step.time) && Times.isDate(step.startTime)
                  ? "; pass `dateOrder=day-first` or `dateOrder=month-first`"
                  : ". To count steps from 0 instead, call the columns start_step and end_step"));
    }
    source.describe("label", "a file of intervals, by " + (byTime ? "time" : "step"));
    return new Recording(intervals.of(step, source.name()), byTime);
  }

  @Override
  void finish() {
    for (Recording recording : recordings.values()) {
      Map.Entry<Double, Intervals.Interval> first = recording.intervals.firstEntry();
      if (first != null
          && first.getValue().used
          && !intervals.areAbsolute()
          && !recording.isTimeOfDay
          && FAR * (recording.last - first.getKey()) < first.getValue().end - first.getKey()) {
        intervals.doubtUnits(first.getValue(), recording.intervals.size() > 1);
        break;
      }
    }
    intervals.finish();
  }

  private static final class Recording {
    final NavigableMap<Double, Intervals.Interval> intervals;
    final boolean byTime;
    long position;
    double last = Double.NEGATIVE_INFINITY;
    boolean isTimeOfDay;

    Recording(NavigableMap<Double, Intervals.Interval> intervals, boolean byTime) {
      this.intervals = intervals;
      this.byTime = byTime;
    }
  }
}
