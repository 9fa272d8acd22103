package org.proximityforest.data.internal.plan;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as text, as docs/internals/file-formats.md lays it out: lines of a key and its fields,
 * with tabs between.
 */
public final class PlanText {
  /** Bounds what a few bytes of ranges can expand to. */
  private static final int MOST_COLUMNS = 4_000_000;

  private final Map<String, List<List<String>>> linesByKey = new HashMap<>();
  private long columns;

  private PlanText(String text) {
    for (String line : Splitter.on('\n').omitEmptyStrings().split(text)) {
      List<String> fields = Splitter.on('\t').splitToStream(line).map(PlanText::unescape).toList();
      linesByKey
          .computeIfAbsent(fields.get(0), key -> new ArrayList<>())
          .add(fields.subList(1, fields.size()));
    }
  }

  public static String write(ReadPlan plan) {
    StringBuilder text = new StringBuilder();
    Syntax syntax = plan.syntax();
    line(
        text,
        "input",
        Arrays.asList(
            plan.files(),
            plan.splitsAtBlankLines(),
            Double.toHexString(plan.maxGap()),
            plan.part()));
    line(
        text,
        "syntax",
        Arrays.asList(
            syntax.skippedLines(),
            syntax.preamble(),
            syntax.header(),
            syntax.delimiter(),
            syntax.decimalMark(),
            syntax.encoding()));
    line(text, "axes", plan.axes());
    line(text, "remarks", new TreeSet<>(plan.remarks()));
    if (syntax.dayFirst() != null) {
      line(text, "day first", List.of(syntax.dayFirst()));
    }
    if (!plan.ignoredLabels().isEmpty()) {
      line(text, "ignored labels", plan.ignoredLabels());
    }
    if (plan.lastTarget()) {
      line(text, "last target", List.of());
    }
    for (Map.Entry<String, Integer> rate : new TreeMap<>(plan.sampleRates()).entrySet()) {
      line(text, "rate", List.of(rate.getKey(), rate.getValue()));
    }
    write(text, "table", plan.tables());
    write(text, "arrays", plan.arrays());
    return text.toString();
  }

  private static void write(StringBuilder text, String key, Map<String, ColumnPlan> bySensor) {
    for (Map.Entry<String, ColumnPlan> entry : new TreeMap<>(bySensor).entrySet()) {
      ColumnPlan plan = entry.getValue();
      line(
          text,
          key,
          List.of(
              entry.getKey(),
              plan.layout(),
              plan.width(),
              ranges(plan.values()),
              plan.channelsInRow(),
              plan.label(),
              ranges(plan.ids()),
              plan.group(),
              plan.time(),
              plan.channel()));
      line(text, key + " names", plan.names());
      line(text, key + " channels", plan.channelNames());
    }
  }

  private static void line(StringBuilder text, String key, Collection<?> fields) {
    text.append(key);
    for (Object field : fields) {
      text.append('\t')
          .append(
              Objects.toString(field, "")
                  .replace("%", "%25")
                  .replace("\t", "%09")
                  .replace("\n", "%0A"));
    }
    text.append('\n');
  }

  private static String unescape(String field) {
    return field.replace("%09", "\t").replace("%0A", "\n").replace("%25", "%");
  }

  private static String ranges(List<Integer> columns) {
    StringJoiner ranges = new StringJoiner(",");
    for (int first = 0, last = 0; first < columns.size(); first = ++last) {
      while (last + 1 < columns.size() && columns.get(last + 1) == columns.get(last) + 1) {
        last++;
      }
      ranges.add(columns.get(first) + (last == first ? "" : "-" + columns.get(last)));
    }
    return ranges.toString();
  }

  /**
   * Takes "" for no plan.
   *
   * @throws IllegalArgumentException if the text is no plan
   */
  public static ReadPlan read(String text) {
    try {
      return text.isEmpty() ? ReadPlan.NONE : new PlanText(text).plan();
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IllegalArgumentException("the text does not say how data was read", e);
    }
  }

  private ReadPlan plan() {
    List<String> input = lines("input").get(0);
    List<String> syntax = lines("syntax").get(0);
    Map<String, Integer> rates = new HashMap<>();
    lines("rate").forEach(rate -> rates.put(rate.get(0), Integer.valueOf(rate.get(1))));
    return new ReadPlan(
        input.get(0).isEmpty() ? null : new FilePattern(input.get(0)),
        new Syntax(
            Integer.parseInt(syntax.get(0)),
            syntax.get(1),
            flag(syntax.get(2)),
            character(syntax.get(3)),
            character(syntax.get(4)),
            syntax.get(5),
            lines("day first").isEmpty() ? null : flag(lines("day first").get(0).get(0))),
        flag(input.get(1)),
        Double.parseDouble(input.get(2)),
        input.get(3),
        lines("axes").get(0).stream()
            .map(axis -> ArrayAxis.valueOf(axis.toUpperCase(Locale.ROOT)))
            .toList(),
        columnPlans("table"),
        columnPlans("arrays"),
        Map.copyOf(rates),
        List.copyOf(Iterables.getFirst(lines("ignored labels"), List.of())),
        !lines("last target").isEmpty(),
        Set.copyOf(lines("remarks").get(0)));
  }

  private Map<String, ColumnPlan> columnPlans(String key) {
    Map<String, ColumnPlan> plans = new HashMap<>();
    for (int i = 0; i < lines(key).size(); i++) {
      List<String> fields = lines(key).get(i);
      plans.put(
          fields.get(0),
          new ColumnPlan(
              TableLayout.valueOf(fields.get(1)),
              counted(Integer.parseInt(fields.get(2))),
              lines(key + " names").get(i),
              columns(fields.get(3)),
              Integer.parseInt(fields.get(4)),
              lines(key + " channels").get(i),
              Integer.parseInt(fields.get(5)),
              columns(fields.get(6)),
              Integer.parseInt(fields.get(7)),
              Integer.parseInt(fields.get(8)),
              Integer.parseInt(fields.get(9))));
    }
    return Map.copyOf(plans);
  }

  private List<Integer> columns(String ranges) {
    IntArrayList list = new IntArrayList();
    for (String range : Splitter.on(',').omitEmptyStrings().split(ranges)) {
      int first = Integer.parseInt(range.substring(0, (range + "-").indexOf('-')));
      int count = counted(Integer.parseInt(range.substring(range.indexOf('-') + 1)) - first + 1);
      IntStream.range(0, count).forEach(i -> list.add(first + i));
    }
    return Ints.asList(list.toIntArray());
  }

  private int counted(int count) {
    columns += count;
    if (count < 1 || columns > MOST_COLUMNS) {
      throw new IllegalArgumentException("too many columns");
    }
    return count;
  }

  private List<List<String>> lines(String key) {
    return linesByKey.getOrDefault(key, List.of());
  }

  private static @Nullable Boolean flag(String field) {
    return field.isEmpty() ? null : Boolean.valueOf(field);
  }

  private static @Nullable Character character(String field) {
    return field.isEmpty() ? null : Character.valueOf(field.charAt(0));
  }
}
