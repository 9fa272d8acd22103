package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/**
 * The labelled intervals of each recording. Both ends belong to an interval, but where two meet the
 * later has the step.
 */
final class Intervals {
  static final class Interval {
    final Row row;
    final double start;
    final double end;
    final String label;
    boolean used;

    Interval(Row row, double start, double end, String label) {
      this.row = row;
      this.start = start;
      this.end = end;
      this.label = label;
    }
  }

  /** Times from here on are seconds, or less, since 1970. */
  private static final double SMALLEST_EPOCH = 1e9;

  final Source source;
  final boolean inSteps;
  final boolean areDates;
  private final IntervalColumns columns;
  private final List<Integer> idColumns;
  private final List<Interval> all = new ArrayList<>();

  /** By the key of their file or id, or "" if the table names neither. */
  private final Map<String, List<Interval>> byKey = new LinkedHashMap<>();

  private final Set<Interval> sought = new LinkedHashSet<>();

  /** Takes the columns that are named as the data's several ids are, if any. */
  Intervals(
      List<Row> rows, IntervalColumns columns, List<Integer> same, Times stamps, Source source) {
    this.source = source;
    this.columns = columns;
    inSteps = columns.inSteps();
    List<Row> body = rows.subList(columns.hasHeader() ? 1 : 0, rows.size());
    if (body.isEmpty()) {
      throw source.fault("it lists no intervals");
    }

    idColumns = !same.isEmpty() ? same : columns.id() == NONE ? List.of() : List.of(columns.id());
    areDates = Times.isDate(body.get(0).cell(columns.start()));

    for (Row row : body) {
      double start = time(row, columns.start(), stamps);
      // A duration stops just short of its end.
      double end =
          columns.isDuration()
              ? Math.max(
                  start, Math.nextDown(Math.nextDown(start + time(row, columns.end(), stamps))))
              : time(row, columns.end(), stamps);
      if (end < start) {
        throw source.fault(row.line, "the interval ends before it starts");
      }
      all.add(new Interval(row, start, end, row.cell(columns.label())));
      byKey
          .computeIfAbsent(
              Ids.key(columns.file() != NONE ? row.cell(columns.file()) : row.joined(idColumns)),
              key -> new ArrayList<>())
          .add(all.get(all.size() - 1));
    }
  }

  private double time(Row row, int column, Times stamps) {
    double number =
        row.cell(column).contains(":")
            ? Numbers.TEXT
            : row.parse(column, IntervalColumns.style(row, column));
    double time = Numbers.isNumber(number) ? number : stamps.parseStamp(row.cell(column));
    if (Double.isNaN(time)) {
      throw source.fault(
          row.line, "the time " + quote(row.cell(column)) + " " + stamps.flaw(row.cell(column)));
    }
    return time;
  }

  boolean namesRecordings() {
    return columns.file() != NONE || !idColumns.isEmpty();
  }

  /** Returns whether its times are of the calendar, and so tell recordings apart by themselves. */
  boolean areAbsolute() {
    return areDates || all.get(0).start >= SMALLEST_EPOCH;
  }

  boolean areWhole() {
    return all.stream()
        .allMatch(
            one ->
                one.start == Math.rint(one.start)
                    && (columns.isDuration() || one.end == Math.rint(one.end)));
  }

  /**
   * Returns those of the recording that a step is of, by their starts. Takes the name of all the
   * input.
   */
  NavigableMap<Double, Interval> of(RawSeries step, String input) {
    List<String> alone =
        step.file.isEmpty() && (columns.file() != NONE || step.id.isEmpty())
            ? Ids.ofFile(input.replace('\\', '/')).stream()
                // A number among the ids may count the intervals.
                .filter(
                    name ->
                        columns.file() != NONE
                            || byKey.size() < all.size()
                            || !name.matches("\\d+"))
                .toList()
            : List.of();
    Stream<String> keys =
        namesRecordings()
            ? Streams.concat(Ids.of(step).stream(), Stream.of(step.group), alone.stream())
                .filter(key -> !key.isEmpty())
            : Stream.of("");
    List<Interval> found =
        keys.map(key -> byKey.getOrDefault(Ids.key(key), List.of()))
            .filter(list -> !list.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (columns.file() != NONE && !idColumns.isEmpty() && !step.id.isEmpty()) {
      found =
          found.stream()
              .filter(one -> Ids.key(one.row.joined(idColumns)).equals(Ids.key(step.id)))
              .toList();
    }
    // An id may number the intervals themselves, where there is only one recording to name.
    return arrange(
        found.isEmpty() && step.recordingId().isEmpty() && byKey.size() == all.size()
            ? all
            : found);
  }

  private NavigableMap<Double, Interval> arrange(List<Interval> intervals) {
    NavigableMap<Double, Interval> byStart = new TreeMap<>();
    Interval before = null;
    for (Interval one :
        intervals.stream()
            .sorted(Comparator.comparingDouble(interval -> interval.start))
            .toList()) {
      if (before != null && one.start < before.end && !Labels.agree(one.label, before.label)) {
        throw source.fault(
            one.row.line,
            "the interval overlaps that on line "
                + before.row.line
                + ", which has another label"
                + (namesRecordings()
                    ? ""
                    : "; if they are of different recordings, add a column 'file' or 'id'"));
      }
      if (before == null || one.end > before.end) {
        before = one;
        byStart.put(one.start, one);
      }
    }
    sought.addAll(byStart.values());
    return byStart;
  }

  /**
   * Hears that a whole recording lies in the first tenth of one interval. That is a generous end,
   * or else the two files count in different units.
   */
  void doubtUnits(Interval holding, boolean hasOthers) {
    String doubt = "a whole recording lies in the first tenth of this interval";
    String advice =
        "give the intervals in the unit of the recording's time, such as seconds or milliseconds"
            + (holding.row.cell(columns.end()).contains(":")
                ? ". A time such as 00:04 is hours and minutes, so write 4 seconds as 00:00:04"
                : "");
    if (hasOthers) {
      throw source.fault(
          holding.row.line, doubt + ", so that the others hold no time step; " + advice);
    }
    source.notice(holding.row.line, doubt + "; if it is not meant to, " + advice);
  }

  /**
   * Reports the intervals that no step fell into. Many such mean that the two files count
   * differently.
   */
  void finish() {
    List<Interval> empty = sought.stream().filter(one -> !one.used).toList();
    if (sought.isEmpty()) {
      throw source.fault(
          "no recording has one of its ids, such as "
              + quote(byKey.keySet())
              + "; list each file by its name, or name the data's ids with `idColumn`");
    } else if ((2 * empty.size() > sought.size() && !areAbsolute())
        || empty.size() == sought.size()) {
      throw source.fault(
          empty.get(0).row.line,
          empty.size()
              + " of its "
              + sought.size()
              + " intervals hold no time step. Give them in the unit of the recording's time or, under the names start_step and end_step, in steps from 0");
    } else if (!empty.isEmpty()) {
      source.notice(
          empty.get(0).row.line,
          empty.size()
              + " of its "
              + sought.size()
              + " intervals hold no time step, this one first");
    }
    List<String> spare =
        byKey.keySet().stream()
            .filter(key -> byKey.getOrDefault(key, List.of()).stream().noneMatch(sought::contains))
            .toList();
    if (!spare.isEmpty()) {
      source.notice("no recording has the id of some intervals: " + quote(spare));
    }
  }
}
