package org.proximityforest.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;
import org.proximityforest.model.ProgressListener;

/**
 * The jobs of a study whose results are not yet in its folder, which it keeps to itself until it is
 * closed.
 */
public final class Plan implements Closeable {
  private final Study study;
  private final ResultsFolder folder;
  private final FolderLock lock;
  private final Map<String, List<Job>> missingByDataset = new ConcurrentHashMap<>();
  private int datasetsRead;

  private Plan(Study study, ResultsFolder folder, FolderLock lock) {
    this.lock = lock;
    this.study = study;
    this.folder = folder;
  }

  /**
   * Prepares the folder and reads each dataset once, so that bad ones are reported at the start.
   *
   * @throws DataException if the archive is empty, or the folder is in use or was made with other
   *     settings
   */
  public static Plan of(
      Study study, Path folder, ReadOptions options, Execution execution, StudyListener listener)
      throws IOException {
    List<DatasetFiles> chosen = choose(study, listener);
    if (chosen.isEmpty()) {
      throw new DataException("none of the chosen datasets is in " + study.archive());
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FolderLock lock = FolderLock.take(folder, listener);
    try {
      Plan plan = new Plan(study, ResultsFolder.prepare(folder, study), lock);
      plan.addAll(chosen, options, execution, listener);
      return plan;
    } catch (IOException | RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  private void addAll(
      List<DatasetFiles> chosen, ReadOptions options, Execution execution, StudyListener listener) {
    Workers.of(execution)
        .forEach(
            chosen.size(),
            index -> {
              DatasetFiles files = chosen.get(index);
              try {
                add(files, files.read(options), listener);
              } catch (IOException | DataException | OutOfMemoryError e) {
                listener.onFailure(files.name(), e);
              }
              countRead(chosen.size(), execution.listener());
            });
  }

  private synchronized void countRead(int total, ProgressListener progress) {
    progress.onProgress(++datasetsRead, total);
  }

  private static List<DatasetFiles> choose(Study study, StudyListener listener) throws IOException {
    Map<String, DatasetFiles> found = Archive.datasets(study.archive());
    if (study.datasets().isEmpty()) {
      return List.copyOf(found.values());
    }
    List<DatasetFiles> chosen = new ArrayList<>();
    for (String name : study.datasets().stream().distinct().toList()) {
      DatasetFiles files = found.get(name);
      if (files != null) {
        chosen.add(files);
      } else {
        Optional<String> similar = found.keySet().stream().filter(name::equalsIgnoreCase).findAny();
        String hint = similar.map(other -> "; did you mean " + other + "?").orElse("");
        listener.onFailure(name, new DataException("not in " + study.archive() + hint));
      }
    }
    return chosen;
  }

  private void add(DatasetFiles files, Split data, StudyListener listener) throws IOException {
    Optional<String> breach = study.paperOnly() ? data.breachOfPaperRule() : Optional.empty();
    if (breach.isPresent()) {
      listener.onNote(files.name() + " is left out: " + breach.get());
      return;
    }
    listener.onRead(files.name(), data.train());
    Set<String> warnings = new LinkedHashSet<>();
    for (String specification : study.classifiers().values()) {
      warnings.addAll(Classifiers.trainer(specification).warnings(data.train()));
    }
    warnings.forEach(warning -> listener.onNote(files.name() + ", training data: " + warning));
    String digest = data.digest().toString();
    Map<Contender, Set<Integer>> stored = stored(files.name(), digest, listener);
    List<Job> missing = new ArrayList<>();
    for (int resample = 0; resample < study.resamples(); resample++) {
      for (String name : study.classifiers().keySet()) {
        Contender classifier = folder.classifier(name).orElseThrow();
        if (!stored.getOrDefault(classifier, Set.of()).contains(resample)) {
          double seconds = RunTime.seconds(classifier.specification(), data);
          missing.add(new Job(files, digest, study.noise(), resample, classifier, seconds));
        }
      }
    }
    missingByDataset.put(files.name(), missing);
  }

  /** Looks at classifiers outside this study too, since a report may set them side by side. */
  private Map<Contender, Set<Integer>> stored(String dataset, String digest, StudyListener listener)
      throws IOException {
    Map<Contender, Set<Integer>> stored = new HashMap<>();
    for (Contender classifier : folder.classifiers()) {
      Map<Integer, Result> results = folder.results(classifier, dataset, listener::onNote);
      if (results.values().stream().anyMatch(result -> !result.digest().equals(digest))) {
        throw new DataException(
            "%s holds results for other data of this name; use another folder, or remove %s/*/Predictions/%s"
                .formatted(folder.root(), folder.root(), dataset));
      }
      stored.put(classifier, results.keySet());
    }
    return stored;
  }

  /** Returns the folder, which is ready for the results. */
  public ResultsFolder folder() {
    return folder;
  }

  /** Returns the datasets that could be read and belong to the study. */
  public List<String> datasets() {
    return missingByDataset.keySet().stream().sorted().toList();
  }

  /** Returns the missing jobs, the longest first so that the cores finish together. */
  public List<Job> jobs() {
    return datasets().stream()
        .flatMap(dataset -> missingByDataset.getOrDefault(dataset, List.of()).stream())
        .sorted(Comparator.comparingDouble(Job::seconds).reversed())
        .toList();
  }

  /** Returns how many of the study's results the folder has already. */
  public long done() {
    return (long) datasets().size() * study.classifiers().size() * study.resamples()
        - jobs().size();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
