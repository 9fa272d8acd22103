package org.proximityforest.data.internal.container;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Membership;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.plan.FilePattern;

/** The plan of a folder or an archive: its recordings, and what their paths say of them. */
final class Study {
  /**
   * The files of one recording.
   *
   * @param path that of its file, with a star for the sensor if there are several
   * @param bySensor the paths of its files, under "" if there are no sensors
   */
  record Recording(
      String path, String label, String group, String id, Map<String, String> bySensor) {}

  final List<Recording> recordings;
  final Membership.Labelling labelling;
  final int fileCount;
  final boolean hasUniqueIds;

  private final Container container;
  private final Source source;
  private final DataFiles files;
  private final Subfolders subfolders;
  private final Proposals proposals;

  Study(Container container, Source source) throws IOException {
    this.container = container;
    this.source = source;
    files = new DataFiles(container, source);
    subfolders = new Subfolders(files.paths, source);
    proposals = new Proposals(files.paths, subfolders);
    Matches matches = files.matches;
    labelling = labelling(matches);
    recordings =
        matches == null
            ? files.paths.stream()
                .map(path -> new Recording(path, label(path), "", "", Map.of("", path)))
                .toList()
            : matched(matches);
    fileCount = recordings.stream().mapToInt(recording -> recording.bySensor.size()).sum();
    hasUniqueIds =
        !recordings.get(0).id.isEmpty()
            && recordings.stream().map(Recording::id).distinct().count() == recordings.size();
  }

  private Membership.Labelling labelling(@Nullable Matches matches) {
    if (matches != null
        && matches.pattern.has(FilePattern.Field.LABEL)
        && !isOverridden(
            "{label}", source.options.labelColumn != null || source.options.labelsFile != null)) {
      return Membership.Labelling.PATTERN;
    }
    if (subfolders.names.isEmpty() || (matches != null && matches.namesFolders())) {
      return Membership.Labelling.CONTENT;
    }
    if (source.forDataset && source.options.labelsFile == null && subfolders.areSplits()) {
      throw source.fault(
          "its subfolders are for training and testing, not classes; name one of them");
    }
    return subfolders.arePeople() ? Membership.Labelling.PERSON : Membership.Labelling.SUBFOLDER;
  }

  /** An option overrides a remembered field, and contradicts a given one. */
  private boolean isOverridden(String field, boolean byOption) {
    if (byOption && source.options.files != null) {
      throw source.fault(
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
    source.draft.files = matches.pattern;
    source.draft.needsTimes |= matches.pattern.has(FilePattern.Field.SENSOR);
    source.describe("files", matches.pattern.toString());
    boolean grouped =
        matches.pattern.has(FilePattern.Field.GROUP)
            && !isOverridden(
                "{group}", source.options.groupColumn != null || source.options.groupsFile != null);
    if (grouped) {
      source.describe("group", "the files' paths");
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
          .bySensor
          .put(matches.get(path, FilePattern.Field.SENSOR), path);
    }
    settleSensors(byPath.values());
    return List.copyOf(byPath.values());
  }

  /** Every recording needs the model's sensors or, without a model, all that any recording has. */
  private void settleSensors(Collection<Recording> all) {
    Set<String> found = new TreeSet<>();
    all.forEach(recording -> found.addAll(recording.bySensor.keySet()));
    source.draft.sensors.addAll(found);
    Set<String> trained = source.options.remembered.sensors();
    Set<String> wanted = new TreeSet<>(trained.isEmpty() || found.contains("") ? found : trained);
    if (wanted.removeAll(source.options.ignoredColumns)) {
      source.draft.honour(ReadOption.IGNORE_COLUMNS);
    }
    if (wanted.isEmpty()) {
      throw source.fault("`ignoreColumns` leaves no sensor");
    }
    for (Recording recording : all) {
      Set<String> lacking = Sets.difference(wanted, recording.bySensor.keySet());
      if (!lacking.isEmpty()) {
        throw source.fault(
            recording.path
                + " has no file for the sensor "
                + Source.quote(lacking)
                + "; add it, remove the recording's other files, or leave the sensor out with `ignoreColumns="
                + String.join(",", lacking)
                + "`");
      }
      recording.bySensor.keySet().retainAll(wanted);
    }
    Set<String> unused = Sets.difference(found, wanted);
    if (!unused.isEmpty()) {
      source.leaveOut("the files of " + Source.quote(unused));
    }
    List<String> unknown =
        unused.stream()
            .filter(
                sensor ->
                    source.isNews(Remark.FILES + " of " + sensor)
                        && !source.options.ignoredColumns.contains(sensor))
            .toList();
    if (!unknown.isEmpty()) {
      source.notice("left out, as the training data had no such sensor: " + Source.quote(unknown));
    }
  }

  /** Says what the names suggest, once it is known whether the files have labels inside. */
  void advise(boolean labelsInFiles) {
    if (files.matches != null || source.options.expectedShape != null) {
      return;
    }
    proposals.sensors().ifPresent(source::notice);
    if (!labelsInFiles && source.options.labelsFile == null) {
      if (labelling == Membership.Labelling.CONTENT) {
        proposals.classesInNames().ifPresent(advice -> source.adviseOnLabels("; " + advice));
      } else {
        proposals.classesBesideSubfolders().ifPresent(source::notice);
      }
    }
  }

  /** Returns what to add to the refusal of one file. */
  String adviceOn(String path) {
    if (files.matches != null) {
      return "";
    }
    String largest = Collections.max(files.paths, Comparator.comparingLong(this::sizeOrZero));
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
