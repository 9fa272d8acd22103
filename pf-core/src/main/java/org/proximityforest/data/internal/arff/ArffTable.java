package org.proximityforest.data.internal.arff;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Spaces;
import org.proximityforest.data.internal.text.Tag;

/**
 * Weka's ARFF format as a table. As in the UEA archive, each row of a relational attribute is a
 * channel.
 */
public final class ArffTable implements Table {

  private static final int SAMPLE_CELLS = 100_000;

  private final Lines lines;
  private final Source source;
  private final ArffHeader header;
  private final Row names;
  private final int width;
  private final boolean textHoldsPercent;
  private final List<Row> sample = new ArrayList<>();
  private final boolean fitsInSample;
  private @Nullable Set<String> declaredLabels;
  private int handedOut;
  private boolean weightReported;

  public ArffTable(Lines lines, SeriesPlan plan, Source source) throws IOException {
    this.lines = lines;
    this.source = source;
    header = new ArffHeader(lines, source);
    names = header.names();
    width = header.width();
    // An attribute of any text has no list to show that it holds no %.
    textHoldsPercent =
        header.textual.stream()
            .anyMatch(
                column ->
                    !header.dates.get(column)
                        && !ColumnNames.identifiesRows(names.cell(column))
                        && header.nominal.getOrDefault(column, Set.of("%")).stream()
                            .anyMatch(value -> value.contains("%")));
    int wanted =
        header.relational != NONE ? 1 : Math.min(plan.sampleRows(), SAMPLE_CELLS / width + 1);
    for (Row row; sample.size() < wanted && (row = read()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw source.fault("there are no series in it");
    }
    fitsInSample = sample.size() < wanted;
  }

  public static boolean startsWith(Tag tag) {
    return tag.name().equals("relation") || tag.name().equals("attribute");
  }

  @Override
  public String format() {
    return "ARFF";
  }

  @Override
  public Row header() {
    return names;
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public boolean fitsInSample() {
    return fitsInSample;
  }

  @Override
  public @Nullable Row next() throws IOException {
    return handedOut < sample.size() ? sample.get(handedOut++) : read();
  }

  @Override
  public double value(Row row, int column) {
    return row.plainValue(column);
  }

  @Override
  public String label(Row row, int column) {
    String label = row.cell(column);
    if (declaredLabels == null) {
      declaredLabels = canonicalValues(column);
    }
    if (Labels.isUndeclared(label, declaredLabels)) {
      declaredLabels = Set.of();
      source.notice(row.line, "the label " + quote(label) + " is not in its attribute's list");
    }
    return label;
  }

  private Set<String> canonicalValues(int column) {
    return header.nominal.getOrDefault(column, Set.of()).stream()
        .map(Labels::canonical)
        .collect(Collectors.toSet());
  }

  @Override
  public boolean hasExactLabels(int column) {
    return canonicalValues(column).size() < header.nominal.getOrDefault(column, Set.of()).size();
  }

  @Override
  public boolean declaresTypes() {
    return true;
  }

  @Override
  public boolean declaresText(int column) {
    return header.textual.get(column);
  }

  @Override
  public boolean declaresDates(int column) {
    return header.dates.get(column);
  }

  @Override
  public boolean holdsLists(int column) {
    return column == header.relational;
  }

  @Override
  public List<double[]> lists(Row row, int column) {
    Row parts = Row.split(row.line, row.cell(column), '\n', source);
    return List.of(parts.channels(Math.max(1, parts.width())));
  }

  private @Nullable Row read() throws IOException {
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
                ArffCells.withoutComment(Spaces.strip(line.text()), !textHoldsPercent)));
    if (row.size() < width || row.width() > width) {
      throw source.fault(
          row.line, "the header declares " + width + " attributes, but this row has " + row.size());
    }
    row.afterBlank = line.afterBlank();
    return row;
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
      source.noticeIfNew(Remark.WEIGHTS, line, "the weights of rows are ignored");
    }
    String rest = Spaces.strip(text.substring(0, open));
    return rest.endsWith(",") ? rest.substring(0, rest.length() - 1) : rest;
  }

  /** A row may start with a label such as {@code #1}. */
  private boolean isComment(Line line) {
    return line.hasCommentMark()
        && !((header.textual.get(0) || ColumnNames.LABEL.includes(names.cell(0)))
            && Spaces.strip(line.text()).startsWith("#"));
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
    header.textual.stream()
        .forEach(
            column ->
                cells.set(
                    column,
                    header.nominal.getOrDefault(column, Set.of()).stream().findFirst().orElse("")));
    ArffCells pairs = new ArffCells(line, text.substring(1, close), source);
    while (pairs.hasMore()) {
      String index = pairs.next(" \t");
      if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= width) {
        throw source.fault(line, quote(index) + " is not the index of an attribute");
      }
      cells.set(Integer.parseInt(index), pairs.next(","));
    }
    return Row.of(line, cells, source);
  }
}
