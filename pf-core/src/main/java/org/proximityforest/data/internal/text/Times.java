package org.proximityforest.data.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.PlanDraft;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;

/** Reads time stamps as numbers that keep their order. */
public final class Times {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?))?[T ]?"
              + "(?:(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d{1,9})?))?"
              + " ?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
  private static final int SECONDS_IN_DAY = 86_400;

  private final Numbers numbers;
  private final Source source;
  private boolean warned;

  private final PlanDraft draft;

  public Times(Numbers numbers, Source source) {
    this(numbers, source, source.draft);
  }

  /** Reads times of another file, to be compared with those of an input. */
  public Times(Numbers numbers, Source source, PlanDraft draft) {
    this.numbers = numbers;
    this.source = source;
    this.draft = draft;
  }

  /** Returns whether a cell starts with a date, year first. */
  public static boolean isDate(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    return stamp.matches() && stamp.group("year") != null;
  }

  /** Returns NaN for a stamp such as 01/02/2024, whose place in time is open to doubt. */
  public double parse(Row row, int column) {
    String cell = row.cell(column);
    boolean mayBeNumber = cell.indexOf(':') < 0 && cell.lastIndexOf('-') != "2024-01".length();
    double number = mayBeNumber ? row.parse(column, numbers) : Numbers.TEXT;
    if (Double.isNaN(number)) {
      throw source.fault(row.line, "a value has no time; write one, or remove the value");
    }
    double time = Double.isFinite(number) ? number : parseStamp(cell);
    if (Double.isNaN(time) && !warned) {
      warned = true;
      source.routine(
          Remark.TIMES,
          row.line,
          "the time "
              + Source.quote(cell)
              + " is neither a number nor like 2024-01-31 12:00:00, so values stay in the order"
              + " of the file");
    }
    return time;
  }

  /** Returns NaN for text that is no time. */
  public double parseStamp(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    // A series may pass midnight, so a time without a date serves only where one is needed.
    if (!stamp.matches()
        || (stamp.group("year") == null && !draft.needsTimes && source.maxGap() == 0)) {
      return Double.NaN;
    }
    try {
      double days = 0;
      if (stamp.group("year") != null) {
        days =
            (double)
                LocalDate.of(
                        (int) part(stamp, "year"),
                        (int) part(stamp, "month"),
                        (int) part(stamp, "day"))
                    .toEpochDay();
        draft.firstDay = Double.isNaN(draft.firstDay) ? days : draft.firstDay;
        days -= draft.firstDay;
      }
      String offset = stamp.group("offset");
      return days * SECONDS_IN_DAY
          + part(stamp, "hour") * 3600
          + part(stamp, "minute") * 60
          - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds())
          + part(stamp, "second");
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double part(Matcher stamp, String name) {
    String digits = stamp.group(name);
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
