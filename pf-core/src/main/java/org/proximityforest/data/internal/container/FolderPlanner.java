package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.container.FolderPlan.Recording;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.reading.Remark;

/** Plans a folder or an archive from the paths of its files. */
final class FolderPlanner {
  final FolderPlan plan;

  private final Membership.Labelling labelling;
  private final Container container;
  private final Planning planning;
  private final DataFileRules files;
  private final Subfolders subfolders;
  private @Nullable Boolean hasLabelsInFiles;

  FolderPlanner(Container container, Planning planning) throws IOException {
    this.container = container;
    this.planning = planning;
    files = new DataFileRules(container, planning);
    subfolders = new Subfolders(files.paths, planning.options.expectedClasses);
    planning.draft.settlePaths(files.paths);

    Matches matches = files.matches;
    labelling = labelling(matches);
    List<Recording> recordings =
        matches == null
            ? files.paths.stream()
                .map(path -> new Recording(path, label(path), "", "", Map.of("", path)))
                .toList()
            : matched(matches);
    boolean hasUniqueIds =
        !recordings.get(0).id().isEmpty()
            && recordings.stream().map(Recording::id).distinct().count() == recordings.size();
    plan = new FolderPlan(recordings, labelling, hasUniqueIds);
  }

  private Membership.Labelling labelling(@Nullable Matches matches) {
    if (matches != null
        && matches.pattern.has(FilePattern.Field.LABEL)
        && !isOverridden(
            "{label}",
            planning.options.labelColumn != null || planning.options.labelsFile != null)) {
      return Membership.Labelling.PATTERN;
    }
    if (subfolders.names.isEmpty() || (matches != null && matches.namesFolders())) {
      return Membership.Labelling.CONTENT;
    }
    if (planning.forDataset && planning.options.labelsFile == null && subfolders.areSplits()) {
      throw planning.fault(
          "its subfolders are for training and testing, not classes; name one of them");
    }
    return subfolders.arePeople() ? Membership.Labelling.PERSON : Membership.Labelling.SUBFOLDER;
  }

  /** An option overrides a remembered field, and contradicts a given one. */
  private boolean isOverridden(String field, boolean byOption) {
    if (byOption && planning.options.files != null) {
      throw planning.fault(
          "both "
              + field
              + " in `files` and another option say where that comes from; write * for it, or drop the option");
    }
    return byOption;
  }

  private String label(String path) {
    return switch (labelling) {
      case CONTENT -> "";
      case SUBFOLDER, PERSON -> subfolders.of(path);
      case PATTERN -> Objects.requireNonNull(files.matches).get(path, FilePattern.Field.LABEL);
    };
  }

  private List<Recording> matched(Matches matches) {

    planning.describe("files", matches.pattern.toString());
    if (planning.forDataset) {
      matches
          .pathWithCutLabel()
          .ifPresent(
              path ->
                  planning.notice(
                      "{label} takes only "
                          + quote(label(path))
                          + " of "
                          + quote(path)
                          + "; if the class has more words, join them with another mark, or list the labels in a file for `labels`"));
    }
    boolean grouped =
        matches.pattern.has(FilePattern.Field.GROUP)
            && !isOverridden(
                "{group}",
                planning.options.groupColumn != null || planning.options.groupsFile != null);
    if (grouped) {
      planning.describe("group", "the files' paths");
    }
    Map<String, Recording> byPath = new LinkedHashMap<>();
    for (String path : files.paths) {
      byPath
          .computeIfAbsent(
              matches.recording(path),
              shared ->
                  new Recording(
                      shared,
                      label(path),
                      grouped ? matches.get(path, FilePattern.Field.GROUP) : "",
                      matches.get(path, FilePattern.Field.ID),
                      new TreeMap<>()))
          .bySensor()
          .put(matches.get(path, FilePattern.Field.SENSOR), path);
    }
    settleSensors(matches.pattern, byPath.values());
    return List.copyOf(byPath.values());
  }

  /** Every recording needs the model's sensors or, without a model, all that any recording has. */
  private void settleSensors(FilePattern pattern, Collection<Recording> all) {
    Set<String> found = new TreeSet<>();
    all.forEach(recording -> found.addAll(recording.bySensor().keySet()));
    planning.draft.settleFiles(pattern, found);
    Set<String> trained = planning.options.remembered.sensors();
    Set<String> wanted = new TreeSet<>(trained.isEmpty() || found.contains("") ? found : trained);
    if (wanted.removeAll(planning.options.ignoredColumns)) {
      planning.draft.honour(ReadOption.IGNORE_COLUMNS);
    }
    if (wanted.isEmpty()) {
      throw planning.fault("`ignoreColumns` leaves no sensor");
    }
    for (Recording recording : all) {
      Set<String> lacking = Sets.difference(wanted, recording.bySensor().keySet());
      if (!lacking.isEmpty()) {
        throw planning.fault(
            recording.path()
                + " has no file for the sensor "
                + quote(lacking)
                + "; add it, remove the recording's other files, or leave the sensor out with `ignoreColumns="
                + String.join(",", lacking)
                + "`");
      }
      recording.bySensor().keySet().retainAll(wanted);
    }
    Set<String> unused = Sets.difference(found, wanted);
    if (!unused.isEmpty()) {
      planning.leaveOut("the files of " + quote(unused));
    }
    List<String> unknown =
        unused.stream()
            .filter(
                sensor ->
                    planning.isNew(Remark.FILES + " of " + sensor)
                        && !planning.options.ignoredColumns.contains(sensor))
            .toList();
    if (!unknown.isEmpty()) {
      planning.notice("left out, as the training data had no such sensor: " + quote(unknown));
    }
  }

  /**
   * Says what the names suggest, once it is known whether the files have labels inside. Returns
   * what is to be said only if every file can be read, since a refusal would bring fuller advice;
   * or "".
   */
  String advise(boolean labelsInFiles) {
    hasLabelsInFiles = labelsInFiles;
    if (files.matches != null || planning.options.expectedShape != null) {
      return "";
    }
    Proposals proposals = proposals();
    if (lacksLabels() && labelling == Membership.Labelling.CONTENT) {
      Optional<String> classes = proposals.classesInNames();
      classes.ifPresent(advice -> planning.draft.settleLabelAdvice("; " + advice));
      if (classes.isPresent() && planning.forDataset) {
        return "";
      }
    }
    Optional<String> sensors = proposals.sensors();
    sensors.ifPresent(planning::notice);
    return sensors.isEmpty() && lacksLabels()
        ? proposals
            .classesBesideSubfolders()
            .or(proposals::peopleInNames)
            .or(proposals::classesInInnerFolders)
            .orElse("")
        : "";
  }

  private boolean lacksLabels() {
    ReadSettings options = planning.options;
    return options.labelsFile == null
        && options.labelColumn == null
        && !Objects.equals(hasLabelsInFiles, true);
  }

  private Proposals proposals() {
    ReadSettings options = planning.options;
    return new Proposals(
        files.paths,
        subfolders,
        lacksLabels(),
        options.groupColumn == null && options.groupsFile == null);
  }

  /** Returns what to add to the refusal of one file. */
  String adviceOn(String path) {
    if (files.matches != null) {
      return "";
    }
    String largest = Collections.max(files.paths, Comparator.comparingLong(this::sizeOrZero));
    Proposals proposals = proposals();
    return proposals
        .sensors()
        .or(() -> proposals.without(path, largest, 4 * sizeOrZero(path) < sizeOrZero(largest)))
        .map(advice -> ". Or else, " + advice)
        .orElse("");
  }

  private long sizeOrZero(String path) {
    try {
      return container.size(path);
    } catch (IOException gone) {
      return 0;
    }
  }
}
