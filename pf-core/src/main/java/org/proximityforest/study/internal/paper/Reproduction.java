package org.proximityforest.study.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.settings.Decimals;
import org.proximityforest.study.internal.Archive;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Contender;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Study;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.SummaryReader;

/**
 * A folder in which the paper's experiments are run. It holds a results folder for each level of
 * noise.
 */
public final class Reproduction {
  private final Path root;

  /** Refuses a comparison's folder, whose report this one would replace. */
  public Reproduction(Path root) {
    if (ResultsFolder.exists(root)) {
      throw new DataException(root + " holds the results of pf compare; use another folder");
    }
    this.root = root;
  }

  /** Returns whether experiments have been started in a folder. Each has a part without noise. */
  public static boolean exists(Path root) {
    return ResultsFolder.exists(folder(root, 0));
  }

  /** Returns those of the paper's datasets that an archive has. */
  public static List<String> datasetsIn(Path archive) throws IOException {
    Set<String> present = Archive.datasets(archive).keySet();
    List<String> found = PaperTable.datasets().stream().filter(present::contains).toList();
    if (found.isEmpty()) {
      throw new DataException(
          archive
              + " has none of the paper's datasets, which are from the UCR archive; to use others, name them with `datasets`");
    }
    return found;
  }

  /**
   * Returns the studies that the experiments need, by their folders. Each has a classifier only
   * once.
   */
  public Map<Path, Study> studies(Path archive, List<String> datasets, List<Experiment> experiments)
      throws IOException {
    Map<Double, Map<String, String>> classifiersByNoise = new TreeMap<>();
    for (Claim claim :
        experiments.stream().flatMap(experiment -> experiment.claims().stream()).toList()) {
      Map<String, String> classifiers =
          classifiersByNoise.computeIfAbsent(claim.noise(), noise -> new LinkedHashMap<>());
      for (Entry entry : claim.entries()) {
        Optional<Contender> stored = stored(claim.noise(), entry);
        classifiers.put(
            stored.map(Contender::name).orElse(entry.specification()),
            Classifiers.trainer(stored.map(Contender::specification).orElse(entry.specification()))
                .specification());
      }
    }
    Map<Path, Study> studies = new LinkedHashMap<>();
    classifiersByNoise.forEach(
        (noise, classifiers) ->
            studies.put(
                folder(noise),
                new Study(archive, datasets, /* paperOnly= */ true, classifiers, 1, noise)));
    return studies;
  }

  /**
   * Returns the outcomes of each experiment that has results in the folder, whichever command made
   * them. They rest on the datasets on which all of that experiment has been run.
   */
  public Map<Experiment, List<Outcome>> outcomes() throws IOException {
    Map<Experiment, List<Outcome>> outcomes = new EnumMap<>(Experiment.class);
    for (Experiment experiment : Experiment.values()) {
      List<Outcome> found = outcomes(experiment.claims());
      if (!found.isEmpty()) {
        outcomes.put(experiment, found);
      }
    }
    return outcomes;
  }

  private List<Outcome> outcomes(List<Claim> claims) throws IOException {
    List<Outcome> separate = new ArrayList<>();
    for (Claim claim : claims) {
      results(claim).ifPresent(summary -> separate.add(new Outcome(claim, summary)));
    }
    if (separate.size() < claims.size()) {
      return List.of();
    }
    List<String> common = new ArrayList<>(separate.get(0).summary().datasets());
    separate.forEach(outcome -> common.retainAll(outcome.summary().datasets()));
    return separate.stream()
        .map(outcome -> on(common, outcome))
        .filter(outcome -> outcome.datasets() > 0)
        .toList();
  }

  private static Outcome on(List<String> datasets, Outcome whole) {
    Claim claim = whole.claim();
    List<Column> columns = new ArrayList<>();
    for (Entry entry : claim.entries()) {
      columns.add(whole.summary().columns().get(columns.size()).named(entry.name()));
    }
    if (claim.kind() == Claim.Kind.BEATS_RIVALS) {
      PaperTable.RIVALS.forEach(rival -> columns.add(PaperTable.column(rival).named(rival)));
    }
    return new Outcome(
        claim,
        new Summary(columns, datasets, whole.summary().resampleIds(), claim.noise(), List.of()));
  }

  private Optional<Summary> results(Claim claim) throws IOException {
    List<String> names = new ArrayList<>();
    for (Entry entry : claim.entries()) {
      stored(claim.noise(), entry).ifPresent(known -> names.add(known.name()));
    }
    if (names.size() < claim.entries().size()) {
      return Optional.empty();
    }
    ResultsFolder folder = ResultsFolder.open(folder(claim.noise()));
    try {
      return Optional.of(SummaryReader.read(folder, names, List.of(), 1));
    } catch (DataException noDatasetHasThemAll) {
      return Optional.empty();
    }
  }

  private Optional<Contender> stored(double noise, Entry entry) throws IOException {
    if (!ResultsFolder.exists(folder(noise))) {
      return Optional.empty();
    }
    ResultsFolder folder = ResultsFolder.open(folder(noise));
    if (folder.noise() != noise) {
      throw new DataException(
          folder.root() + " was made with a noise of " + folder.noise() + "; move it away");
    }
    return folder.classifierLike(Classifiers.trainer(entry.specification()).specification());
  }

  private Path folder(double noise) {
    return folder(root, noise);
  }

  private static Path folder(Path root, double noise) {
    return root.resolve("noise-" + Decimals.plain(noise));
  }
}
