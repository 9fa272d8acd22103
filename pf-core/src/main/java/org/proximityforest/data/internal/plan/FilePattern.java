package org.proximityforest.data.internal.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks files by their paths, and reads fields from them, as <code>{label}/sub_{group}.csv</code>
 * does. A field takes as little as it can, and the same text wherever it recurs. Only {@code **}
 * passes a slash.
 */
public final class FilePattern {
  public static final int LONGEST = 500;

  /** What a part of a name can mean. */
  public enum Field {
    LABEL,
    GROUP,
    ID,
    SENSOR;

    private final String token = "{" + name().toLowerCase(Locale.ROOT) + "}";

    @Override
    public String toString() {
      return token;
    }
  }

  /**
   * A path that fits.
   *
   * @param recording the path with a star for its sensor
   */
  public record Match(Map<Field, String> fields, String recording) {
    /** Returns "" for a field that the pattern lacks. */
    public String get(Field field) {
      return fields.getOrDefault(field, "");
    }
  }

  private final String text;

  /** Each is a field, a wildcard or a single character. */
  private final List<String> tokens = new ArrayList<>();

  /** The position of the dot before the name's ending, after which letter case does not count. */
  private final int ending;

  /** Throws an {@link IllegalArgumentException} if the text is empty or too long. */
  public FilePattern(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      throw new IllegalArgumentException(
          "`files` needs a pattern of 1 to " + LONGEST + " characters");
    }
    this.text = text;
    for (int at = text.startsWith("./") ? 2 : 0;
        at < text.length();
        at += tokens.get(tokens.size() - 1).length()) {
      tokens.add(tokenAt(at));
    }
    int dot = tokens.lastIndexOf(".");
    ending = dot > tokens.lastIndexOf("/") ? dot : tokens.size();
  }

  private String tokenAt(int at) {
    for (Field field : Field.values()) {
      if (text.startsWith(field.toString(), at)) {
        return field.toString();
      }
    }
    boolean startsName = at == 0 || text.charAt(at - 1) == '/';
    return startsName && text.startsWith("**/", at)
        ? "**/"
        : text.startsWith("**", at) ? "**" : text.substring(at, at + 1);
  }

  public boolean has(Field field) {
    return tokens.contains(field.toString());
  }

  /** Returns whether it spells out the file's name, so that no file fits by accident. */
  public boolean namesFile() {
    return tokens.subList(tokens.lastIndexOf("/") + 1, tokens.size()).stream()
        .noneMatch(token -> !token.equals("**/") && (token.equals("*") || token.length() > 1));
  }

  /** Returns whether it says how the file's name ends. */
  public boolean namesEnding() {
    return !text.endsWith("*") && !text.endsWith("}");
  }

  /** Returns it without its outermost folder, if it has one. */
  public Optional<FilePattern> inner() {
    int slash = text.indexOf('/');
    return slash < 0 || slash == text.length() - 1
        ? Optional.empty()
        : Optional.of(new FilePattern(text.substring(slash + 1)));
  }

  public Optional<Match> match(String path) {
    Attempt attempt = new Attempt(path);
    return attempt.matches(0, 0) ? Optional.of(attempt.result()) : Optional.empty();
  }

  @Override
  public String toString() {
    return text;
  }

  /** Remembers where it failed, since a regular expression of many stars could take for ever. */
  private final class Attempt {
    private final String path;
    private final int[] starts = new int[tokens.size() + 1];
    private final Set<List<Object>> failures = new HashSet<>();

    Attempt(String path) {
      this.path = path;
    }

    boolean matches(int index, int at) {
      starts[index] = at;
      if (index == tokens.size()) {
        return at == path.length();
      }
      String token = tokens.get(index);
      boolean isField = token.startsWith("{") && token.length() > 1;
      if (isField ? tokens.indexOf(token) < index : !token.startsWith("*")) {
        String literal = isField ? taken(tokens.indexOf(token)) : token;
        return path.regionMatches(index > ending, at, literal, 0, literal.length())
            && matches(index + 1, at + literal.length());
      }
      if (!failures.add(state(index, at))) {
        return false;
      }
      int slash = token.startsWith("**") ? -1 : path.indexOf('/', at);
      int room = (slash < 0 ? path.length() : slash) - at;
      for (int turn = isField ? 1 : 0; turn <= room; turn++) {
        int end = at + (isField ? turn : room - turn);
        if ((!token.equals("**/") || end == at || path.charAt(end - 1) == '/')
            && matches(index + 1, end)) {
          return true;
        }
      }
      return false;
    }

    /** What is left to match depends on the fields that have been taken and will recur. */
    private List<Object> state(int index, int at) {
      List<Object> state = new ArrayList<>(List.of(index, at));
      for (Field field : Field.values()) {
        int first = tokens.indexOf(field.toString());
        if (first >= 0 && first < index && tokens.lastIndexOf(field.toString()) > index) {
          state.add(taken(first));
        }
      }
      return state;
    }

    private String taken(int index) {
      return path.substring(starts[index], starts[index + 1]);
    }

    Match result() {
      Map<Field, String> fields = new EnumMap<>(Field.class);
      for (Field field : Field.values()) {
        if (has(field)) {
          fields.put(field, taken(tokens.indexOf(field.toString())));
        }
      }
      StringBuilder recording = new StringBuilder();
      for (int index = 0; index < tokens.size(); index++) {
        String token = tokens.get(index);
        recording.append(
            token.equals(Field.SENSOR.toString())
                ? "*"
                : has(Field.SENSOR) && token.length() == 1 && !token.equals("*")
                    ? token
                    : taken(index));
      }
      return new Match(fields, recording.toString());
    }
  }
}
