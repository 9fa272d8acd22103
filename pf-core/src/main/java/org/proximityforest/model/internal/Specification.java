package org.proximityforest.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.proximityforest.model.Preprocessing;

/** A classifier's name and settings, read from {@code name:key=value:key=value}. */
public record Specification(String name, Map<String, String> settings) {
  /** Far above any real use; parsing a long number takes quadratic time. */
  private static final int MAX_LENGTH = 20_000;

  public static Specification parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("the settings must fit in " + MAX_LENGTH + " characters");
    }
    String[] parts = text.split(":", -1);
    Map<String, String> settings = new LinkedHashMap<>();
    for (int i = 1; i < parts.length; i++) {
      int equals = parts[i].indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "a setting is written key=value, but one is '" + parts[i] + "'");
      }
      settings.put(parts[i].substring(0, equals).strip(), parts[i].substring(equals + 1).strip());
    }
    return new Specification(parts[0].strip(), settings);
  }

  public void requireOnly(Set<String> keys) {
    for (String key : settings.keySet()) {
      if (!keys.contains(key)) {
        throw new IllegalArgumentException(
            name
                + " has no setting '"
                + key
                + "'; it has "
                + String.join(", ", new TreeSet<>(keys)));
      }
    }
  }

  public <T> T get(String key, Function<String, T> parser, T otherwise) {
    String text = settings.get(key);
    try {
      return text == null ? otherwise : parser.apply(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          key + " cannot be '" + text + "': it is not a number of the right kind", e);
    }
  }

  /**
   * Returns the preprocessing given by the keys {@code missing}, {@code normalize} and {@code
   * lengths}.
   */
  public Preprocessing preprocessing() {
    Preprocessing defaults = Preprocessing.defaults();
    return defaults
        .with(choice("missing", defaults.missing()))
        .with(choice("normalize", defaults.normalization()))
        .with(choice("lengths", defaults.lengths()));
  }

  private <E extends Enum<E>> E choice(String key, E otherwise) {
    String text = settings.get(key);
    if (text == null) {
      return otherwise;
    }
    List<String> words = new ArrayList<>();
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (word(constant).equalsIgnoreCase(text)) {
        return constant;
      }
      words.add(word(constant));
    }
    throw new IllegalArgumentException(
        key + " takes " + String.join(" or ", words) + ", but is '" + text + "'");
  }

  /** Returns the settings that {@link #preprocessing()} reads, each after a colon. */
  public static String format(Preprocessing preprocessing) {
    return ":normalize="
        + word(preprocessing.normalization())
        + ":lengths="
        + word(preprocessing.lengths())
        + ":missing="
        + word(preprocessing.missing());
  }

  /** Returns the fewest digits that read back exactly. {@code Double.toString} varies by JDK. */
  public static String format(double number) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == number) {
        return rounded.toPlainString();
      }
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
