package org.proximityforest.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.io.AtomicFiles;

/**
 * The stored results of a study. A name stands for one specification, and a folder for one noise.
 */
public final class ResultsFolder {
  /** The table of accuracies that a report puts in the folder. */
  public static final String ACCURACIES = "accuracy.csv";

  /** The page that a report puts in the folder. */
  public static final String PAGE = "report.html";

  /** The subfolder of a report's figures. */
  public static final String FIGURES = "figures";

  private static final Pattern RESULT_NAME = Pattern.compile("testResample(0|[1-9]\\d{0,8})\\.csv");

  private final Path root;
  private final Manifest manifest;

  private ResultsFolder(Path root, Manifest manifest) {
    this.root = root;
    this.manifest = manifest;
  }

  /** Returns whether a comparison has been started in a folder. */
  public static boolean exists(Path root) {
    return Files.exists(root.resolve(Manifest.FILE));
  }

  /** Opens a folder for reading. */
  public static ResultsFolder open(Path root) throws IOException {
    if (!exists(root)) {
      throw new DataException(
          "%s is not a results folder, as it has no %s; give the -o folder of pf compare"
              .formatted(root, Manifest.FILE));
    }
    return new ResultsFolder(root, Manifest.read(root.resolve(Manifest.FILE)));
  }

  /** Readies an existing folder for a study, unless it holds results that contradict the study. */
  static ResultsFolder prepare(Path root, Study study) throws IOException {
    ResultsFolder folder =
        exists(root) ? open(root) : new ResultsFolder(root, new Manifest(study.noise(), List.of()));
    Manifest manifest = folder.manifestFor(study);
    manifest.write(root.resolve(Manifest.FILE));
    return new ResultsFolder(root, manifest);
  }

  private Manifest manifestFor(Study study) throws IOException {
    if (study.noise() != noise() && !datasets(classifiers()).isEmpty()) {
      throw new DataException(
          "%s holds results with `noise` %s, not %s; use another folder"
              .formatted(root, noise(), study.noise()));
    }
    List<Contender> all = new ArrayList<>(classifiers());
    for (Map.Entry<String, String> wanted : study.classifiers().entrySet()) {
      Optional<Contender> known = classifier(wanted.getKey());
      if (known.isPresent()) {
        all.set(all.indexOf(known.get()), respecified(known.get(), wanted.getValue()));
      } else {
        all.add(
            new Contender(freeFolder(wanted.getKey(), all), wanted.getKey(), wanted.getValue()));
      }
    }
    return new Manifest(study.noise(), all);
  }

  private Contender respecified(Contender known, String specification) throws IOException {
    if (datasets(List.of(known)).isEmpty()) {
      return new Contender(known.folder(), known.name(), specification);
    }
    if (!means(known.specification(), specification)) {
      throw new DataException(
          "in %s, '%s' means %s, but now it would mean %s; use another folder, or another name as in NAME=%s"
              .formatted(root, known.name(), known.specification(), specification, known.name()));
    }
    return known;
  }

  /** A later release may spell the same settings in another way. */
  private static boolean means(String stored, String specification) {
    try {
      return Classifiers.trainer(stored).specification().equals(specification);
    } catch (IllegalArgumentException unknownToThisRelease) {
      return false;
    }
  }

  private String freeFolder(String name, List<Contender> others) throws IOException {
    List<String> taken = new ArrayList<>(List.of(Manifest.FILE, ACCURACIES, PAGE, FIGURES));
    others.forEach(other -> taken.add(other.folder()));
    FileNames.visibleEntries(root).forEach(entry -> taken.add(FileNames.of(entry)));
    return FileNames.safe(name, taken);
  }

  /** Saves what a job returned, whole or not at all. Threads may store at the same time. */
  public void store(Job job, String result) throws IOException {
    Path folder = predictions(job.classifier()).resolve(job.files().name());
    Files.createDirectories(folder);
    AtomicFiles.write(
        folder.resolve("testResample" + job.resample() + ".csv"),
        out -> out.write(result.getBytes(UTF_8)));
  }

  /** Returns where the folder is. */
  public Path root() {
    return root;
  }

  public double noise() {
    return manifest.noise();
  }

  List<Contender> classifiers() {
    return manifest.classifiers();
  }

  Optional<Contender> classifier(String name) {
    return classifiers().stream().filter(known -> known.name().equals(name)).findFirst();
  }

  /**
   * Returns the classifier with these settings, whatever its name; of several, that with the most
   * datasets.
   */
  public Optional<Contender> classifierLike(String specification) throws IOException {
    Map<Contender, Integer> sizes = new LinkedHashMap<>();
    for (Contender known : classifiers()) {
      if (SameSettings.key(known.specification()).equals(SameSettings.key(specification))) {
        sizes.put(known, datasets(List.of(known)).size());
      }
    }
    return sizes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Returns the datasets for which any of the classifiers has a file. */
  SortedSet<String> datasets(List<Contender> classifiers) throws IOException {
    SortedSet<String> names = new TreeSet<>();
    for (Contender classifier : classifiers) {
      for (Path folder : FileNames.visibleEntries(predictions(classifier))) {
        if (!filesByResample(folder).isEmpty()) {
          names.add(FileNames.of(folder));
        }
      }
    }
    return names;
  }

  /**
   * Returns the sound results by resample, and names the damaged ones to the listener.
   *
   * @throws DataException if one was made with other settings than the manifest's
   */
  SortedMap<Integer, Result> results(Contender classifier, String dataset, Consumer<String> notes)
      throws IOException {
    SortedMap<Integer, Result> results = new TreeMap<>();
    for (var entry : filesByResample(predictions(classifier).resolve(dataset)).entrySet()) {
      Path file = entry.getValue();
      Result result = ResultFile.parse(new String(Files.readAllBytes(file), UTF_8)).orElse(null);
      if (result == null) {
        notes.accept(file + " is damaged, and counts as missing");
      } else if (result.specification().equals(classifier.specification())
          && result.noise() == noise()) {
        results.put(entry.getKey(), result);
      } else {
        throw new DataException(file + " was made with other settings; move it away");
      }
    }
    return results;
  }

  private static SortedMap<Integer, Path> filesByResample(Path folder) throws IOException {
    SortedMap<Integer, Path> files = new TreeMap<>();
    for (Path file : FileNames.visibleEntries(folder)) {
      Matcher name = RESULT_NAME.matcher(FileNames.of(file));
      if (name.matches()) {
        files.put(Integer.valueOf(name.group(1)), file);
      }
    }
    return files;
  }

  private Path predictions(Contender classifier) {
    return root.resolve(classifier.folder()).resolve("Predictions");
  }
}
