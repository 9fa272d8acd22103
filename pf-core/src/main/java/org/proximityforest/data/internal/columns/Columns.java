package org.proximityforest.data.internal.columns;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Quotes;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * The columns of a table, while their roles are being settled. Those that have none yet are free.
 */
public final class Columns {
  private static final int MOST_LISTED = 5;

  public final Table table;
  public final List<Row> sample;
  public final Planning planning;

  private final @Nullable Row header;
  private final int width;
  private final BitSet free = new BitSet();
  private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
  private Map<Role, List<Integer>> earlierRoles = Map.of();
  private List<Integer> reserved = List.of();
  private boolean followsEarlier;

  /** Starts with all columns free, but for those that the options leave out. */
  public Columns(Table table, Planning planning) {
    this.table = table;
    this.planning = planning;
    header = table.header();
    sample = table.sample();
    int widest = header == null ? 0 : header.width();
    for (Row row : sample) {
      widest = Math.max(widest, row.width());
    }
    width = widest;
    free.set(0, width);
    for (Role role : Role.values()) {
      if (table.columnOf(role) != NONE) {
        assign(role, table.columnOf(role));
      }
    }
    for (int column : chosen(ReadOption.IGNORE_COLUMNS, planning.options.ignoredColumns)) {
      ignore(column);
    }
  }

  public int width() {
    return width;
  }

  public boolean hasHeader() {
    return header != null;
  }

  public String name(int column) {
    return header == null ? "" : header.cell(column);
  }

  public List<String> names(int[] columns) {
    List<String> names = new ArrayList<>();
    for (int column : columns) {
      names.add(name(column));
    }
    return names;
  }

  public ColumnProfile profile(int column) {
    return new ColumnProfile(sample, column, table.numbers());
  }

  /** Returns how many different rows of the sample some columns tell apart. */
  public long distinct(List<Integer> key) {
    return sample.stream().map(row -> row.joined(key)).distinct().count();
  }

  public double parse(Row row, int column) {
    return row.parse(column, table.numbers());
  }

  public boolean isFree(int column) {
    return free.get(column);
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

  /** Gives a column a role, and returns it. Only that of the id can be shared by several. */
  public int assign(Role role, int column) {
    List<Integer> columns = new ArrayList<>(role == Role.ID ? of(role) : List.of());
    if (column != NONE && !columns.contains(column)) {
      columns.add(column);
    }
    if (column >= 0) {
      free.clear(column);
    }
    roles.put(role, columns);
    return column;
  }

  public List<Integer> of(Role role) {
    return roles.getOrDefault(role, List.of());
  }

  /** Returns the one column that has a role, or {@code NONE}. */
  public int one(Role role) {
    return of(role).isEmpty() ? NONE : of(role).get(0);
  }

  public void ignore(int column) {
    free.clear(column);
  }

  /** Sets columns aside as values, beyond the reach of any rule. */
  public void reserve(List<Integer> values) {
    reserved = values;
    for (int column : values) {
      free.clear(column);
    }
  }

  public List<Integer> reserved() {
    return reserved;
  }

  /** Takes the roles that columns had in an earlier file, which go before usual names. */
  public void followEarlier(Map<Role, List<Integer>> earlier) {
    earlierRoles = earlier;
    followsEarlier = true;
  }

  /** Returns whether it is like an earlier file, whose questions have been answered. */
  public boolean followsEarlier() {
    return followsEarlier;
  }

  /** Leaves columns out, and says why. */
  public void leaveOut(List<Integer> unused, String reason) {
    for (int column : unused) {
      ignore(column);
    }
    if (!unused.isEmpty()) {
      planning.noticeIfNew(Remark.COLUMNS, 0, "left out" + reason + ": " + describe(unused));
    }
  }

  public List<Integer> freeList() {
    return Ints.asList(free());
  }

  /** Returns the columns of an option that takes several, and counts it as honoured. */
  public List<Integer> chosen(ReadOption option, List<String> entries) {
    planning.draft.honour(option);
    return entries.isEmpty() ? List.of() : new ColumnChoice(this, option).all(entries);
  }

  /** Returns the free columns that an option gives a role. It does not count as honoured yet. */
  public List<Integer> given(Role role) {
    String given = role.given(planning.options);
    if (given == null || table.isElsewhere(given)) {
      return List.of();
    }
    ColumnChoice choice = new ColumnChoice(this, role.option);
    return role == Role.ID ? choice.all(List.of(given)) : List.of(choice.one(given));
  }

  /**
   * Returns the free columns that an option gives a role or, without the option, that had it
   * before.
   */
  public List<Integer> stated(Role role) {
    planning.draft.honour(role.option);
    if (table.columnOf(role) != NONE) {
      return List.of(table.columnOf(role));
    }
    if (role.given(planning.options) != null) {
      return given(role);
    }
    List<Integer> columns = new ArrayList<>();
    for (int column : earlierRoles.getOrDefault(role, List.of())) {
      if (isFree(column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  /**
   * Returns the column that is stated to have a role or, failing that, the one with a usual name.
   */
  public int find(Role role) {
    List<Integer> found = stated(role);
    found =
        found.isEmpty() && role.given(planning.options) == null ? named(role.usualNames) : found;
    if (found.size() > 1) {
      throw planning.fault(
          describe(found) + " have names of one meaning; choose one with " + role.option);
    }
    return found.isEmpty() ? NONE : found.get(0);
  }

  /** Returns the free columns that have one of the usual names. */
  public List<Integer> named(ColumnNames kind) {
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

  /** Returns the free columns that hold text. */
  public List<Integer> holdingText() {
    // One number rules out most columns without a look at their other rows.
    BitSet open = new BitSet();
    for (int column : free()) {
      open.set(
          column,
          table.declaresTypes()
              ? table.declaresText(column)
              : !Numbers.isNumber(parse(sample.get(0), column)));
    }
    int[] wordsOverNumbers = new int[open.length()];
    for (Row row : sample) {
      for (int at = open.nextSetBit(0); at >= 0 && at < row.size(); at = open.nextSetBit(at + 1)) {
        double value = table.declaresTypes() ? Numbers.TEXT : parse(row, at);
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

  public String describe(int column) {
    if (column == ColumnPlan.ROW_END || column == ColumnPlan.NAMES) {
      return column == ColumnPlan.NAMES ? "the columns' names" : "the last cell of each row";
    }
    String name = name(column);
    return table.isArray() && hasHeader()
        ? "array " + quote(name)
        : "column " + (column + 1) + (name.isEmpty() ? "" : " (" + quote(name) + ")");
  }

  public String describe(List<Integer> columns) {
    return Quotes.listFirst(columns, MOST_LISTED, this::describe);
  }

  /** Returns the plan that the roles make with these values, and describes it. */
  public ColumnPlan plan(
      TableLayout layout, int[] values, int channelsInRow, List<String> channelNames) {
    List<String> names = new ArrayList<>();
    while (header != null && names.size() < width) {
      names.add(name(names.size()));
    }
    ColumnPlan plan =
        new ColumnPlan(
            layout,
            width,
            names,
            Ints.asList(values),
            channelsInRow,
            channelNames,
            one(Role.LABEL),
            of(Role.ID),
            one(Role.GROUP),
            one(Role.TIME),
            one(Role.CHANNEL));
    for (Map.Entry<Role, List<Integer>> role : roles.entrySet()) {
      planning.describe(
          role.getKey().toString(), role.getValue().isEmpty() ? "none" : describe(role.getValue()));
    }
    if (layout == TableLayout.LONG || table.holdsLists(values[0])) {
      planning.describe("values", describe(plan.values()));
    }
    if (!plan.leftOut().isEmpty()) {
      planning.leaveOut(describe(plan.leftOut()));
    }
    return plan;
  }
}
