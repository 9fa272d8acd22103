package org.proximityforest.data.internal.container;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.Membership;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.recordings.SensorJoin;

/** Reads the recordings of a folder or an archive one after another. */
public final class ContainerParser implements SeriesParser {
  private static final int MOST_LEFT_OUT = 5;

  private final Container container;
  private final Format formats;
  private final Source source;
  private final Study study;
  private final boolean labelsInFiles;
  private final Set<String> leftOut = new HashSet<>();
  private int opened;
  private Member member;

  /** An open file, or the joined files of a recording. */
  private record Member(Source source, Closeable stream, SeriesParser parser) implements Closeable {
    @Override
    public void close() throws IOException {
      try (stream) {
        parser.close();
      }
    }
  }

  /** Takes over the container. The formats must take any input. */
  public ContainerParser(Container container, String kind, Format formats, Source source)
      throws IOException {
    this.container = container;
    this.formats = formats;
    this.source = source;
    study = new Study(container, source);
    member = openNext();
    labelsInFiles = member.parser.hasLabels() && study.labelling != Membership.Labelling.PATTERN;
    describe(kind);
    study.advise(labelsInFiles);
  }

  private void describe(String kind) {
    Map<String, String> first = member.source.description();
    first.remove("ignored");
    first.forEach(source::describe);
    source.describe(
        "format",
        kind
            + " of "
            + study.fileCount
            + (study.fileCount == 1 ? " file" : " files")
            + ": "
            + first.get("format"));
    if (study.labelling == Membership.Labelling.PATTERN) {
      if (member.parser.hasLabels()) {
        source.leaveOut("the labels in " + first.getOrDefault("label", "the files"));
      }
      source.describe("label", "the files' paths");
    } else if (!labelsInFiles && hasLabels()) {
      source.describe("label", "the subfolders' names");
      source.describe(Source.GUESS, "nothing else holds labels");
    }
  }

  private Member openNext() throws IOException {
    Study.Recording recording = study.recordings.get(opened++);
    String only = recording.bySensor().get("");
    if (only != null) {
      return open(only, "");
    }
    Source joined = source.member(recording.path(), new Membership(study.labelling, "", () -> ""));
    SensorJoin join = new SensorJoin(joined);
    for (Map.Entry<String, String> sensor : recording.bySensor().entrySet()) {
      Member file = open(sensor.getValue(), sensor.getKey());
      try (file) {
        join.add(sensor.getKey(), file.parser);
      } catch (ZipException | EOFException e) {
        throw file.source.damagedGzip();
      }
      file.source
          .description()
          .forEach(
              (aspect, finding) ->
                  joined.describe(
                      aspect,
                      finding.equals("none")
                          ? joined.description().getOrDefault(aspect, finding)
                          : finding));
    }
    joined.forget("values");
    joined.describe("sensors", Source.quote(recording.bySensor().keySet()));
    return new Member(joined, () -> {}, join);
  }

  private Member open(String path, String sensor) throws IOException {
    Source inside =
        source.member(path, new Membership(study.labelling, sensor, () -> study.adviceOn(path)));
    InputStream stream = container.open(path);
    try {
      Member file =
          new Member(
              inside,
              stream,
              Objects.requireNonNull(formats.open(Input.of(stream, inside), inside)));
      String ignored = inside.description().get("ignored");
      if (ignored != null && leftOut.size() < MOST_LEFT_OUT && leftOut.add(ignored)) {
        source.leaveOut(ignored);
      }
      return file;
    } catch (ZipException | EOFException e) {
      stream.close();
      throw inside.damagedGzip();
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  @Override
  public boolean hasLabels() {
    return labelsInFiles || study.labelling != Membership.Labelling.CONTENT;
  }

  @Override
  public boolean hasExactLabels() {
    return labelsInFiles && member.parser.hasExactLabels();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries next = nextOfMember();
    while (next == null && opened < study.recordings.size()) {
      member.close();
      member = openNext();
      next = nextOfMember();
    }
    if (next == null && source.draft.unjoinedSteps > 0) {
      source.routine(
          Remark.UNJOINED,
          0,
          "the time steps at which not all sensors were running are left out: "
              + source.draft.unjoinedSteps);
      source.draft.unjoinedSteps = 0;
    } else if (next != null) {
      Study.Recording recording = study.recordings.get(opened - 1);
      next.file = recording.path();
      next.fileId = recording.id();
      next.goesByFileId = study.hasUniqueIds;
      next.member = member.source;
      next.label = labelsInFiles ? next.label : recording.label();
      next.group = recording.group().isEmpty() ? next.group : recording.group();
    }
    return next;
  }

  private @Nullable RawSeries nextOfMember() throws IOException {
    try {
      return member.parser.next();
    } catch (ZipException | EOFException e) {
      throw member.source.damagedGzip();
    }
  }

  @Override
  public void close() throws IOException {
    try (container) {
      member.close();
    }
  }
}
