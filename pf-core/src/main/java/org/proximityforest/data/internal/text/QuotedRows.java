package org.proximityforest.data.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;

/** Splits the lines that have quotes. Only they pay for loading and running a full CSV parser. */
public final class QuotedRows {
  private static final int MOST_LINES_IN_ROW = 100;

  private QuotedRows() {}

  /** Splits a line, and takes further lines while a quoted cell runs on. */
  public static Row split(Line first, Lines lines, char delimiter, Source source)
      throws IOException {
    String text = complete(first, lines, delimiter, source);
    if (count(text, delimiter) > Limits.COLUMNS) {
      throw Limits.tooLong(source, first.number());
    }
    boolean spaced = delimiter == Row.SPACES;
    try {
      String[] fields =
          CsvReader.builder()
              .fieldSeparator(delimiter)
              .trimWhitespacesAroundQuotes(delimiter > ' ' && hasPaddedQuote(text))
              .ofSingleCsvRecord(
                  StringArrayHandler.builder().maxFields(Limits.COLUMNS + 1).build(),
                  spaced ? text.replace('\t', ' ') : text);
      List<String> cells = new ArrayList<>(Arrays.asList(fields));
      if (spaced) {
        cells.removeIf(String::isEmpty);
      }
      return Row.of(first.number(), cells, source);
    } catch (CsvParseException e) {
      throw source.fault(
          first.number(),
          "the quotes are not valid CSV; put a whole cell in quotes, and double those inside it");
    }
  }

  private static String complete(Line first, Lines lines, char delimiter, Source source)
      throws IOException {
    String start = first.text().startsWith("\ufeff") ? first.text().substring(1) : first.text();
    if (!endsInQuotes(start, false, delimiter)) {
      return start;
    }
    StringBuilder text = new StringBuilder(start);
    for (int taken = 1; taken < MOST_LINES_IN_ROW; taken++) {
      Line line = lines.next();
      if (line == null || text.length() + line.text().length() > Limits.LINE_CHARACTERS) {
        break;
      }
      text.append('\n').append(line.text());
      if (!endsInQuotes(line.text(), true, delimiter)) {
        return text.toString();
      }
    }
    throw source.fault(first.number(), "a quote opens here and is not closed");
  }

  /** A quote opens only at the start of a cell, so that {@code 5" disk} is plain text. */
  private static boolean endsInQuotes(String text, boolean startsInQuotes, char delimiter) {
    boolean quoted = startsInQuotes;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (quoted || mayOpen)) {
        quoted = !quoted;
        mayOpen = true;
      } else if (!quoted) {
        mayOpen = c == delimiter || (mayOpen && c == ' ' && delimiter > ' ');
      }
    }
    return quoted;
  }

  private static int count(String text, char delimiter) {
    int count = 0;
    for (int at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      count++;
    }
    return count;
  }

  /** Only then is the slower parser needed. */
  private static boolean hasPaddedQuote(String text) {
    return text.contains(" \"") || text.contains("\" ");
  }
}
