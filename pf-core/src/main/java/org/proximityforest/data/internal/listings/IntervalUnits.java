package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.Locale;
import java.util.Map;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;

/**
 * Holds the units that the names of intervals' columns state against the recording's. None is
 * converted.
 */
final class IntervalUnits {
  private static final String STEPS = "steps";
  private static final String SECONDS = "seconds";
  private static final Map<String, String> UNIT_BY_WORDS =
      Map.of(
          "(step|sample|index|idx|row|frame)s?", STEPS,
          "s|secs?|seconds", SECONDS,
          "ms|millis(econds)?", "milliseconds",
          "us|micros(econds)?", "microseconds",
          "ns|nanos(econds)?", "nanoseconds",
          "mins?|minutes", "minutes",
          "h|hours", "hours");

  private final Row header;
  private final IntervalColumns columns;
  private final String timeName;
  private final Source source;

  /** Takes the name of the recording's column of times, or "". */
  IntervalUnits(Row header, IntervalColumns columns, String timeName, Source source) {
    this.header = header;
    this.columns = columns;
    this.timeName = timeName;
    this.source = source;
  }

  /** Returns the unit that the last word of a name states, or "". */
  private static String unit(String name) {
    String word =
        name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .replaceAll("\\P{L}+$|^.*\\P{L}(?=\\p{L})", "")
            .toLowerCase(Locale.ROOT);
    return UNIT_BY_WORDS.entrySet().stream()
        .filter(unit -> word.matches(unit.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse("");
  }

  void check(boolean byTime, boolean areDates) {
    String used = !byTime ? STEPS : areDates ? SECONDS : unit(timeName);
    String ofStart = unit(header.cell(columns.start()));
    String ofEnd = unit(header.cell(columns.end()));
    String stated = ofEnd.isEmpty() ? ofStart : ofEnd;
    if (!columns.hasHeader() || stated.isEmpty()) {
      return;
    }
    String claim =
        quote(header.cell(ofEnd.isEmpty() ? columns.start() : columns.end())) + " is in " + stated;
    String advice =
        "; give both columns in the unit of the recording's time or, as start_step and end_step, in steps";
    if (!ofStart.isEmpty() && !ofStart.equals(stated)) {
      throw source.fault(header.line, claim + ", but the start in " + ofStart + advice);
    }
    if (byTime
        && !stated.equals(used)
        && (stated.equals(STEPS) || !(used.isEmpty() || used.equals(STEPS)))) {
      throw source.fault(header.line, claim + ", unlike the recording's time" + advice);
    }
    boolean isUsual =
        byTime && (stated.equals(SECONDS) || (!ofStart.isEmpty() && stated.endsWith(SECONDS)));
    if (!stated.equals(used) && !isUsual) {
      source.notice(
          header.line,
          claim
              + ", and is compared as it stands with the recording's "
              + (byTime ? "time" : "steps"));
    }
  }
}
