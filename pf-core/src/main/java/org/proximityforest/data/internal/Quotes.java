package org.proximityforest.data.internal;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;

/** Users' text, as messages show it. */
public final class Quotes {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 6;

  private Quotes() {}

  /** Returns text in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Returns the first few of some names, each in quotes. */
  public static String quote(Collection<String> names) {
    return listFirst(names, MOST_LISTED, Quotes::quote);
  }

  /** Describes the first so many items, and counts the rest. */
  public static <T> String listFirst(Collection<T> items, int most, Function<T, String> describe) {
    StringJoiner listed = new StringJoiner(", ");
    for (T item : Iterables.limit(items, most)) {
      listed.add(describe.apply(item));
    }
    return listed + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
