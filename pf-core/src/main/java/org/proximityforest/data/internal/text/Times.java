package org.proximityforest.data.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  // Counting from the first date leaves a double enough digits for parts of a second.
  private double firstDay = Double.NaN;

  public Times(Numbers numbers, Source source) {
    this.numbers = numbers;
    this.source = source;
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
      source.notice(
          row.line,
          "the time "
              + Source.quote(cell)
              + " is neither a number nor like 2024-01-31 12:00:00, so values stay in the order"
              + " of the file");
    }
    return time;
  }

  private double parseStamp(String cell) {
    Matcher stamp = STAMP.matcher(cell);
    // A time without a date cannot be ordered, since the series may pass midnight.
    if (!stamp.matches() || stamp.group("year") == null) {
      return Double.NaN;
    }
    try {
      long day =
          LocalDate.of(
                  (int) part(stamp, "year"), (int) part(stamp, "month"), (int) part(stamp, "day"))
              .toEpochDay();
      firstDay = Double.isNaN(firstDay) ? (double) day : firstDay;
      String offset = stamp.group("offset");
      return (day - firstDay) * SECONDS_IN_DAY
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
