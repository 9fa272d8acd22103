package org.proximityforest.study.internal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proximityforest.Classifiers;

/** Reads a list such as {@code pf,Three=pf+:gammas=1/2,1,2}, of {@code [NAME=]SPECIFICATION}. */
public final class ClassifierList {
  private record Entry(String name, String kind, String settings) {
    static Entry of(String text) {
      int colon = text.contains(":") ? text.indexOf(':') : text.length();
      int equals = text.lastIndexOf('=', colon);
      String name = equals < 0 ? text : text.substring(0, equals).strip();
      return new Entry(name, text.substring(equals + 1, colon).strip(), text.substring(colon));
    }
  }

  private ClassifierList() {}

  /**
   * Returns the full specification of each classifier by its name, in order.
   *
   * @param shared settings for each classifier that takes them and has no value of its own
   * @throws IllegalArgumentException with a message for the user
   */
  public static Map<String, String> parse(List<String> lists, Map<String, String> shared) {
    Map<String, String> specifications = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String text : texts(lists)) {
      Entry entry = Entry.of(text);
      checkName(entry.name(), text);
      Set<String> keys = Classifiers.settings(entry.kind());
      StringBuilder specification = new StringBuilder(entry.kind());
      shared.forEach(
          (key, value) -> specification.append(keys.contains(key) ? ":" + key + "=" + value : ""));
      taken.addAll(keys);
      String full = Classifiers.trainer(specification + entry.settings()).specification();
      if (specifications.put(entry.name(), full) != null) {
        throw new IllegalArgumentException(
            "two classifiers are called '" + entry.name() + "'; name one, as in NAME=pf+");
      }
    }
    for (String key : shared.keySet()) {
      if (!taken.contains(key)) {
        throw new IllegalArgumentException("none of these classifiers takes `" + key + "`");
      }
    }
    return specifications;
  }

  /** Returns a warning for each group of entries with the same settings. */
  public static List<String> warnings(List<String> lists, Map<String, String> shared) {
    return SameSettings.groups(parse(lists, shared)).stream()
        .map(group -> SameSettings.warning(group) + advice(texts(lists), group, shared))
        .toList();
  }

  /** Moves the first shared setting that makes the entries alike to the last of them. */
  private static String advice(List<String> texts, List<String> group, Map<String, String> shared) {
    for (Map.Entry<String, String> setting : shared.entrySet()) {
      Map<String, String> others = Maps.filterKeys(shared, key -> !key.equals(setting.getKey()));
      List<String> respelled = new ArrayList<>(texts);
      respelled.replaceAll(
          text ->
              Entry.of(text).name().equals(Iterables.getLast(group))
                  ? text + ":" + setting.getKey() + "=" + setting.getValue()
                  : text);
      if (SameSettings.groups(parse(texts, others)).stream()
          .noneMatch(same -> same.containsAll(group))) {
        return ". `%s` goes to every classifier; to give it to one, leave it out and write `classifiers=%s`"
            .formatted(setting.getKey(), String.join(",", respelled));
      }
    }
    return ". A setting of one's own is written as in pf+:gammas=b";
  }

  private static List<String> texts(List<String> lists) {
    return lists.stream().flatMap(list -> split(list).stream()).toList();
  }

  /** A comma continues the setting before it, unless a classifier or a {@code NAME=} follows. */
  private static List<String> split(String list) {
    List<String> texts = new ArrayList<>();
    for (String piece : Splitter.on(',').trimResults().omitEmptyStrings().split(list)) {
      int last = texts.size() - 1;
      if (last >= 0 && texts.get(last).contains(":") && !startsClassifier(piece)) {
        texts.set(last, texts.get(last) + "," + piece);
      } else {
        texts.add(piece);
      }
    }
    return texts;
  }

  private static boolean startsClassifier(String piece) {
    Entry entry = Entry.of(piece);
    // In a list of class weights, a number follows the equals sign.
    return (!entry.name().equals(piece) && Doubles.tryParse(entry.kind()) == null)
        || Classifiers.names().contains(entry.kind());
  }

  private static void checkName(String name, String text) {
    if (name.isEmpty()
        || name.equals("dataset")
        || CharMatcher.javaIsoControl().matchesAnyOf(text)) {
      throw new IllegalArgumentException(
          "in '" + text + "', the name cannot be empty, be 'dataset' or hold control characters");
    }
  }
}
