package org.proximityforest.data.internal.text;

import static org.proximityforest.data.internal.Quotes.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.DayZero;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;

/** Reads time stamps as numbers that keep their order. */
public final class Times {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)|(?<one>\\d\\d?)[-/.](?<other>\\d\\d?)[-/.](?<lastYear>\\d{4}))?[T ]?"
              + "(?:(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d{1,9})?))?"
              + " ?(?<half>[AP]M)? ?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
  private static final int SECONDS_IN_DAY = 86_400;
  private static final int MONTHS = 12;

  private final Numbers numbers;
  private final Source source;
  private boolean warned;

  private final SeriesPlan plan;
  private final DayZero dayZero;

  /** Times that are to be compared need the same day zero, though they are of different files. */
  public Times(Numbers numbers, SeriesPlan plan, DayZero dayZero, Source source) {
    this.numbers = numbers;
    this.plan = plan;
    this.dayZero = dayZero;
    this.source = source;
  }

  /** Returns whether a cell starts with a date. */
  public static boolean isDate(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    return stamp.matches() && isDate(stamp);
  }

  private static boolean isDate(Matcher stamp) {
    return stamp.group("year") != null || stamp.group("lastYear") != null;
  }

  /**
   * Returns whether dates such as 25/03/2024 start with the day, or null if they leave that open.
   */
  public static @Nullable Boolean startWithDay(List<Row> rows, int column) {
    boolean day = false;
    boolean month = false;
    for (Row row : rows) {
      Matcher stamp = STAMP.matcher(row.cell(column));
      day |= stamp.matches() && part(stamp, "one") > MONTHS;
      month |= stamp.matches() && part(stamp, "other") > MONTHS;
    }
    return day == month ? null : day;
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
    if (Double.isNaN(time)
        && (plan.maxGap() > 0 || (plan.dayFirst() != null && hasYearLast(cell)))) {
      throw source.fault(row.line, "the time " + quote(cell) + " " + flaw(cell));
    }
    if (Double.isNaN(time) && !warned) {
      warned = true;
      source.noticeIfNew(
          Remark.TIMES,
          row.line,
          "the time "
              + quote(cell)
              + " "
              + flaw(cell)
              + ", so values stay in the order of the file");
    }
    return time;
  }

  /** Returns NaN for text that is no time. */
  public double parseStamp(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    // A series may pass midnight, so a time without a date serves only where one is needed.
    if (!stamp.matches() || !(isDate(stamp) || plan.keepsTimes() || plan.maxGap() > 0)) {
      return Double.NaN;
    }
    try {
      double days = isDate(stamp) ? (double) dayZero.daysTo(date(stamp)) : 0;
      String offset = stamp.group("offset");
      return days * SECONDS_IN_DAY
          + hour(stamp) * 3600
          + part(stamp, "minute") * 60
          - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds())
          + part(stamp, "second");
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static double hour(Matcher stamp) {
    String half = stamp.group("half");
    return half == null
        ? part(stamp, "hour")
        : part(stamp, "hour") % 12 + (half.equals("PM") ? 12 : 0);
  }

  private LocalDate date(Matcher stamp) {
    Boolean dayFirst = plan.dayFirst();
    if (stamp.group("year") != null) {
      return date(stamp, "year", "month", "day");
    } else if (dayFirst == null) {
      throw new DateTimeException("the order of day and month is open");
    }
    return date(stamp, "lastYear", dayFirst ? "other" : "one", dayFirst ? "one" : "other");
  }

  private static LocalDate date(Matcher stamp, String year, String month, String day) {
    return LocalDate.of((int) part(stamp, year), (int) part(stamp, month), (int) part(stamp, day));
  }

  /** Returns why a cell gave no time, as the rest of a sentence about it. */
  public String flaw(String cell) {
    if (!hasYearLast(cell)) {
      return "is neither a number nor like 2024-01-31 12:00:00";
    }
    Boolean dayFirst = plan.dayFirst();
    return dayFirst == null
        ? "needs `dateOrder=day-first` or `dateOrder=month-first`"
        : "is no date with the " + (dayFirst ? "day" : "month") + " first; check `dateOrder`";
  }

  private static boolean hasYearLast(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    return stamp.matches() && stamp.group("lastYear") != null;
  }

  private static double part(Matcher stamp, String name) {
    String digits = stamp.group(name);
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
