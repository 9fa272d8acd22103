package org.proximityforest.data.internal.table;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Columns such as {@code ax0,ay0,ax1,ay1,…}, which hold several channels in one row.
 *
 * @param columns by channel, then time step
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ChannelsInRow(List<String> names, int[][] columns) {
  /** Two numbers are as likely to count sensors as steps. */
  private static final int FEWEST_STEPS = 3;

  private static final int MOST_DIGITS = 7;

  /** Finds them if several stems have the same numbers, and no other name has one. */
  static Optional<ChannelsInRow> find(Columns table, int[] free) {
    if (!table.hasHeader()) {
      return Optional.empty();
    }
    Map<String, TreeMap<Integer, Integer>> byStem = new LinkedHashMap<>();
    for (int column : free) {
      String name = table.name(column);
      String stem = NumberedColumns.stem(name);
      int digits = name.length() - stem.length();
      if (digits > MOST_DIGITS
          || (digits > 0
              && byStem
                      .computeIfAbsent(stem, unused -> new TreeMap<>())
                      .put(Integer.valueOf(name.substring(stem.length())), column)
                  != null)) {
        return Optional.empty();
      }
    }
    List<String> names = new ArrayList<>();
    List<int[]> columns = new ArrayList<>();
    Set<Integer> steps = byStem.isEmpty() ? Set.of() : byStem.values().iterator().next().keySet();
    for (Map.Entry<String, TreeMap<Integer, Integer>> channel : byStem.entrySet()) {
      // Numbers such as 400.25 and 401.25 are no stem and a step.
      if (!channel.getValue().keySet().equals(steps)
          || channel.getKey().chars().noneMatch(Character::isLetter)) {
        return Optional.empty();
      }
      names.add(channel.getKey().replaceFirst("[ _.-]$", ""));
      columns.add(Ints.toArray(channel.getValue().values()));
    }
    return names.size() > 1 && steps.size() >= FEWEST_STEPS
        ? Optional.of(new ChannelsInRow(names, columns.toArray(int[][]::new)))
        : Optional.empty();
  }

  int cells() {
    return columns.length * columns[0].length;
  }
}
