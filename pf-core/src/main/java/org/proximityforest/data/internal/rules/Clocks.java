package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.reading.DayZero;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/**
 * Tells clocks and counters from the channels of a long table. Their values decide; a name only
 * helps where those leave doubt. A measurement that merely rises stays a channel.
 */
final class Clocks {
  /** Fewer steps than this are even by chance. */
  private static final int TELLING_STEPS = 8;

  /** Fewer steps than this all rise by chance. */
  private static final int TELLING_RISES = 23;

  private static final int SHORTEST_CYCLE = 16;

  private enum Kind {
    CHANNEL,
    DOUBTFUL,
    COUNTER,
    CLOCK
  }

  private final Columns columns;
  private final Planning planning;

  Clocks(Columns columns) {
    this.columns = columns;
    planning = columns.planning;
  }

  /**
   * Makes the first clock the time, if there is none yet, and leaves out the other clocks and the
   * counters.
   */
  void settle() {
    Map<Integer, Kind> found = find();
    refuseDoubt(found);
    List<Integer> unused = new ArrayList<>();
    found.forEach(
        (column, kind) -> {
          if (kind == Kind.CLOCK
              && columns.one(Role.TIME) == NONE
              && Arrays.stream(steps(column)).allMatch(step -> step > 0)) {
            columns.assign(Role.TIME, column);
            planning.noticeIfNew(
                Remark.COLUMNS,
                0,
                columns.describe(column)
                    + " runs as a clock does, so it is taken for the time; if it is a channel, name the channels with `valueColumns`");
          } else if (kind != Kind.DOUBTFUL) {
            unused.add(column);
          }
        });
    columns.leaveOut(unused, " as a clock or a counter, unless `valueColumns` names it");
  }

  /** Makes the first column of rising dates the time, whatever its name, if there is none yet. */
  void settleDates() {
    Times times = new Times(Numbers.PLAIN, planning.seriesPlan(), new DayZero(), planning);
    for (int column : columns.holdingText()) {
      if (columns.one(Role.TIME) == NONE
          && !columns.followsEarlier()
          && columns.sample.stream().allMatch(row -> Times.isDate(row.cell(column)))) {
        double[] steps = steps(row -> times.parseStamp(row.cell(column)));
        if (steps.length > 1 && Arrays.stream(steps).allMatch(step -> step > 0)) {
          columns.assign(Role.TIME, column);
          planning.noticeIfNew(
              Remark.COLUMNS,
              0,
              columns.describe(column) + " holds rising dates, so it is taken for the time");
        }
      }
    }
  }

  private void refuseDoubt(Map<Integer, Kind> found) {
    List<Integer> doubtful = doubtful(found);
    if (!doubtful.isEmpty()) {
      throw planning.fault(
          "not every column looks like a channel. "
              + advice(doubtful)
              + (planning.depth > 0
                  ? ". If this file holds labels or groups, name it with `labels` or `groups`"
                  : ""));
    }
  }

  /** Returns what a later question would ask, as a further sentence, or "". */
  String furtherAdvice() {
    List<Integer> doubtful = doubtful(find());
    return doubtful.isEmpty() ? "" : ". " + advice(doubtful);
  }

  private List<Integer> doubtful(Map<Integer, Kind> found) {
    return planning.options.layout != null
        ? List.of()
        : found.keySet().stream().filter(column -> found.get(column) == Kind.DOUBTFUL).toList();
  }

  private String advice(List<Integer> doubtful) {
    return "As "
        + columns.describe(doubtful)
        + " keeps rising, it may be the time; name it with `timeColumn`, leave it out with `ignoreColumns`, or read it as a channel with `layout=long`";
  }

  /** Returns the free columns that may be no channels, unless no channel would be left. */
  private Map<Integer, Kind> find() {
    int[] free = columns.free();
    ExpectedShape shape = planning.options.expectedShape;
    Map<Integer, Kind> found = new LinkedHashMap<>();
    if (shape != null && shape.channels() == free.length && columns.one(Role.CHANNEL) == NONE) {
      return found;
    }
    for (int i = 0; free.length > 1 && i < free.length; i++) {
      Kind kind = kind(free[i], i == 0 && !columns.profile(free[1]).isAxis());
      if (kind != Kind.CHANNEL) {
        found.put(free[i], kind);
      }
    }
    return found.size() == free.length ? Map.of() : found;
  }

  /** A leading column is the first, and rises where the second does not. */
  private Kind kind(int column, boolean leading) {
    double[] steps = steps(column);
    long rises = Arrays.stream(steps).filter(step -> step > 0).count();
    long falls = Arrays.stream(steps).filter(step -> !(step >= 0)).count();
    String name = columns.name(column);
    boolean named = ColumnNames.suggestsClock(name);
    if (rises == 0
        || TELLING_STEPS * falls > rises
        || (!named && ColumnNames.suggestsMeasurement(name))) {
      return Kind.CHANNEL;
    }
    boolean unmarked = columns.one(Role.TIME) == NONE && columns.of(Role.ID).isEmpty();
    boolean epoch = columns.profile(column).isClock();
    boolean alwaysRises = rises == steps.length && rises >= TELLING_RISES;
    if (unmarked
        && (epoch || (leading && alwaysRises))
        && planning.options.layout != null
        && !named) {
      // The option has always been the way to read such a column as a channel.
      return Kind.DOUBTFUL;
    }
    if (steps.length >= TELLING_STEPS && counts(column, steps, falls)) {
      return falls == 0 || named || wrapsAtPowerOfTwo(column) ? Kind.COUNTER : Kind.DOUBTFUL;
    }
    if (epoch
        || (named && rises > 1)
        || (steps.length >= TELLING_STEPS && shareNearUsual(steps, 0.01) == 1)) {
      return Kind.CLOCK;
    }
    return alwaysRises && ((unmarked && leading) || shareNearUsual(steps, 0.25) >= 0.9)
        ? Kind.DOUBTFUL
        : Kind.CHANNEL;
  }

  /**
   * Returns the changes from row to row within each series, and within each channel if a column
   * names those.
   */
  private double[] steps(int column) {
    return steps(row -> columns.parse(row, column));
  }

  private double[] steps(ToDoubleFunction<Row> valueOf) {
    List<Integer> keys = new ArrayList<>(columns.of(Role.ID));
    keys.addAll(columns.of(Role.CHANNEL));
    Map<String, Double> latest = new HashMap<>();
    DoubleArrayList steps = new DoubleArrayList();
    for (Row row : columns.sample) {
      double value = valueOf.applyAsDouble(row);
      Double before = latest.put(row.joined(keys), value);
      if (before != null && !row.afterBlank) {
        steps.add(Double.isFinite(value - before) ? value - before : Double.NaN);
      }
    }
    return steps.toDoubleArray();
  }

  /** Returns whether it goes up by one, but for long cycles that end. */
  private boolean counts(int column, double[] steps, long falls) {
    return !columns.profile(column).hasFractions()
        && Arrays.stream(steps).filter(step -> step == 1).count() + falls == steps.length
        && Arrays.stream(steps).allMatch(step -> step == 1 || 1 - step >= SHORTEST_CYCLE);
  }

  private boolean wrapsAtPowerOfTwo(int column) {
    return Arrays.stream(steps(column))
        .allMatch(step -> step == 1 || Long.bitCount((long) (1 - step)) == 1);
  }

  /** Returns the share of steps that differ from the median by at most a share of it. */
  private static double shareNearUsual(double[] steps, double tolerance) {
    double usual = Arrays.stream(steps).sorted().toArray()[steps.length / 2];
    return usual > 0
        ? (double)
                Arrays.stream(steps)
                    .filter(step -> Math.abs(step - usual) <= tolerance * usual)
                    .count()
            / steps.length
        : 0;
  }
}
