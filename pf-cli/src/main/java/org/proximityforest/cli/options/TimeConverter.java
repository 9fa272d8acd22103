package org.proximityforest.cli.options;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time such as {@code 90s}, {@code 5m}, {@code 1.5h} or {@code 1h30m}. */
public final class TimeConverter implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    Matcher part = Pattern.compile("\\G *(\\d+(?:\\.\\d+)?) *(ms|min|s|m|h|d)").matcher(text);
    double seconds = 0;
    int end = 0;
    while (part.find()) {
      seconds += Double.parseDouble(part.group(1)) * secondsIn(part.group(2));
      end = part.end();
    }
    long nanos = Math.round(seconds * 1e9);
    if (end < text.length() || nanos == 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a time above 0 with a unit, such as 90s, 5m or 1h30m");
    }
    return Duration.ofNanos(nanos);
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 0.001;
      case "s" -> 1;
      case "h" -> 3600;
      case "d" -> 86_400;
      default -> 60;
    };
  }
}
