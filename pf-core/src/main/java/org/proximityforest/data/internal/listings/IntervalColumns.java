package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * The columns of a table of start, end and label.
 *
 * @param end that of the end or of the duration
 * @param inSteps whether the names say that they count steps
 * @param file the column that names each row's file, or {@code NONE}
 * @param id the column that names each row's recording or person, or {@code NONE}
 */
record IntervalColumns(
    boolean hasHeader,
    int start,
    int end,
    boolean isDuration,
    boolean inSteps,
    int label,
    int file,
    int id) {
  private static final String STEP = "step|sample|index|idx|row|frame";
  private static final String UNIT =
      "(time|timestamp|date|datetime|at|"
          + STEP
          + ")?(s|sec|secs|seconds|ms|us|ns|min|mins|minutes|h|hours)?";
  private static final Pattern START = bound("start|begin|onset|from|first");
  private static final Pattern END = bound("end|stop|offset|to|until|finish|last");
  private static final Pattern DURATION = bound("duration|dur|length|len");
  private static final Pattern IN_STEPS = Pattern.compile(STEP);

  private static Pattern bound(String words) {
    return Pattern.compile("(t|" + UNIT + ")(" + words + ")" + UNIT);
  }

  /** Returns null if the rows are no intervals. */
  static @Nullable IntervalColumns find(List<Row> rows, boolean cutsWindows, Source source) {
    Row top = rows.get(0);
    int start = named(top, START);
    int end = named(top, END) != NONE ? named(top, END) : named(top, DURATION);
    if (start == NONE || end == NONE) {
      return byContent(rows, source);
    }
    int file =
        Ids.named(
            top,
            name ->
                ColumnNames.FILE.includes(name)
                    && (top.width() > 3 || !name.equalsIgnoreCase("name")),
            NONE);
    int id =
        Stream.<Predicate<String>>of(
                ColumnNames.ID::includes,
                ColumnNames.GROUP::includes,
                name -> ColumnNames.identifiesRows(name) && !ColumnNames.isKnown(name))
            .mapToInt(test -> Ids.named(top, test, NONE))
            .filter(column -> column != NONE)
            .findFirst()
            .orElse(NONE);
    int label = label(top, List.of(start, end, named(top, DURATION), file, id), source);
    if (!cutsWindows && namesEachOnce(rows, id != NONE ? id : file)) {
      source.notice(
          "with one row for each id and no `windowSize`, it labels whole series; its start and end are left out");
      return null;
    }
    for (int column = 0; file == NONE && id == NONE && column < top.width(); column++) {
      if (!List.of(start, end, named(top, DURATION), label).contains(column)
          && !ColumnNames.NOTES.includes(top.cell(column))
          && !top.isEmpty(column)) {
        source.notice(
            top.line,
            "the column "
                + quote(top.cell(column))
                + " is left out, and every interval applies; if it says which recording each is of, call it 'file'");
      }
    }
    return new IntervalColumns(
        true,
        start,
        end,
        named(top, END) == NONE,
        IN_STEPS.matcher(ColumnNames.simplify(top.cell(start))).find(),
        label,
        file,
        id);
  }

  private static int named(Row header, Pattern names) {
    return Ids.named(header, name -> names.matcher(ColumnNames.simplify(name)).matches(), NONE);
  }

  /**
   * Audacity writes no header, and others one in their own language. A table of ids has a name that
   * says so.
   */
  private static @Nullable IntervalColumns byContent(List<Row> rows, Source source) {
    Row top = rows.get(0);
    if (Ids.named(
            top, name -> ColumnNames.identifiesRows(name) || ColumnNames.FILE.includes(name), NONE)
        != NONE) {
      return null;
    }
    for (int start = 0; start < 2; start++) {
      int first = start;
      boolean hasHeader =
          !isInterval(top, first) && rows.size() > 1 && number(top, 1) == Numbers.TEXT;
      if (rows.stream().skip(hasHeader ? 1 : 0).allMatch(row -> isInterval(row, first))) {
        if (hasHeader && named(top, END) != start + 1) {
          doubtEnd(top, start + 1, source);
        }
        return new IntervalColumns(
            hasHeader, start, start + 1, false, false, start == 0 ? 2 : 0, NONE, NONE);
      }
    }
    return null;
  }

  /**
   * Beside a start that is named in English, any other name is hardly just another word for the
   * end.
   */
  private static void doubtEnd(Row header, int column, Source source) {
    String name = quote(header.cell(column));
    if (named(header, START) != NONE || named(header, DURATION) != NONE) {
      throw source.fault(
          header.line,
          name
              + " may be the end of each interval or its duration; call the columns 'start', and 'end' or 'duration'");
    }
    source.notice(
        header.line,
        name
            + " is taken for the end of each interval; if it is a duration, call the columns 'start' and 'duration'");
  }

  private static boolean isInterval(Row row, int start) {
    return (start == 0 || number(row, 0) == Numbers.TEXT)
        && (row.width() == 3 || row.size() == 3)
        && Numbers.isNumber(number(row, start))
        && Numbers.isNumber(number(row, start + 1))
        && number(row, start + 1) >= number(row, start);
  }

  /** No time is written with thousands, so a comma is a decimal mark. */
  static Numbers style(Row row, int column) {
    return row.cell(column).contains(",") ? Numbers.COMMA : Numbers.PLAIN;
  }

  private static double number(Row row, int column) {
    return row.parse(column, style(row, column));
  }

  private static int label(Row header, List<Integer> taken, Source source) {
    int named = Ids.named(header, ColumnNames.LABEL::includes, NONE);
    int[] rest =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && !header.isEmpty(column))
            .toArray();
    if (named == NONE && rest.length != 1) {
      throw source.fault(
          header.line, "it lists starts and ends; name the column of their labels 'label'");
    }
    return named != NONE ? named : rest[0];
  }

  private static boolean namesEachOnce(List<Row> rows, int column) {
    return column != NONE
        && rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
  }
}
