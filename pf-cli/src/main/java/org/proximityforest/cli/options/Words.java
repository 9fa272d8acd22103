package org.proximityforest.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.proximityforest.internal.settings.Alternatives;

/** Reads the value of an option that takes one of a few words, in any letter case. */
final class Words {
  private Words() {}

  static boolean isFirst(String option, String value, String first, String second) {
    return position(option, value, List.of(first, second)) == 0;
  }

  static <E extends Enum<E>> E constant(String option, String value, E[] constants) {
    return constants[
        position(
            option,
            value,
            Arrays.stream(constants).map(one -> one.name().toLowerCase(Locale.ROOT)).toList())];
  }

  private static int position(String option, String value, List<String> words) {
    int position = words.indexOf(value.strip().toLowerCase(Locale.ROOT));
    if (position < 0) {
      throw new IllegalArgumentException(
          option + " takes " + Alternatives.of(words) + ", not '" + value + "'");
    }
    return position;
  }
}
