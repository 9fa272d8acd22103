package org.proximityforest.data.internal.arrays;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.Source;

/**
 * Proposes, by their names and shapes, which arrays of a file hold the series, the labels and the
 * rest.
 */
final class ArrayRoleRules {
  private static final int SAMPLE = 100;

  private final ArraySet set;
  private final Planning planning;
  private final List<String> names;

  /** Those that hold numbers or text, with only their headers read. */
  private final Map<String, StoredArray> readable = new LinkedHashMap<>();

  private final Map<Role, String> roles = new EnumMap<>(Role.class);
  private @Nullable ReadFault firstRefusal;

  private ArrayRoleRules(ArraySet set, Planning planning) throws IOException {
    this.set = set;
    this.planning = planning;
    names = set.names();
    for (String name : names) {
      try {
        readable.put(name, set.open(name));
      } catch (ReadFault refusal) {
        firstRefusal = firstRefusal == null ? refusal : firstRefusal;
      }
    }
  }

  /** Returns a plan in which each array stands as a column would. */
  static ColumnPlan plan(ArraySet set, Planning planning) throws IOException {
    return new ArrayRoleRules(set, planning).plan();
  }

  private ColumnPlan plan() throws IOException {
    ColumnPlan earlier =
        planning
            .options
            .remembered
            .arrays()
            .getOrDefault(planning.sensor(), planning.draft.arrays(planning.sensor()));
    for (Role role : List.of(Role.LABEL, Role.ID, Role.GROUP, Role.TIME)) {
      String given = role.given(planning.options);
      if (given != null && !isPosition(given)) {
        roles.put(role, existing(given, role.option));
      }
    }
    List<String> values = givenValues();
    List<String> remembered = earlier == null ? List.of() : sameArrays(earlier, earlier.values());
    if (values.isEmpty()) {
      values = remembered.isEmpty() ? guessValues() : remembered;
    }
    if (earlier != null && values.equals(remembered)) {
      for (Role role : Role.values()) {
        if (role.given(planning.options) == null) {
          sameArrays(earlier, role.in(earlier)).forEach(name -> roles.put(role, name));
        }
      }
    }
    values = forTesting(values);
    // Refuses one that cannot be read by its own fault, before its role is in question.
    set.open(values.get(0));
    findByName(values);
    return plan(
        values,
        earlier != null && values.equals(remembered)
            ? earlier.channelNames()
            : ChannelNames.ifDistinct(values));
  }

  private ColumnPlan plan(List<String> values, List<String> channelNames) {
    Map<Role, String> exclusive = new EnumMap<>(roles);
    exclusive.remove(Role.GROUP, roles.get(Role.ID));
    if (Stream.concat(values.stream(), exclusive.values().stream()).distinct().count()
        < values.size() + exclusive.size()) {
      throw planning.fault(
          "one array is given two roles; check `part`, `labelColumn` and the like");
    }
    ColumnPlan plan =
        new ColumnPlan(
            TableLayout.WIDE,
            names.size(),
            names,
            values.stream().map(names::indexOf).toList(),
            1,
            channelNames,
            place(Role.LABEL),
            place(Role.ID) == NONE ? List.of() : List.of(place(Role.ID)),
            place(Role.GROUP),
            place(Role.TIME),
            NONE);
    planning.draft.settleArrays(planning.sensor(), plan);
    return plan;
  }

  private int place(Role role) {
    return roles.containsKey(role) ? names.indexOf(roles.get(role)) : NONE;
  }

  /** Returns whether an option means a column of the array of values, and not an array. */
  static boolean isPosition(String given) {
    return given.matches("(?i)\\s*(first|last|#?\\d+(-\\d+)?)\\s*(,.*)?");
  }

  private List<String> givenValues() {
    if (planning.options.part != null) {
      return List.of(existing(planning.options.part, ReadOption.PART));
    }
    return planning.options.valueColumns.stream()
        .filter(name -> !isPosition(name))
        .map(name -> existing(name, ReadOption.VALUE_COLUMNS))
        .distinct()
        .toList();
  }

  private String existing(String name, ReadOption option) {
    planning.draft.honour(option);
    return like(name)
        .orElseThrow(
            () ->
                planning.fault(
                    "there is no array "
                        + quote(name)
                        + " for "
                        + option
                        + ", only "
                        + quote(names)));
  }

  /** Files of a study often number their arrays, as in X097_DE_time and X105_DE_time. */
  private Optional<String> like(String name) {
    List<String> similar =
        names.stream()
            .filter(other -> withoutDigits(other).equalsIgnoreCase(withoutDigits(name)))
            .toList();
    return names.contains(name)
        ? Optional.of(name)
        : similar.size() == 1 ? Optional.of(similar.get(0)) : Optional.empty();
  }

  private static String withoutDigits(String name) {
    return CharMatcher.inRange('0', '9').removeFrom(name);
  }

  /** Returns the likes of some arrays of an earlier file, or none unless it has them all. */
  private List<String> sameArrays(ColumnPlan earlier, List<Integer> arrays) {
    List<String> found =
        arrays.stream().flatMap(array -> like(earlier.name(array)).stream()).distinct().toList();
    return found.size() == arrays.size() ? found : List.of();
  }

  /**
   * A model is not tested on X_train where there is an X_test, unless an option says so; and X_test
   * goes with y_test.
   */
  private List<String> forTesting(List<String> values) {
    if (planning.options.expectedShape == null) {
      return values;
    }
    List<String> tested =
        givenValues().isEmpty() ? values.stream().map(this::testPartner).toList() : values;
    if (!tested.equals(values)) {
      planning.notice(
          "the series are taken from " + quote(tested) + "; `part` names another array");
    }
    if (tested.get(0).toLowerCase(Locale.ROOT).contains("test")) {
      roles.replaceAll((role, name) -> testPartner(name));
    }
    return tested;
  }

  private String testPartner(String name) {
    String partner =
        name.replace("train", "test").replace("Train", "Test").replace("TRAIN", "TEST");
    return names.contains(partner) ? partner : name;
  }

  private List<String> candidates() {
    List<String> ignored =
        planning.options.ignoredColumns.stream()
            .filter(name -> !isPosition(name) && !planning.draft.isSensor(name))
            .map(name -> existing(name, ReadOption.IGNORE_COLUMNS))
            .toList();
    return readable.keySet().stream()
        .filter(name -> !roles.containsValue(name) && !ignored.contains(name))
        .toList();
  }

  private StoredArray array(String name) {
    return Objects.requireNonNull(readable.get(name));
  }

  private List<String> guessValues() throws IOException {
    List<String> numeric =
        candidates().stream()
            .filter(name -> !array(name).isText() && array(name).size() > 1 && !hasRoleName(name))
            .toList();
    List<String> axes = numeric.stream().filter(name -> name.matches("(?i)[xyz]")).toList();
    if (axes.size() > 1
        && haveOneShape(axes)
        && (axes.size() == 3 || holdsFractions(axes.get(1)))) {
      return axes;
    }
    List<String> likely =
        names.stream().filter(name -> name.equalsIgnoreCase("x") || names.size() == 1).toList();
    likely =
        likely.isEmpty()
            ? numeric.stream()
                .filter(name -> !array(name).isList() && !name.equalsIgnoreCase("y"))
                .toList()
            : likely;
    List<String> lists =
        numeric.stream()
            .filter(name -> !name.equalsIgnoreCase("y") || numeric.size() == 1)
            .toList();
    if (likely.isEmpty()
        && !lists.isEmpty()
        && haveOneShape(lists)
        && (lists.size() == 1 || planning.depth > 0 || planning.cutsRecordings())) {
      return lists;
    }
    if (likely.isEmpty() && lists.isEmpty() && firstRefusal != null) {
      throw firstRefusal;
    }
    if (likely.size() != 1) {
      throw planning.fault(
          "say with `part` which array holds the series, or with `valueColumns` which hold a channel each: "
              + quote(likely.isEmpty() ? names : likely)
              + ". If each is a recording, unpack them into a folder");
    }
    return likely;
  }

  private static boolean hasRoleName(String name) {
    return Stream.of(Role.LABEL, Role.GROUP, Role.TIME)
            .anyMatch(role -> role.usualNames.includes(name))
        || name.matches("(?i)ids?|.*_ids?|index");
  }

  private boolean haveOneShape(List<String> some) {
    return some.stream()
        .allMatch(name -> Arrays.equals(array(name).shape(), array(some.get(0)).shape()));
  }

  private boolean holdsFractions(String name) throws IOException {
    int count = (int) Math.min(SAMPLE, array(name).size());
    StoredArray.Items items = set.open(name).next(count);
    return IntStream.range(0, count)
        .mapToDouble(items::number)
        .anyMatch(value -> value != Math.rint(value) && !Double.isNaN(value));
  }

  private void findByName(List<String> values) {
    List<String> others = new ArrayList<>(candidates());
    others.removeAll(values);
    StoredArray first = readable.get(values.get(0));
    List<String> times =
        others.stream()
            .filter(
                name ->
                    ColumnNames.TIME.includes(name)
                        && first != null
                        && first.isList()
                        && array(name).size() == first.size())
            .toList();
    if (times.size() == 1) {
      roles.putIfAbsent(Role.TIME, times.get(0));
    }
    boolean seeksLabels =
        planning.needsClasses()
            || (planning.labelling() == Membership.Labelling.PERSON
                && planning.options.labelsFile == null);
    if (planning.options.labelColumn == null && !roles.containsKey(Role.LABEL) && seeksLabels) {
      others.removeAll(roles.values());
      guessLabels(values, others).ifPresent(name -> roles.put(Role.LABEL, name));
    }
  }

  private Optional<String> guessLabels(List<String> values, List<String> others) {
    // X_train goes with y_train, trainX with trainY, and test_data with test_labels.
    String partner =
        Pattern.quote(values.get(0))
            .replaceFirst("(?i)(?<=Q)x|x(?=\\\\E)|data", "\\\\E(y|labels?)\\\\Q");
    List<String> unused =
        names.stream()
            .filter(name -> others.contains(name) || !readable.containsKey(name))
            .toList();
    List<String> likely = unused.stream().filter(name -> name.matches("(?i)" + partner)).toList();
    likely =
        likely.isEmpty()
            ? unused.stream()
                .filter(name -> name.equalsIgnoreCase("y") || ColumnNames.LABEL.includes(name))
                .toList()
            : likely;
    List<String> lists = others.stream().filter(name -> array(name).size() > 1).toList();
    if (likely.size() == 1 || (likely.isEmpty() && (lists.isEmpty() || !planning.needsClasses()))) {
      return likely.stream().findFirst();
    }
    if (likely.isEmpty() && lists.size() == 1 && !hasRoleName(lists.get(0))) {
      planning.describe(Source.GUESS, "it is the only other array");
      return Optional.of(lists.get(0));
    }
    throw planning.fault(
        "say with `labelColumn` which array holds the labels, or pass `noLabels`: "
            + quote(others));
  }
}
