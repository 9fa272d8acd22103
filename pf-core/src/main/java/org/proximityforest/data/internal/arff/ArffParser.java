package org.proximityforest.data.internal.arff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.table.ColumnNames;
import org.proximityforest.data.internal.table.Columns;
import org.proximityforest.data.internal.table.NumberedColumns;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Spaces;
import org.proximityforest.data.internal.text.Tag;

/**
 * Reads Weka's ARFF format. The numeric attributes are the time steps of one channel or, as in the
 * UEA archive, each row of a relational attribute is a channel.
 */
public final class ArffParser implements SeriesParser {
  private final Lines lines;
  private final Source source;
  private final ArffHeader header;
  private final int width;
  private final int labelColumn;
  private final int[] valueColumns;
  private final boolean exactLabels;
  private final boolean labelsHoldPercent;
  private final int idColumn;
  private final int groupColumn;
  private Set<String> declaredLabels;
  private boolean weightReported;

  public ArffParser(Lines lines, Source source) throws IOException {
    this.lines = lines;
    this.source = source;
    header = new ArffHeader(lines, source);
    source.describe("format", header.relational == Columns.NONE ? "ARFF" : "ARFF, relational");
    Columns columns = Columns.of(header.names(), List.of(), Numbers.PLAIN, source);
    width = columns.width();
    groupColumn = columns.assignGroup();
    labelColumn = columns.assign("label", findLabel(columns));
    Set<String> written = header.nominal.getOrDefault(labelColumn, Set.of());
    declaredLabels = written.stream().map(Labels::canonical).collect(Collectors.toSet());
    exactLabels = declaredLabels.size() < written.size();
    // An attribute of any text has no list to show that its labels hold no %.
    labelsHoldPercent =
        labelColumn != Columns.NONE
            && (written.isEmpty()
                ? header.textual.get(labelColumn)
                : written.stream().anyMatch(label -> label.contains("%")));
    idColumn =
        Arrays.stream(columns.free())
            .filter(column -> ColumnNames.identifiesRows(columns.name(column)))
            .findFirst()
            .orElse(Columns.NONE);
    List<Integer> others = new ArrayList<>();
    for (int column : columns.free()) {
      boolean isValue =
          header.relational == Columns.NONE
              ? !header.textual.get(column) && !ColumnNames.identifiesRows(columns.name(column))
              : column == header.relational;
      if (!isValue) {
        others.add(column);
        columns.ignore(column);
      }
    }
    if (!others.isEmpty()) {
      source.notice("left out, as not part of the series: " + columns.describe(others));
    }
    if (source.options.layout() == null) {
      columns.refuseAsValues(NumberedColumns.oddOnesOut(columns));
    }
    valueColumns = columns.free();
  }

  public static boolean startsWith(Tag tag) {
    return tag.name().equals("relation") || tag.name().equals("attribute");
  }

  private int findLabel(Columns columns) {
    String given = source.options.labelColumn();
    int named = columns.find("`labelColumn`", given, ColumnNames.LABEL);
    if (named != Columns.NONE) {
      if (given == null && !header.textual.get(named) && source.needsClasses()) {
        throw source.fault(
            "this is regression data, since "
                + columns.describe(named)
                + " is numeric; if its numbers name classes, choose it with `labelColumn`");
      }
      return named;
    }
    List<Integer> text = new ArrayList<>();
    for (int column : columns.free()) {
      if (header.textual.get(column)
          && !header.dates.get(column)
          && !ColumnNames.identifiesRows(columns.name(column))) {
        text.add(column);
      }
    }
    // Weka takes the last attribute for the class.
    if (text.size() == 1 || text.contains(width - 1)) {
      return text.get(text.size() - 1);
    }
    if (text.isEmpty() || !source.needsClasses()) {
      return Columns.NONE;
    }
    throw source.fault(
        columns.describe(text) + " could hold the labels; choose one with `labelColumn`");
  }

  @Override
  public boolean hasLabels() {
    return labelColumn != Columns.NONE;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Line line = lines.next();
    while (line != null && isComment(line)) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    Row row =
        split(
            line.number(),
            withoutWeight(
                line.number(),
                ArffCells.withoutComment(Spaces.strip(line.text()), !labelsHoldPercent)));
    if (row.size() < width || row.width() > width) {
      throw source.fault(
          row.line, "the header declares " + width + " attributes, but this row has " + row.size());
    }
    String label = hasLabels() ? row.cell(labelColumn) : "";
    checkLabel(row.line, label);
    RawSeries series =
        new RawSeries(
            row.line,
            header.relational == Columns.NONE ? readFlat(row) : readRelational(row),
            label);
    series.id = idColumn == Columns.NONE ? "" : row.cell(idColumn);
    series.group = groupColumn == Columns.NONE ? "" : row.cell(groupColumn);
    return series;
  }

  @Override
  public boolean hasExactLabels() {
    return exactLabels;
  }

  private Row split(long line, String text) {
    if (text.startsWith("{")) {
      return expandSparse(line, text);
    }
    Row row = ArffCells.split(line, text, source);
    return row.size() < width ? ArffCells.splitAnywhere(line, text, source) : row;
  }

  /** A row may end in a weight such as {@code {0.5}}. */
  private String withoutWeight(long line, String text) {
    int open = text.endsWith("}") ? text.lastIndexOf('{') : -1;
    if (open <= 0
        || !Numbers.isNumber(
            Row.of(line, List.of(text.substring(open + 1, text.length() - 1)), source)
                .parse(0, Numbers.PLAIN))) {
      return text;
    }
    if (!weightReported) {
      weightReported = true;
      source.notice(line, "the weights of rows are ignored");
    }
    String rest = Spaces.strip(text.substring(0, open));
    return rest.endsWith(",") ? rest.substring(0, rest.length() - 1) : rest;
  }

  /** A row may start with a label such as {@code #1}. */
  private boolean isComment(Line line) {
    return line.hasCommentMark()
        && !(labelColumn == 0 && Spaces.strip(line.text()).startsWith("#"));
  }

  private double[][] readFlat(Row row) {
    double[] values = new double[valueColumns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.plainValue(valueColumns[i]);
    }
    return new double[][] {values};
  }

  private double[][] readRelational(Row row) {
    Row parts = Row.split(row.line, row.cell(header.relational), '\n', source);
    return parts.channels(Math.max(1, parts.width()));
  }

  /**
   * In {@code {3 1.5, 7 b}}, what is left out is 0, a nominal attribute's first value, or no text.
   */
  private Row expandSparse(long line, String text) {
    int close = text.lastIndexOf('}');
    if (close < 0) {
      throw source.fault(line, "the row has no closing brace; is the line cut off?");
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(width, "0"));
    if (labelColumn != Columns.NONE && header.textual.get(labelColumn)) {
      cells.set(
          labelColumn,
          header.nominal.getOrDefault(labelColumn, Set.of()).stream().findFirst().orElse(""));
    }
    ArffCells pairs = new ArffCells(line, text.substring(1, close), source);
    while (pairs.hasMore()) {
      String index = pairs.next(" \t");
      if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= width) {
        throw source.fault(line, Source.quote(index) + " is not the index of an attribute");
      }
      cells.set(Integer.parseInt(index), pairs.next(","));
    }
    return Row.of(line, cells, source);
  }

  private void checkLabel(long line, String label) {
    if (Labels.isUndeclared(label, declaredLabels)) {
      declaredLabels = Set.of();
      source.notice(line, "the label " + Source.quote(label) + " is not in its attribute's list");
    }
  }
}
