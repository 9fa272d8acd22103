package org.proximityforest.data.internal.container;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.plan.FilePattern;

/**
 * Patterns that the names of files suggest. Each is tried on all the names before it is proposed.
 */
final class Proposals {
  private static final Pattern SENSOR =
      Pattern.compile(
          "(?i)(?<![a-z])(acc(el\\p{Alpha}*+)?|gyr\\p{Alpha}*+|mag(n\\p{Alpha}*+)?|gravity|orientation|baro\\p{Alpha}*+|ecg|eda|emg|eeg|bvp|ppg|resp|temp)(?![a-z])");
  private static final Pattern WORD = Pattern.compile("[^._ -]+");
  private static final Pattern NUMBERED = Pattern.compile("(?s)(\\D.*?)([._ -])\\d+");

  /** Enough to see what the names are like. */
  private static final int MOST_PATHS = 20_000;

  private static final int MOST_OFFERS = 2;

  private final List<String> paths;
  private final Subfolders subfolders;

  /** The pattern's start, which stands for the folders. */
  private final String folders;

  Proposals(List<String> paths, Subfolders subfolders) {
    this.paths = paths.size() > MOST_PATHS ? List.of() : paths;
    this.subfolders = subfolders;
    String first =
        subfolders.names.isEmpty() ? "" : subfolders.arePeople() ? "{group}/" : "{label}/";
    boolean deeper =
        paths.stream()
            .anyMatch(
                path ->
                    path.indexOf(
                            '/', subfolders.wrapper.length() + subfolders.of(path).length() + 1)
                        >= 0);
    folders = subfolders.wrapper + first + (deeper ? "**/" : "");
  }

  /** Returns the advice to join files that differ in the name of a sensor. */
  Optional<String> sensors() {
    String path =
        paths.stream().filter(one -> SENSOR.matcher(inside(one)).find()).findFirst().orElse("");
    Matcher sensor = SENSOR.matcher(path.isEmpty() ? "" : inside(path));
    if (!sensor.find()) {
      return Optional.empty();
    }
    String marked = inside(path).replace(sensor.group(), "{sensor}");
    String name = name(marked);
    String place = marked.substring(0, marked.length() - name.length());
    String start =
        place.contains("{sensor}")
            ? subfolders.wrapper + place.replaceAll("(?<![^/])[^/{]+/", "*/")
            : folders;
    String loose =
        name.replaceFirst("^[^{]+?([._ -]\\{|(?=\\.\\w+$))", "*$1")
            .replaceFirst("(}[._ -]).+(\\.\\w+)$", "$1*$2");
    return first(Stream.of(start + loose, start + name.replaceAll("\\d+", "*")), this::joinsSensors)
        .map(
            pattern ->
                "the files' names suggest one for each sensor; to join them into recordings, pass `files="
                    + pattern
                    + "`");
  }

  private boolean joinsSensors(Matches matches) {
    Map<String, Long> sizes =
        paths.stream()
            .filter(matches::has)
            .collect(Collectors.groupingBy(matches::recording, Collectors.counting()));
    return 2 * sizes.values().stream().filter(size -> size > 1).mapToLong(size -> size).sum()
        > paths.size();
  }

  /**
   * Returns the advice to take the classes from subfolders such as {@code walk_1}, or from the
   * names in people's folders.
   */
  Optional<String> classesBesideSubfolders() {
    if (subfolders.arePeople()) {
      return classesInNames()
          .map(advice -> "the subfolders look like people, not classes; " + advice);
    }
    List<Matcher> numbered =
        subfolders.names.stream().map(NUMBERED::matcher).filter(Matcher::matches).toList();
    Set<String> stems = numbered.stream().map(name -> name.group(1)).collect(Collectors.toSet());
    if (paths.isEmpty()
        || numbered.size() < subfolders.names.size()
        || stems.size() < 2
        || stems.size() == numbered.size()) {
      return Optional.empty();
    }
    String start = folders.replace("{label}/", "{label}" + numbered.get(0).group(2) + "*/");
    String name = name(paths.get(0));
    String stem = name.replaceFirst("\\..*", "");
    String person =
        Subfolders.PERSON.matcher(stem).matches()
            ? stem.replaceFirst("\\d+$", "{group}") + name.substring(stem.length())
            : "*";
    return first(
            Stream.of(start + person, start + "*"),
            matches -> fitsAll(matches) && labels(matches).equals(stems))
        .map(
            pattern ->
                "each subfolder is taken for a class; if their numbers count trials of "
                    + Source.quote(new TreeSet<>(stems))
                    + ", pass `files="
                    + pattern
                    + "`");
  }

  /** Returns the advice to take the classes from a word of the files' names. */
  Optional<String> classesInNames() {
    String name = paths.isEmpty() ? "" : name(paths.get(0));
    String ending = name.substring(name.replaceFirst("(\\.[A-Za-z]\\w*)?(\\.gz)?$", "").length());
    String stem = name.substring(0, name.length() - ending.length());
    Stream<String> words =
        WORD.matcher(stem)
            .results()
            .map(
                word ->
                    WORD.matcher(stem.substring(0, word.start())).replaceAll("*")
                        + "{label}"
                        + (word.end() == stem.length() ? "" : stem.charAt(word.end()) + "*"));
    List<String> offers =
        Stream.concat(words, Stream.of("{label}"))
            .map(pattern -> folders + pattern + ending)
            .distinct()
            .flatMap(
                pattern ->
                    tried(pattern)
                        .filter(this::findsClasses)
                        .map(this::labels)
                        .map(labels -> Map.entry(labels, pattern))
                        .stream())
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, Map.Entry::getValue, (one, same) -> one, LinkedHashMap::new))
            .entrySet()
            .stream()
            .limit(MOST_OFFERS)
            .map(
                offer ->
                    "`files="
                        + offer.getValue()
                        + "` for "
                        + Source.quote(new TreeSet<>(offer.getKey())))
            .toList();
    return offers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "if the classes are in the files' names, pass " + String.join(", or ", offers));
  }

  /** A number that ends the names counts trials, so only one that starts them can be a class. */
  private boolean findsClasses(Matches matches) {
    Set<String> labels = fitsAll(matches) ? labels(matches) : Set.of();
    boolean leads = name(matches.pattern.toString()).matches("\\{label}.\\*.*");
    return labels.size() > 1
        && labels.stream()
            .noneMatch(
                label ->
                    Subfolders.PERSON.matcher(label).matches() || SENSOR.matcher(label).matches())
        && (labels.stream().noneMatch(NumberedColumns::hasDigit)
            || (2 * labels.size() <= paths.size()
                && (leads
                    || labels.stream().allMatch(label -> Character.isLetter(label.charAt(0))))));
  }

  /**
   * Returns the advice to read only files like the largest, for a file that is named otherwise and
   * is refused.
   */
  Optional<String> without(String refused, String largest, boolean farSmaller) {
    String kind = name(largest).replaceAll("\\d+", "*");
    long alike =
        paths.stream().filter(path -> name(path).replaceAll("\\d+", "*").equals(kind)).count();
    Stream<String> byEnding =
        Stream.of("**/*" + kind.replaceFirst("^.*?(\\.\\w+(\\.gz)?)?$", "$1"));
    Stream<String> byName =
        alike >= Math.max(farSmaller ? 1 : 2, subfolders.names.size())
            ? Stream.of(folders + kind)
            : Stream.empty();
    return first(Stream.concat(byEnding, byName), matches -> !matches.has(refused))
        .map(
            pattern ->
                "if this file is not data, pick the others, as with `files=" + pattern + "`");
  }

  private Optional<String> first(Stream<String> patterns, Predicate<Matches> suits) {
    return patterns.filter(pattern -> tried(pattern).filter(suits).isPresent()).findFirst();
  }

  private Optional<Matches> tried(String pattern) {
    return pattern.length() > FilePattern.LONGEST || pattern.contains("`")
        ? Optional.empty()
        : Optional.ofNullable(Matches.within(new FilePattern(pattern), paths));
  }

  private boolean fitsAll(Matches matches) {
    return paths.stream().allMatch(matches::has);
  }

  private Set<String> labels(Matches matches) {
    return paths.stream()
        .map(path -> matches.get(path, FilePattern.Field.LABEL))
        .collect(Collectors.toSet());
  }

  private String inside(String path) {
    return path.substring(subfolders.wrapper.length());
  }

  private static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
