package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.reading.ReadOption;

/**
 * The one pattern that the names of files suggest. It is tried on all the names before it is
 * proposed.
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

  private final boolean lacksLabels;
  private final boolean lacksGroups;

  /** The classes of subfolders such as {@code walk_1} and {@code walk_2}, or none. */
  private final Set<String> stems = new TreeSet<>();

  /** Takes whether nothing else gives labels and groups, which a pattern would contradict. */
  Proposals(List<String> paths, Subfolders subfolders, boolean lacksLabels, boolean lacksGroups) {
    this.paths = paths.size() > MOST_PATHS ? List.of() : paths;
    this.subfolders = subfolders;
    this.lacksLabels = lacksLabels;
    this.lacksGroups = lacksGroups;
    folders =
        folders(
            subfolders.names.isEmpty()
                ? ""
                : subfolders.arePeople() ? person() : lacksLabels ? classes() : "*/");
  }

  private String folders(String outermost) {
    boolean deeper =
        paths.stream()
            .anyMatch(
                path ->
                    path.indexOf(
                            '/', subfolders.wrapper.length() + subfolders.of(path).length() + 1)
                        >= 0);
    return subfolders.wrapper + outermost + (deeper ? "**/" : "");
  }

  private String person() {
    return lacksGroups ? "{group}/" : "*/";
  }

  private String classes() {
    List<Matcher> numbered =
        subfolders.names.stream().map(NUMBERED::matcher).filter(Matcher::matches).toList();
    numbered.forEach(name -> stems.add(name.group(1)));
    if (numbered.size() == subfolders.names.size()
        && stems.size() > 1
        && stems.size() < numbered.size()) {
      String trials = "{label}" + numbered.get(0).group(2) + "*/";
      if (tried(folders(trials) + "*")
          .filter(matches -> fitsAll(matches) && labels(matches).equals(stems))
          .isPresent()) {
        return trials;
      }
    }
    stems.clear();
    return "{label}/";
  }

  /** Returns the advice to join files that differ in the name of a sensor. */
  Optional<String> sensors() {
    return sensorPattern()
        .map(
            pattern ->
                "the files' names suggest one for each sensor; to join them into recordings, pass "
                    + (lacksLabels && !pattern.contains("{label}")
                            ? classesInNames(folders, 1)
                            : Optional.<String>empty())
                        .orElse(ReadOption.FILES.with(pattern)));
  }

  private Optional<String> sensorPattern() {
    String path =
        paths.stream().filter(one -> SENSOR.matcher(inside(one)).find()).findFirst().orElse("");
    Matcher sensor = SENSOR.matcher(path.isEmpty() ? "" : inside(path));
    if (!sensor.find()) {
      return Optional.empty();
    }
    String marked = inside(path).replace(sensor.group(), "{sensor}");
    String name = name(marked);
    String place = marked.substring(0, marked.length() - name.length());
    String start = folders;
    if (place.contains("{sensor}")) {
      String inner = place.replaceAll("(?<![^/])[^/{]+/", "*/");
      String outermost = folders.substring(subfolders.wrapper.length()).replace("**/", "");
      start =
          subfolders.wrapper + (inner.startsWith("*/") ? outermost + inner.substring(2) : inner);
    }
    String loose =
        name.replaceFirst("^[^{]+?([._ -]\\{|(?=\\.\\w+$))", "*$1")
            .replaceFirst("(}[._ -]).+(\\.\\w+)$", "$1*$2");
    return first(
        Stream.of(start + loose, start + name.replaceAll("\\d+", "*")), this::joinsSensors);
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
    if (!stems.isEmpty()) {
      String name = name(paths.get(0));
      String stem = name.replaceFirst("\\..*", "");
      String person =
          lacksGroups && Subfolders.PERSON.matcher(stem).matches()
              ? stem.replaceFirst("\\d+$", "{group}") + name.substring(stem.length())
              : "*";
      return first(Stream.of(folders + person, folders + "*"), this::fitsAll)
          .map(
              pattern ->
                  "each subfolder is taken for a class; if their numbers count trials of "
                      + quote(stems)
                      + ", pass "
                      + ReadOption.FILES.with(pattern));
    }
    return subfolders.names.isEmpty() || !paths.stream().allMatch(this::repeatsFolderAsIfOfPerson)
        ? Optional.empty()
        : classesInNames(folders(person()), 1)
            .map(
                offer ->
                    "each subfolder is taken for a class, but the files' names repeat it; if it is a person, pass "
                        + offer);
  }

  /** Returns the advice for subfolders that all hold folders of the same few words. */
  Optional<String> classesInInnerFolders() {
    String pattern = subfolders.wrapper + person() + "{label}/**";
    return tried(pattern)
        .filter(matches -> subfolders.names.size() > 1 && findsClasses(matches))
        .filter(matches -> labels(matches).stream().noneMatch(NumberedColumns::hasDigit))
        .filter(
            matches ->
                paths.stream()
                        .map(
                            path ->
                                List.of(
                                    subfolders.of(path),
                                    matches.get(path, FilePattern.Field.LABEL)))
                        .distinct()
                        .count()
                    == (long) subfolders.names.size() * labels(matches).size())
        .map(
            matches ->
                "each subfolder is taken for a class; if it is a person, and the classes are "
                    + quote(new TreeSet<>(labels(matches)))
                    + ", pass "
                    + ReadOption.FILES.with(pattern));
  }

  /** Names such as {@code walk/walk_1.csv} are those of classes. */
  private boolean repeatsFolderAsIfOfPerson(String path) {
    String folder = subfolders.of(path);
    return name(path).indexOf(folder) >= (NumberedColumns.hasDigit(folder) ? 0 : 1);
  }

  /** Returns the advice to take the classes from a word of the files' names. */
  Optional<String> classesInNames() {
    return classesInNames(folders, MOST_OFFERS)
        .map(offers -> "if the classes are in the files' names, pass " + offers);
  }

  /**
   * Returns up to so many patterns, each with the classes that it gives. They join any sensors too.
   */
  private Optional<String> classesInNames(String start, int most) {
    String name = paths.isEmpty() ? "" : name(paths.get(0));
    boolean hasSensors =
        sensorPattern().filter(pattern -> name(pattern).contains("{sensor}")).isPresent();
    String ending = name.substring(name.replaceFirst("(\\.[A-Za-z]\\w*)?(\\.gz)?$", "").length());
    String stem = name.substring(0, name.length() - ending.length());
    Stream<String> words =
        WORD.matcher(stem)
            .results()
            .flatMap(
                word ->
                    Stream.concat(
                        start.contains("{group}") || hasSensors
                            ? Stream.empty()
                            : withGroup(stem, word.start()).stream(),
                        Stream.of(withLabelAt(stem, word, hasSensors))));
    Map<Set<String>, String> offers = new LinkedHashMap<>();
    Stream.concat(words, Stream.of("{label}"))
        .map(pattern -> start + pattern + ending)
        .forEach(
            pattern ->
                tried(pattern)
                    .filter(
                        matches -> findsClasses(matches) && (!hasSensors || joinsSensors(matches)))
                    .map(matches -> new TreeSet<>(labels(matches)))
                    .filter(labels -> !labels.equals(subfolders.names))
                    .ifPresent(
                        labels ->
                            offers.putIfAbsent(
                                labels, ReadOption.FILES.with(pattern) + " for " + quote(labels))));
    return offers.values().stream().limit(most).reduce((one, other) -> one + ", or " + other);
  }

  /**
   * Returns a pattern for a name of which a word is that of a person, and perhaps another a label.
   */
  private Optional<String> withGroup(String stem, int labelStart) {
    String pattern =
        WORD.matcher(stem)
            .replaceAll(
                word ->
                    word.start() == labelStart
                        ? "{label}"
                        : Subfolders.PERSON.matcher(word.group()).matches() ? "{group}" : "*");
    int first = pattern.indexOf("{group}");
    return lacksGroups && first >= 0 && first == pattern.lastIndexOf("{group}")
        ? Optional.of(pattern)
        : Optional.empty();
  }

  /** Returns the advice to keep together the files that name one person, in folders of classes. */
  Optional<String> peopleInNames() {
    String name =
        paths.isEmpty() || subfolders.names.isEmpty() || subfolders.arePeople()
            ? ""
            : name(paths.get(0));
    String stem = name.replaceFirst("\\..*", "");
    return first(
            withGroup(stem, -1)
                .map(pattern -> folders + pattern + name.substring(stem.length()))
                .stream(),
            this::fitsAll)
        .map(
            pattern ->
                "the files' names seem to hold people; to keep each in one fold, pass "
                    + ReadOption.FILES.with(pattern));
  }

  private static String withLabelAt(String stem, MatchResult label, boolean hasSensors) {
    if (hasSensors) {
      return WORD.matcher(stem)
          .replaceAll(
              word ->
                  word.start() == label.start()
                      ? "{label}"
                      : SENSOR.matcher(word.group()).matches() ? "{sensor}" : "*");
    }
    return WORD.matcher(stem.substring(0, label.start())).replaceAll("*")
        + "{label}"
        + (label.end() == stem.length() ? "" : stem.charAt(label.end()) + "*");
  }

  /** A number that ends the names counts trials, so only one that starts them can be a class. */
  private boolean findsClasses(Matches matches) {
    Set<String> labels = fitsAll(matches) ? labels(matches) : Set.of();
    boolean leads = name(matches.pattern.toString()).matches("\\{label}.\\*.*");
    return labels.size() > 1
        && matches.pathWithCutLabel().isEmpty()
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
        Stream.of(
            (stems.isEmpty() ? "**/*" : folders + "*")
                + kind.replaceFirst("^.*?(\\.\\w+(\\.gz)?)?$", "$1"));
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
