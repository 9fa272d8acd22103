package org.proximityforest.data.internal.workbook;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.reading.Source;

/**
 * Which styles of a workbook show numbers as dates or times, and those as text such as 2024-01-31
 * 12:00:00.
 */
final class Dates {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]");
  private static final long MILLIS_IN_DAY = 86_400_000;

  /** The day after 9999-12-31. */
  private static final double END = 2_958_466;

  private final LocalDate dayZero;
  private final BitSet dates = new BitSet();
  private final BitSet times = new BitSet();

  Dates(Zip zip, String stylesPath, boolean from1904, Source source) throws IOException {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    if (!zip.has(stylesPath)) {
      return;
    }
    Map<String, String> formats = new HashMap<>();
    try (Xml styles = new Xml(zip, stylesPath, source)) {
      for (String name = styles.nextWithin("");
          name != null && !name.equals("cellXfs");
          name = styles.nextWithin("")) {
        if (name.equals("numFmt")) {
          formats.put(
              styles.attribute("numFmtId"),
              LITERALS
                  .matcher(styles.attribute("formatCode").toLowerCase(Locale.ROOT))
                  .replaceAll(""));
        }
      }
      for (int style = 0; styles.find("xf", "cellXfs"); style++) {
        String format =
            formats.getOrDefault(
                styles.attribute("numFmtId"), builtIn(styles.attribute("numFmtId")));
        dates.set(
            style, CharMatcher.anyOf("yd").matchesAnyOf(format) && !format.equals("standard"));
        times.set(
            style, CharMatcher.anyOf("hs").matchesAnyOf(format) && !format.equals("standard"));
      }
    }
  }

  private static String builtIn(String id) {
    return id.matches("1[4-7]|2[7-9]|3[0156]|5[0-8]")
        ? "d"
        : id.matches("1[89]|2[01]|3[23]|4[5-7]") ? "h" : id.equals("22") ? "dh" : "";
  }

  /**
   * Returns a cell's number as its style shows it, if that is as a date or a time, and otherwise as
   * it is.
   */
  String text(String number, int style) {
    Double days =
        style >= 0 && (dates.get(style) || times.get(style)) ? Doubles.tryParse(number) : null;
    if (days == null || !(days >= 0 && days < END)) {
      return number;
    }
    long millis = Math.round(days * MILLIS_IN_DAY);
    String date = dayZero.plusDays(millis / MILLIS_IN_DAY).toString();
    String time =
        DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(millis, ChronoUnit.MILLIS));
    return !dates.get(style) && millis < MILLIS_IN_DAY
        ? time
        : !times.get(style) && millis % MILLIS_IN_DAY == 0 ? date : date + " " + time;
  }
}
