package org.proximityforest.data.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/**
 * A sheet's rows as UTF-8 lines. Empty rows become blank lines, so that a message's line is the row
 * that Excel shows.
 */
final class SheetText extends InputStream {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final CharMatcher BREAKS = CharMatcher.anyOf("\t\r\n");

  private final Xml sheet;
  private final List<String> strings;
  private final Dates dates;
  private final SheetScan survey;
  private final Source source;

  /** By column, the merged cells that reach down to later rows, as pandas writes an index. */
  private final Map<Integer, Merged> merged = new HashMap<>();

  private ByteBuffer pending = ByteBuffer.allocate(0);
  private int row;

  private record Merged(String text, int lastRow) {}

  SheetText(Xml sheet, List<String> strings, Dates dates, SheetScan survey, Source source) {
    this.sheet = sheet;
    this.strings = strings;
    this.dates = dates;
    this.survey = survey;
    this.source = source;
  }

  static ReadFault uncalculated(int row, Source source) {
    return source.fault(
        row, "a formula has no stored result; open the workbook in Excel and save it");
  }

  @Override
  public int read() {
    return fill() ? Byte.toUnsignedInt(pending.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count;
  }

  private boolean fill() {
    if (!pending.hasRemaining() && sheet.find("row", "")) {
      int before = row;
      row = number(sheet.attribute("r"), row + 1);
      if (row <= before || row > SheetScan.LAST_ROW) {
        throw Xml.damaged(source);
      }
      pending = ByteBuffer.wrap(("\n".repeat(row - before - 1) + line(cells())).getBytes(UTF_8));
    }
    return pending.hasRemaining();
  }

  private int number(String text, int absent) {
    Integer number = text.isEmpty() ? Integer.valueOf(absent) : Ints.tryParse(text.strip());
    if (number == null) {
      throw Xml.damaged(source);
    }
    return number;
  }

  private List<String> cells() {
    List<String> cells = new ArrayList<>();
    while (sheet.find("c", "row")) {
      int column =
          sheet.attribute("r").isEmpty() ? cells.size() : SheetScan.column(sheet.attribute("r"));
      if (column < cells.size() || column >= SheetScan.LAST_COLUMN) {
        throw Xml.damaged(source);
      }
      put(cells, column, cell());
      if (survey.lastRowOf(row, column) > row) {
        merged.put(column, new Merged(cells.get(column), survey.lastRowOf(row, column)));
      }
    }
    merged.values().removeIf(above -> above.lastRow < row);
    merged.forEach((column, above) -> put(cells, column, above.text));
    return cells;
  }

  private static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private String cell() {
    String type = sheet.attribute("t");
    int style = number(sheet.attribute("s"), 0);
    boolean formula = false;
    String value = null;
    for (String name = sheet.nextWithin("c"); name != null; name = sheet.nextWithin("c")) {
      formula |= name.equals("f");
      value = name.equals("v") ? sheet.text() : name.equals("is") ? sheet.richText("is") : value;
    }
    if (formula && (value == null || (value.isEmpty() && !type.equals("str")))) {
      throw uncalculated(row, source);
    }
    return value == null || value.isEmpty()
        ? ""
        : switch (type) {
          case "s" -> unescape(shared(number(value, 0)));
          case "b" -> value.equals("1") ? "true" : "false";
          case "d" -> value.replace('T', ' ');
          case "", "n" -> dates.text(value, style);
          default -> unescape(value);
        };
  }

  private String shared(int index) {
    if (index < 0 || index >= strings.size()) {
      throw Xml.damaged(source);
    }
    return strings.get(index);
  }

  private static String unescape(String text) {
    return BREAKS.replaceFrom(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))),
        ' ');
  }

  private String line(List<String> cells) {
    // In quotes, a label such as "# 1" does not make its row a comment.
    boolean holdsData = cells.stream().skip(1).anyMatch(cell -> Doubles.tryParse(cell) != null);
    StringBuilder line = new StringBuilder();
    for (String cell : cells) {
      boolean quoted =
          cell.contains("\"") || (holdsData && (cell.startsWith("#") || cell.startsWith("%")));
      line.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell).append('\t');
      if (line.length() > Limits.LINE_CHARACTERS) {
        throw source.fault(
            row, "a line can have at most " + Limits.LINE_CHARACTERS + " characters");
      }
    }
    return line.append('\n').toString();
  }

  @Override
  public void close() throws IOException {
    sheet.close();
  }
}
