package org.proximityforest.internal.settings;

import java.util.List;

/** The words that a setting or an option takes, for a message. */
public final class Alternatives {
  private Alternatives() {}

  /** Returns two or more words as in "a, b or c". */
  public static String of(List<String> words) {
    return String.join(", ", words.subList(0, words.size() - 1))
        + " or "
        + words.get(words.size() - 1);
  }
}
