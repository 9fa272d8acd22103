package org.proximityforest.data.internal.columns;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Columns such as {@code ax0,ay0,ax1,ay1,…}, which hold several channels in one row.
 *
 * @param columns by channel, then time step
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record ChannelsInRow(List<String> names, int[][] columns) {
  /** Two numbers are as likely to count sensors as steps. */
  private static final int FEWEST_STEPS = 3;

  /** Finds them if several stems have the same numbers or dates, and no other name has one. */
  public static Optional<ChannelsInRow> find(Columns table, int[] free) {
    return !table.hasHeader()
        ? Optional.empty()
        : find(table, free, Names.STEP_LAST).or(() -> find(table, free, Names.DATE_FIRST));
  }

  /** Deals values to so many channels, in turn or in blocks. */
  public static ChannelsInRow dealt(int[] values, int channels, boolean inTurn) {
    int steps = values.length / channels;
    int[][] columns = new int[channels][steps];
    for (int i = 0; i < values.length; i++) {
      columns[inTurn ? i % channels : i / steps][inTurn ? i / channels : i % steps] = values[i];
    }
    return new ChannelsInRow(List.of(), columns);
  }

  /** Tables without a header need neither, so they are compiled late. */
  private static final class Names {
    static final Pattern STEP_LAST =
        Pattern.compile(
            "(?s)(?<stem>.{0,200}?)(?<!\\d)(?<step>\\d{4}[-_]\\d\\d[-_]\\d\\d|\\d{1,18})");
    static final Pattern DATE_FIRST =
        Pattern.compile("(?s)(?<step>\\d{4}[-_]\\d\\d[-_]\\d\\d|\\d{8})[ _.-](?<stem>.+)");
  }

  private static Optional<ChannelsInRow> find(Columns table, int[] free, Pattern naming) {
    Map<String, TreeMap<Long, Integer>> byStem = new LinkedHashMap<>();
    for (int column : free) {
      Matcher name = naming.matcher(table.name(column));
      if (name.matches()
          && byStem
                  .computeIfAbsent(name.group("stem"), unused -> new TreeMap<>())
                  .put(Long.valueOf(CharMatcher.anyOf("-_").removeFrom(name.group("step"))), column)
              != null) {
        return Optional.empty();
      }
    }
    List<String> names = new ArrayList<>();
    List<int[]> columns = new ArrayList<>();
    Set<Long> steps = byStem.isEmpty() ? Set.of() : byStem.values().iterator().next().keySet();
    for (Map.Entry<String, TreeMap<Long, Integer>> channel : byStem.entrySet()) {
      // Numbers such as 400.25 and 401.25 are no stem and a step.
      // Nor are 20200105_B2 and 20200105_B3, whose stems are the steps.
      if (!channel.getValue().keySet().equals(steps)
          || Names.DATE_FIRST.matcher(channel.getKey()).matches()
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

  public int cells() {
    return columns.length * columns[0].length;
  }
}
