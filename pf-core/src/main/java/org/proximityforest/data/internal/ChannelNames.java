package org.proximityforest.data.internal;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Matches the channels of two series by their names. */
public final class ChannelNames {
  private static final int MOST_LISTED = 8;

  private ChannelNames() {}

  /** Returns the names if they tell several channels apart, and otherwise none. */
  public static List<String> ifDistinct(List<String> names) {
    Set<String> distinct = new HashSet<>(names);
    return names.size() > 1 && distinct.size() == names.size() && !distinct.contains("")
        ? List.copyOf(names)
        : List.of();
  }

  /** Returns words such as "channel 'x'" or, if there are no names, "channel 0". */
  public static String describe(List<String> names, int channel) {
    return "channel " + (names.isEmpty() ? Integer.toString(channel) : quote(names.get(channel)));
  }

  /** Returns whether the channels can be taken by position, as they are unless both have names. */
  public static boolean agree(List<String> wanted, List<String> found) {
    return wanted.isEmpty() || found.isEmpty() || wanted.equals(found);
  }

  /** Returns what keeps two lists of names from matching, as in "lacks the channel 'x'". */
  public static Optional<String> mismatch(List<String> wanted, List<String> found) {
    if (agree(wanted, found)) {
      return Optional.empty();
    }
    List<String> problems = new ArrayList<>();
    List<String> respelled = spelledAs(wanted, found);
    List<String> missing = absent(wanted, respelled);
    List<String> unknown = absent(respelled, wanted);
    if (!missing.isEmpty()) {
      problems.add("lacks the channel" + listed(missing));
    }
    if (!unknown.isEmpty()) {
      problems.add("has the unknown channel" + listed(unknown));
    }
    return problems.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(" and ", problems)
                + "; name the channels alike, or leave columns out with `ignoreColumns`");
  }

  /**
   * Returns the found names, in the wanted spelling where only letter case differs and no two names
   * then collide.
   */
  public static List<String> spelledAs(List<String> wanted, List<String> found) {
    Map<String, String> byLowerCase = new HashMap<>();
    wanted.forEach(name -> byLowerCase.put(name.toLowerCase(Locale.ROOT), name));
    List<String> lower = found.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (byLowerCase.size() < new HashSet<>(wanted).size()
        || new HashSet<>(lower).size() < new HashSet<>(found).size()) {
      return found;
    }
    return IntStream.range(0, found.size())
        .mapToObj(c -> byLowerCase.getOrDefault(lower.get(c), found.get(c)))
        .toList();
  }

  private static List<String> absent(List<String> names, List<String> others) {
    List<String> absent = new ArrayList<>(names);
    absent.removeAll(new HashSet<>(others));
    return absent;
  }

  private static String listed(List<String> names) {
    List<String> quoted = names.stream().limit(MOST_LISTED).map(Quotes::quote).toList();
    return (names.size() > 1 ? "s " : " ")
        + String.join(", ", quoted)
        + (names.size() > MOST_LISTED ? " and more" : "");
  }

  /** Returns channels whose names have no {@link #mismatch} in the wanted order. */
  public static <T> T[] inOrder(List<String> wanted, List<String> found, T[] channels) {
    if (agree(wanted, found)) {
      return channels;
    }
    Map<String, T> byName = new HashMap<>();
    List<String> respelled = spelledAs(wanted, found);
    for (int c = 0; c < channels.length; c++) {
      byName.put(respelled.get(c), channels[c]);
    }
    T[] ordered = channels.clone();
    Arrays.setAll(ordered, c -> Objects.requireNonNull(byName.get(wanted.get(c))));
    return ordered;
  }
}
