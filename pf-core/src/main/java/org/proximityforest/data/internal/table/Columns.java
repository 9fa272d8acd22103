package org.proximityforest.data.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Spaces;

/** The columns of a table. Those that get no other role are left to hold the values. */
public final class Columns {
  public static final int NONE = -1;
  private static final int MOST_LISTED = 5;

  final List<Row> sample;
  private final @Nullable Row header;
  private final int width;
  private final Numbers numbers;
  private final Source source;
  private final BitSet free = new BitSet();
  private final List<Integer> ignored = new ArrayList<>();

  private int identifier = NONE;

  private Columns(
      @Nullable Row header, int width, List<Row> sample, Numbers numbers, Source source) {
    this.header = header;
    this.width = width;
    this.sample = sample;
    this.numbers = numbers;
    this.source = source;
    free.set(0, width);
  }

  /** Returns the columns, less those that the options leave out. */
  public static Columns of(@Nullable Row header, List<Row> sample, Numbers numbers, Source source) {
    int width = header == null ? 0 : header.width();
    for (Row row : sample) {
      width = Math.max(width, row.width());
    }
    Columns columns = new Columns(header, width, sample, numbers, source);
    List<Integer> unwanted = new ArrayList<>();
    for (String column : source.options.ignoredColumns()) {
      unwanted.add(columns.resolve("`ignoreColumns`", column));
    }
    for (int column : unwanted) {
      columns.ignore(column);
    }
    return columns;
  }

  public int width() {
    return width;
  }

  boolean hasHeader() {
    return header != null;
  }

  public String name(int column) {
    return header == null ? "" : header.cell(column);
  }

  ColumnProfile profile(int column) {
    return new ColumnProfile(sample, column, numbers);
  }

  double parse(Row row, int column) {
    return row.parse(column, numbers);
  }

  /** Returns the columns that have no role yet, in order. */
  public int[] free() {
    int[] columns = new int[free.cardinality()];
    for (int i = 0, column = -1; i < columns.length; i++) {
      column = free.nextSetBit(column + 1);
      columns[i] = column;
    }
    return columns;
  }

  /** Gives a column a role, such as {@code label}, and returns it. */
  public int assign(String role, int column) {
    if (column >= 0) {
      free.clear(column);
    }
    source.describe(role, column == NONE ? "none" : describe(column));
    return column;
  }

  public void ignore(int column) {
    free.clear(column);
    ignored.add(column);
    source.describe("ignored", describe(ignored));
  }

  /**
   * Returns a row's cells in the columns left out, if a file of labels or groups could refer to
   * them.
   */
  List<String> ignoredCells(Row row) {
    return source.options.labelsFile() == null && source.options.groupsFile() == null
        ? List.of()
        : ignored.stream().map(row::cell).toList();
  }

  /** Returns the first column that was left out for identifying rows, or {@link #NONE}. */
  int identifier() {
    return identifier;
  }

  void identifyBy(int column) {
    identifier = identifier == NONE ? column : identifier;
  }

  /** Takes the group's column out of the free ones, if an option names it. */
  public int assignGroup() {
    String given = source.options.groupColumn();
    return given == null ? NONE : assign("group", resolve("`groupColumn`", given));
  }

  List<String> names(int[] columns) {
    List<String> names = new ArrayList<>();
    for (int column : columns) {
      names.add(name(column));
    }
    return names;
  }

  /** Returns the column that an option names or, without the option, the one with a usual name. */
  public int find(String option, @Nullable String given, ColumnNames kind) {
    if (given != null) {
      return resolve(option, given);
    }
    List<Integer> named = named(kind);
    if (named.size() > 1) {
      throw source.fault(describe(named) + " have names of one meaning; choose one with " + option);
    }
    return named.isEmpty() ? NONE : named.get(0);
  }

  /** Returns the free columns that have one of the usual names. */
  List<Integer> named(ColumnNames kind) {
    List<Integer> named = new ArrayList<>();
    if (header != null) {
      for (int column : free()) {
        if (kind.includes(name(column))) {
          named.add(column);
        }
      }
    }
    return named;
  }

  private int resolve(String option, String given) {
    String wanted = Spaces.strip(given);
    int named = withName(wanted);
    int placed = atPosition(wanted);
    if (named != NONE && placed != NONE && named != placed) {
      throw source.fault(
          option
              + " "
              + wanted
              + " is the name of one column and the position of another; write '#"
              + (named + 1)
              + "' for the first or '#"
              + (placed + 1)
              + "' for the second");
    }
    int column = Math.max(named, placed);
    if (column == NONE || !free.get(column)) {
      throw source.fault(
          "there is no column "
              + Source.quote(wanted)
              + " left for "
              + option
              + "; it takes first, last, "
              + (header == null ? "" : "a name from the header, ")
              + "or a number from 1 to "
              + width);
    }
    return column;
  }

  private int withName(String wanted) {
    int similar = NONE;
    for (int column = 0; header != null && column < width; column++) {
      if (name(column).equals(wanted)) {
        return column;
      }
      similar = similar == NONE && name(column).equalsIgnoreCase(wanted) ? column : similar;
    }
    return similar;
  }

  private int atPosition(String wanted) {
    if (wanted.equalsIgnoreCase("first")) {
      return free.nextSetBit(0);
    }
    if (wanted.equalsIgnoreCase("last")) {
      return free.length() - 1;
    }
    int number = wanted.matches("#?\\d{1,9}") ? Integer.parseInt(wanted.replace("#", "")) : 0;
    return number <= width ? number - 1 : NONE;
  }

  public String describe(int column) {
    if (column == ColumnProfile.ROW_END) {
      return "the last cell of each row";
    }
    String name = name(column);
    return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + Source.quote(name) + ")");
  }

  public String describe(List<Integer> columns) {
    List<String> listed = new ArrayList<>();
    for (int column : columns.subList(0, Math.min(columns.size(), MOST_LISTED))) {
      listed.add(describe(column));
    }
    return String.join(", ", listed) + (columns.size() > MOST_LISTED ? " and more" : "");
  }

  /** Returns the free columns that hold text. */
  List<Integer> holdingText() {
    // One number rules out most columns without a look at their other rows.
    BitSet open = new BitSet();
    for (int column : free()) {
      open.set(column, !Numbers.isNumber(parse(sample.get(0), column)));
    }
    int[] wordsOverNumbers = new int[open.length()];
    for (Row row : sample) {
      for (int at = open.nextSetBit(0); at >= 0 && at < row.size(); at = open.nextSetBit(at + 1)) {
        double value = parse(row, at);
        wordsOverNumbers[at] += Double.isNaN(value) ? 0 : Numbers.isNumber(value) ? -1 : 1;
      }
    }
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < wordsOverNumbers.length; column++) {
      if (wordsOverNumbers[column] > 0) {
        found.add(column);
      }
    }
    return found;
  }

  /** Leaves out the columns of text, such as remarks, that stand to either side of the values. */
  void ignoreTextBesideValues() {
    List<Integer> text = holdingText();
    BitSet values = (BitSet) free.clone();
    for (int column : text) {
      values.clear(column);
    }
    List<Integer> beside = new ArrayList<>();
    int firstValue = values.nextSetBit(0);
    for (int column : text) {
      if (firstValue >= 0 && (column < firstValue || column >= values.length())) {
        identifyBy(ColumnNames.FILE.includes(name(column)) ? column : NONE);
        beside.add(column);
        ignore(column);
      }
    }
    if (!beside.isEmpty()) {
      source.notice("left out for holding text: " + describe(beside));
    }
  }

  /** Leaves out the columns whose names say that they count or identify rows. */
  void ignoreRowIdentifiers(boolean labelKnown) {
    if (header == null) {
      return;
    }
    for (int column : free()) {
      String name = name(column);
      boolean unnamed = name.isEmpty() && column == free.nextSetBit(0);
      if (unnamed ? isIndexOrBlank(column, labelKnown) : ColumnNames.identifiesRows(name)) {
        ignore(column);
        identifyBy(unnamed || ColumnNames.INDEX.includes(name) ? NONE : column);
      }
    }
  }

  private boolean isIndexOrBlank(int column, boolean labelKnown) {
    ColumnProfile profile = profile(column);
    return profile.isBlank() || (!profile.hasFractions() && (labelKnown || profile.isUnique()));
  }

  /** Refuses to take a row index, or a fact about a series, for one of its values. */
  public void refuseAsValues(List<Integer> suspects) {
    if (!suspects.isEmpty()) {
      throw source.fault(
          describe(suspects)
              + " may be a label, a row index or another fact, not part of the series; say so with"
              + " `labelColumn` or `ignoreColumns`, or read it as a value with `layout=wide`");
    }
  }
}
