package org.proximityforest.study.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.proximityforest.data.DataException;

/**
 * Gathers from a results folder what can fairly be compared: the same resamples of the same data.
 */
public final class SummaryReader {
  private final ResultsFolder folder;
  private final Map<Contender, Map<String, List<Result>>> results = new LinkedHashMap<>();
  private final Map<String, Set<Integer>> resampleIds = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private boolean hasMoreResamples;

  private SummaryReader(ResultsFolder folder) {
    this.folder = folder;
  }

  /**
   * Summarises a folder.
   *
   * @param classifiers their names, which commas may join, or none for all
   * @param datasets their names, or none for all
   * @param resamples the most to use, counted from id 0
   * @throws DataException if a name is unknown, or no dataset has results from every classifier
   */
  public static Summary read(
      ResultsFolder folder, Collection<String> classifiers, List<String> datasets, int resamples)
      throws IOException {
    SummaryReader reader = new SummaryReader(folder);
    List<Contender> chosen =
        classifiers.isEmpty() ? reader.allWithResults() : reader.named(classifiers);
    chosen.forEach(classifier -> reader.results.put(classifier, new HashMap<>()));
    Map<String, String> specifications = new LinkedHashMap<>();
    chosen.forEach(classifier -> specifications.put(classifier.name(), classifier.specification()));
    SameSettings.groups(specifications)
        .forEach(same -> reader.notes.add(SameSettings.warning(same)));
    SortedSet<String> stored = folder.datasets(chosen);
    SortedSet<String> kept = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(s -> s));
    for (String dataset : datasets.isEmpty() ? stored : new TreeSet<>(datasets)) {
      try {
        if (!stored.contains(dataset)) {
          throw new DataException("it has no results");
        }
        reader.add(dataset, resamples);
        kept.add(dataset);
      } catch (DataException e) {
        reader.notes.add(dataset + " is left out: " + e.getMessage());
      }
    }
    if (kept.isEmpty()) {
      String example = reader.notes.stream().findFirst().map(n -> " (" + n + ")").orElse("");
      throw new DataException(
          "no dataset in " + folder.root() + " has results from every classifier" + example);
    }
    if (reader.hasMoreResamples) {
      reader.notes.add(
          "the folder has more resamples than this report uses; pf report "
              + folder.root()
              + " uses them");
    }
    List<Column> columns = new ArrayList<>();
    reader.results.forEach((classifier, own) -> columns.add(Column.measured(classifier, own)));
    return new Summary(
        columns, List.copyOf(kept), reader.resampleIds, folder.noise(), reader.notes);
  }

  private List<Contender> allWithResults() throws IOException {
    List<Contender> chosen = new ArrayList<>();
    for (Contender classifier : folder.classifiers()) {
      if (folder.datasets(List.of(classifier)).isEmpty()) {
        notes.add(classifier.name() + " is left out: it has no results");
      } else {
        chosen.add(classifier);
      }
    }
    return chosen;
  }

  /** A name may itself hold commas, so the longest known one that fits is taken. */
  private List<Contender> named(Collection<String> lists) {
    List<Contender> chosen = new ArrayList<>();
    for (String list : lists) {
      for (int at = 0; at < list.length(); ) {
        String rest = list.substring(at);
        Contender next =
            folder.classifiers().stream()
                .filter(known -> (rest + ",").startsWith(known.name() + ","))
                .max(Comparator.comparingInt(known -> known.name().length()))
                .orElseThrow(() -> unknown(rest));
        chosen.add(next);
        at += next.name().length() + 1;
      }
    }
    return chosen;
  }

  private DataException unknown(String name) {
    String known = folder.classifiers().stream().map(Contender::name).collect(joining("', '"));
    return new DataException(
        "%s has no classifier '%s', only '%s'".formatted(folder.root(), name, known));
  }

  private void add(String dataset, int resamples) throws IOException {
    Map<Contender, SortedMap<Integer, Result>> found = new LinkedHashMap<>();
    SortedSet<Integer> ids = new TreeSet<>();
    boolean allHaveMore = true;
    for (Contender classifier : results.keySet()) {
      var stored = folder.results(classifier, dataset, notes::add);
      var own = stored.headMap(resamples);
      allHaveMore &= own.size() < stored.size();
      if (own.isEmpty()) {
        throw new DataException(classifier.name() + " has no result for it");
      }
      found.put(classifier, own);
      ids.addAll(own.keySet());
    }
    var all = found.values().stream().flatMap(own -> own.values().stream());
    if (all.map(Result::digest).distinct().count() > 1) {
      throw new DataException("its results were made from different data");
    }
    int started = ids.size();
    found.values().forEach(own -> ids.retainAll(own.keySet()));
    if (ids.isEmpty()) {
      throw new DataException("no resample has results from every classifier");
    }
    if (ids.size() < started) {
      notes.add(
          "%s rests on the %s of %s resamples that every classifier has"
              .formatted(dataset, ids.size(), started));
    }
    hasMoreResamples |= allHaveMore;
    resampleIds.put(dataset, ids);
    found.forEach(
        (classifier, own) -> {
          own.keySet().retainAll(ids);
          results
              .computeIfAbsent(classifier, c -> new HashMap<>())
              .put(dataset, List.copyOf(own.values()));
        });
  }
}
