package org.proximityforest.data.internal.arrays;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.table.TablePlanner;

/** Opens a file of arrays. Whatever has only rows and columns is read as any table is. */
public final class ArrayPlanner {
  private ArrayPlanner() {}

  /** Opens a file that is one array without a name. */
  public static SeriesParser open(StoredArray array, String format, Planning planning)
      throws IOException {
    return open(
        new ArrayContent(
            described(format, array),
            List.of(array),
            AxisRules.of(array, List.of(), planning),
            List.of(),
            Map.of(),
            false),
        planning);
  }

  public static SeriesParser open(ArraySet set, Planning planning) throws IOException {
    ColumnPlan plan = ArrayRoleRules.plan(set, planning);
    Map<Role, List<String>> beside = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      for (int array : role.in(plan)) {
        beside.put(
            role, ArrayLabels.read(set.open(plan.name(array)), planning.part(plan.name(array))));
      }
    }
    List<StoredArray> values = new ArrayList<>();
    for (int array : plan.values()) {
      values.add(set.open(plan.name(array)));
    }
    StoredArray first = values.get(0);
    if (values.stream()
        .anyMatch(
            array ->
                !Arrays.equals(array.shape(), first.shape())
                    || array.isText() != first.isText()
                    || array.isColumnMajor() != first.isColumnMajor())) {
      throw planning.fault(
          describe(plan, plan.values())
              + " differ in shape, type or order, so they cannot be the channels of one series");
    }
    List<ArrayAxis> axes =
        AxisRules.of(first, beside.getOrDefault(Role.LABEL, List.of()), planning);
    SeriesParser parser =
        open(
            new ArrayContent(
                described(set.format(), first), values, axes, plan.channelNames(), beside, true),
            planning);
    planning.describe("values", describe(plan, plan.values()));
    beside
        .keySet()
        .forEach(role -> planning.describe(role.toString(), describe(plan, role.in(plan))));
    if (!plan.leftOut().isEmpty()) {
      planning.leaveOut(describe(plan, plan.leftOut()));
    }
    return parser;
  }

  private static SeriesParser open(ArrayContent content, Planning planning) throws IOException {
    boolean isTable =
        !content.axes().contains(ArrayAxis.SERIES)
            || (content.axes().size() == 2 && content.values().size() == 1);
    planning.describe(
        "axes", content.axes().stream().map(ArrayAxis::toString).collect(Collectors.joining(", ")));

    return isTable
        ? TablePlanner.open(new ArrayTable(content, planning.seriesPlan(), planning), planning)
        : new ArrayParser(content, planning);
  }

  private static String described(String format, StoredArray array) {
    return format + ", shape " + Arrays.toString(array.shape());
  }

  private static String describe(ColumnPlan plan, List<Integer> arrays) {
    return (arrays.size() > 1 ? "arrays " : "array ")
        + quote(arrays.stream().map(plan::name).toList());
  }
}
