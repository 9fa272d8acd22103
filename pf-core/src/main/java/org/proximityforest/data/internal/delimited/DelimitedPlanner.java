package org.proximityforest.data.internal.delimited;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * Settles how a table is written: its delimiter, its decimal mark, and what stands above its data.
 */
public final class DelimitedPlanner {
  private DelimitedPlanner() {}

  /** The lines of a workbook's sheet have tabs and plain numbers. */
  public static Table open(Lines lines, boolean isSheet, Planning planning) throws IOException {
    boolean endsInSemicolon = !isSheet && endsInSemicolon(lines.sample());
    char delimiter = isSheet ? '\t' : findDelimiter(lines, endsInSemicolon, planning);
    DelimitedRows rows = new DelimitedRows(lines, delimiter, endsInSemicolon, planning);
    List<Row> sample = new ArrayList<>();
    for (Row row; lines.hasSample() && (row = rows.next()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw planning.fault("there are no series in it");
    }
    Numbers numbers =
        isSheet ? Numbers.PLAIN : DecimalMarkRules.detect(sample, delimiter, planning);
    boolean holdsLists = CellLists.holdsList(sample.get(sample.size() - 1));
    Row header;
    List<Row> body;
    if (holdsLists) {
      int first = Iterables.indexOf(sample, CellLists::holdsList);
      header = first == 0 ? null : sample.get(first - 1);
      body = sample.subList(first, sample.size());
    } else {
      HeadingRules heading = new HeadingRules(sample, numbers, planning);
      header = heading.header();
      body = heading.rowsBelow();
    }

    if (!isSheet) {
      planning.draft.honour(ReadOption.DELIMITER, ReadOption.DECIMAL_MARK);
    }
    if (!holdsLists || Objects.equals(planning.options.header, header != null)) {
      planning.draft.honour(ReadOption.HEADER);
    }
    planning.describe("delimiter", Delimiters.name(delimiter));
    planning.describe("decimal", numbers == Numbers.COMMA ? "comma" : "point");
    planning.describe("header", header == null ? "none" : "line " + header.line);
    return new DelimitedTable(
        new DelimitedTable.Form(isSheet ? "Excel" : "CSV", header, numbers, holdsLists),
        body,
        lines.hasEnded(),
        rows,
        planning);
  }

  /** Returns whether a semicolon ends the lines, and separates nothing in them. */
  private static boolean endsInSemicolon(List<Line> sample) {
    int ending = 0;
    for (Line line : sample) {
      String text = line.text().stripTrailing();
      ending += !text.isEmpty() && text.indexOf(';') == text.length() - 1 ? 1 : 0;
    }
    return 2 * ending > sample.size();
  }

  private static char findDelimiter(Lines lines, boolean endsInSemicolon, Planning planning)
      throws IOException {
    Character given = planning.options.delimiter;
    List<Line> sample = lines.sample();
    String first = sample.get(0).text();
    // Excel's way to name the delimiter.
    if (first.length() == "sep=;".length() && first.matches("(?i)sep=[^\\w\"]")) {
      lines.next();
      return given != null ? given : first.charAt(first.length() - 1);
    }
    if (endsInSemicolon) {
      sample.replaceAll(DelimitedRows::withoutSemicolon);
    }
    Character remembered = planning.options.remembered.syntax().delimiter();
    if (given == null
        && remembered != null
        && remembered != Row.SPACES
        && sample.get(sample.size() - 1).text().indexOf(remembered) >= 0) {
      return remembered;
    }
    return given != null ? given : Delimiters.detect(sample, planning);
  }
}
