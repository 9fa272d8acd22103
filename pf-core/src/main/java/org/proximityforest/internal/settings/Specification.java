package org.proximityforest.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.proximityforest.model.Preprocessing;

/** A classifier's name and settings, read from {@code name:key=value:key=value}. */
public record Specification(String name, Map<String, String> settings) {
  /** Far above any real use; parsing a long number takes quadratic time. */
  private static final int MAX_LENGTH = 20_000;

  /** Starts a specification without settings. */
  public static Specification of(String name) {
    return new Specification(name, Map.of());
  }

  public static Specification parse(String text) {
    requireReadable(text);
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

  /** Refuses text that is too long to parse, so that no model is saved that could not be loaded. */
  public static void requireReadable(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("the settings must fit in " + MAX_LENGTH + " characters");
    }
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
   * Returns the preprocessing given by the keys {@code missing}, {@code normalize}, {@code lengths}
   * and {@code spectrogram}.
   */
  public Preprocessing preprocessing() {
    Preprocessing defaults = Preprocessing.defaults();
    return get("spectrogram", frame -> defaults.withSpectrogram(Integer.parseInt(frame)), defaults)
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
        key + " takes " + Alternatives.of(words) + ", but is '" + text + "'");
  }

  /** Returns a copy with one setting added or replaced. */
  public Specification with(String key, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    changed.put(key, value.toString());
    return new Specification(name, changed);
  }

  /** Returns a copy with the settings that {@link #preprocessing()} reads. */
  public Specification with(Preprocessing preprocessing) {
    Specification always =
        with("normalize", word(preprocessing.normalization()))
            .with("lengths", word(preprocessing.lengths()))
            .with("missing", word(preprocessing.missing()));
    OptionalInt frame = preprocessing.spectrogram();
    return frame.isEmpty() ? always : always.with("spectrogram", frame.getAsInt());
  }

  /** Returns the text that {@link #parse} reads. */
  public String text() {
    StringBuilder text = new StringBuilder(name);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      text.append(':').append(setting.getKey()).append('=').append(setting.getValue());
    }
    return text.toString();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
