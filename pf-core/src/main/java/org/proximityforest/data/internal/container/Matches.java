package org.proximityforest.data.internal.container;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.FilePattern;

/** The paths that a pattern fits, and the fields that it finds in them. */
final class Matches {
  final FilePattern pattern;

  /** The folders around all files that were passed over to make it fit. */
  private final String wrapper;

  private final Map<String, FilePattern.Match> byPath = new HashMap<>();

  private Matches(FilePattern pattern, String wrapper, List<String> paths) {
    this.pattern = pattern;
    this.wrapper = wrapper;
    paths.forEach(
        path ->
            pattern
                .match(path.substring(wrapper.length()))
                .ifPresent(match -> byPath.put(path, match)));
  }

  /** An archive often wraps its content in a folder or two. */
  static @Nullable Matches within(FilePattern pattern, List<String> paths) {
    String common = Subfolders.around(paths);
    for (int end = 0; ; end = common.indexOf('/', end) + 1) {
      Matches matches = new Matches(pattern, common.substring(0, end), paths);
      if (!matches.byPath.isEmpty()) {
        return matches;
      } else if (end == common.length()) {
        return null;
      }
    }
  }

  boolean has(String path) {
    return byPath.containsKey(path);
  }

  /** Returns "" for a field that the pattern lacks. */
  String get(String path, FilePattern.Field field) {
    return Objects.requireNonNull(byPath.get(path)).get(field);
  }

  /** Returns what a path shares with those of the other sensors of its recording. */
  String recording(String path) {
    return wrapper + Objects.requireNonNull(byPath.get(path)).recording();
  }

  /** Returns whether the pattern says what some folder's name means. */
  boolean namesFolders() {
    String text = pattern.toString();
    return text.substring(0, text.lastIndexOf('/') + 1).contains("{");
  }

  /**
   * Returns a path whose label seems to go on, as {@code walk} does in {@code walk_up_1} beside
   * {@code sit_1}.
   */
  Optional<String> pathWithCutLabel() {
    Map<Boolean, String> byWordFollowing = new HashMap<>();
    for (String path : new TreeSet<>(byPath.keySet())) {
      String label = get(path, FilePattern.Field.LABEL);
      Matcher next =
          Pattern.compile(Pattern.quote(label) + "[_ -](?:(\\p{L}+[_ -])|\\p{L}?\\d)")
              .matcher(path);
      if (!label.isEmpty() && next.find()) {
        byWordFollowing.putIfAbsent(next.group(1) != null, path);
      }
    }
    return byWordFollowing.size() == 2
        ? Optional.ofNullable(byWordFollowing.get(true))
        : Optional.empty();
  }
}
