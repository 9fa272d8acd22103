package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadSettings;

/**
 * A table's likeness to an earlier one: the model's training data, or the first file of its folder.
 */
final class EarlierTable {
  final ColumnPlan earlier;
  private final Columns columns;

  /** For each column of the earlier table, its like in this one, or {@code NONE}. */
  private final int[] places;

  private EarlierTable(ColumnPlan earlier, Columns columns, int[] places) {
    this.earlier = earlier;
    this.columns = columns;
    this.places = places;
  }

  /** Returns null unless the table is like an earlier one, and no option says otherwise. */
  static @Nullable EarlierTable of(Columns columns) {
    Planning planning = columns.planning;
    ColumnPlan trained = planning.options.remembered.tables().get(planning.sensor());
    EarlierTable like = trained == null ? null : to(trained, columns);
    ColumnPlan first = planning.draft.tables().get(planning.sensor());
    if (like == null && first != null && hasSameColumns(first, columns)) {
      like = to(first, columns);
    }
    return like;
  }

  private static boolean hasSameColumns(ColumnPlan first, Columns columns) {
    if (first.width() != columns.width() || first.names().isEmpty() == columns.hasHeader()) {
      return false;
    }
    return columns.hasHeader()
        ? Ints.indexOf(byName(first, columns), NONE) < 0
        : first.layout() == TableLayout.LONG;
  }

  private static @Nullable EarlierTable to(ColumnPlan earlier, Columns columns) {
    if (columns.hasHeader() && earlier.names().isEmpty()) {
      return null;
    }
    int[] places =
        columns.hasHeader() ? byName(earlier, columns) : byPosition(earlier, columns.width());
    EarlierTable like = new EarlierTable(earlier, columns, places);
    return !like.isOverridden() && like.findsValues() && (columns.hasHeader() || like.fitsContent())
        ? like
        : null;
  }

  /** Of columns that share a name, the first goes with the first, and so on. */
  private static int[] byName(ColumnPlan earlier, Columns columns) {
    List<String> found =
        ChannelNames.spelledAs(
            earlier.names(), columns.names(IntStream.range(0, columns.width()).toArray()));
    Map<String, Deque<Integer>> byName = new HashMap<>();
    for (int column = 0; column < found.size(); column++) {
      byName.computeIfAbsent(found.get(column), name -> new ArrayDeque<>(1)).add(column);
    }
    return earlier.names().stream()
        .map(byName::get)
        .mapToInt(same -> same == null || same.isEmpty() ? NONE : same.remove())
        .toArray();
  }

  /** A file without names may have all the columns, all but the label, or only the values. */
  private static int[] byPosition(ColumnPlan earlier, int width) {
    BitSet present = new BitSet();
    present.set(0, earlier.width());
    if (width == earlier.width() - 1 && earlier.label() >= 0) {
      present.clear(earlier.label());
    } else if (width == earlier.values().size()) {
      present.clear();
      earlier.values().forEach(present::set);
    }
    int[] places = new int[earlier.width()];
    boolean fits = present.cardinality() == width;
    for (int column = 0, place = 0; column < places.length; column++) {
      places[column] = fits && present.get(column) ? place++ : NONE;
    }
    return places;
  }

  private List<Integer> placesOf(List<Integer> earlierColumns) {
    return earlierColumns.stream()
        .map(column -> places[column])
        .filter(place -> place != NONE)
        .toList();
  }

  private boolean isOverridden() {
    ReadSettings options = columns.planning.options;
    TableLayout layout = columns.table.layout() != null ? columns.table.layout() : options.layout;
    if ((layout != null && layout != earlier.layout())
        || !options.valueColumns.isEmpty()
        || options.interleavedChannels + options.channelBlocks > 0) {
      return true;
    }
    Set<Integer> values = new HashSet<>(placesOf(earlier.values()));
    return !values.stream().allMatch(columns::isFree)
        || Arrays.stream(Role.values())
            .flatMap(role -> columns.given(role).stream())
            .anyMatch(values::contains)
        || (options.unlabelled
            && !columns.hasHeader()
            && !placesOf(Role.LABEL.in(earlier)).isEmpty());
  }

  private boolean findsValues() {
    return earlier.layout() == TableLayout.COLUMNS
        ? !placesOf(Role.TIME.in(earlier)).isEmpty() || !placesOf(earlier.values()).isEmpty()
        : 2 * placesOf(earlier.values()).size() > earlier.values().size();
  }

  /** Without names, a width can fit by chance. */
  private boolean fitsContent() {
    boolean wide = earlier.layout() == TableLayout.WIDE;
    if (wide
        && earlier.channelsInRow() == 1
        && earlier.width() - earlier.values().size() <= 1
        && (columns.width() != earlier.width() || earlier.label() < 0)) {
      // The model's length and classes tell more than this can.
      return false;
    }
    return earlier.label() != ColumnPlan.ROW_END
        && placesOf(Role.LABEL.in(earlier)).stream().allMatch(column -> holdsLabels(column, wide))
        && placesOf(Role.TIME.in(earlier)).stream()
            .map(columns::profile)
            .allMatch(time -> time.isText() || time.seldomFalls() || !earlier.ids().isEmpty());
  }

  private boolean holdsLabels(int column, boolean wide) {
    Set<String> classes = new HashSet<>(columns.planning.options.expectedClasses);
    ColumnProfile profile = columns.profile(column);
    return profile.holdsLabelsOf(classes)
        || profile.isBlank()
        || classes.isEmpty()
        || (profile.isDiscrete()
            && !(wide
                && (columns.profile(0).holdsLabelsOf(classes)
                    || columns.profile(columns.width() - 1).holdsLabelsOf(classes))));
  }

  /** Gives the columns the roles that their likes had, where no option gives them others. */
  void apply() {
    Set<Integer> given = new HashSet<>();
    Arrays.stream(Role.values()).forEach(role -> given.addAll(columns.given(role)));
    Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      List<Integer> had = placesOf(role.in(earlier));
      roles.put(
          role,
          role == Role.ID || role == Role.GROUP
              ? had
              : had.stream().filter(column -> !given.contains(column)).toList());
      if (role.given(columns.planning.options) != null) {
        had.stream()
            .filter(column -> !given.contains(column) && role != Role.GROUP)
            .forEach(columns::ignore);
      }
    }
    columns.followEarlier(roles);
    placesOf(earlier.leftOut()).stream()
        .filter(column -> !given.contains(column))
        .forEach(columns::ignore);
    if (earlier.layout() != TableLayout.COLUMNS && hasSameValues()) {
      columns.reserve(placesOf(earlier.values()));
    }
  }

  /** Names that count the steps may go on for longer, or stop sooner. */
  private boolean hasSameValues() {
    List<String> lacking =
        earlier.values().stream()
            .filter(column -> places[column] == NONE)
            .map(earlier::name)
            .toList();
    if (earlier.layout() == TableLayout.LONG || !columns.hasHeader()) {
      return lacking.isEmpty();
    }
    Set<Integer> known = new HashSet<>(Ints.asList(places));
    boolean more =
        columns.freeList().stream()
            .anyMatch(
                column ->
                    !known.contains(column) && NumberedColumns.hasDigit(columns.name(column)));
    List<String> steps =
        earlier.values().subList(0, earlier.values().size() / earlier.channelsInRow()).stream()
            .map(earlier::name)
            .toList();
    if (NumberedColumns.countOn(steps) || steps.size() == 1) {
      return lacking.isEmpty() && !more;
    }
    if (!lacking.isEmpty()) {
      throw columns.planning.fault(
          "it lacks the column"
              + (lacking.size() > 1 ? "s " : " ")
              + quote(lacking)
              + " of the training data; add what is missing, with empty cells, or name the values with `valueColumns`");
    }
    return true;
  }
}
