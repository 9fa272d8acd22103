package org.proximityforest.data.internal.container;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.recordings.SensorJoin;

/** Reads the recordings of a folder or an archive one after another. */
final class ContainerParser implements SeriesParser {
  private final Container container;
  private final FolderPlan plan;
  private final Opener opener;
  private final Source source;
  private final boolean labelsInFiles;
  private final String lastNotice;
  private boolean finished;
  private int opened = 1;
  private Member member;
  private long unjoinedSteps;

  @FunctionalInterface
  interface Opener {
    Member open(FolderPlan.Recording recording) throws IOException;
  }

  /** An open file, or the joined files of a recording. */
  record Member(Source source, Closeable stream, SeriesParser parser) implements Closeable {
    @Override
    public void close() throws IOException {
      try (stream) {
        parser.close();
      }
    }
  }

  /** Takes the first recording, opened, and what to say once all have been read, or "". */
  ContainerParser(
      Container container,
      FolderPlan plan,
      Member first,
      Opener opener,
      String lastNotice,
      Source source) {
    this.container = container;
    this.plan = plan;
    this.opener = opener;
    this.lastNotice = lastNotice;
    this.source = source;
    member = first;
    labelsInFiles = plan.takesLabelsOf(first.parser);
  }

  @Override
  public boolean hasLabels() {
    return labelsInFiles || plan.labelling() != Membership.Labelling.CONTENT;
  }

  @Override
  public boolean hasExactLabels() {
    return labelsInFiles && member.parser.hasExactLabels();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries next = nextOfMember();
    while (next == null && opened < plan.recordings().size()) {
      unjoinedSteps += member.parser instanceof SensorJoin join ? join.leftOut() : 0;
      member.close();
      member = opener.open(plan.recordings().get(opened++));
      next = nextOfMember();
    }
    if (next == null) {
      finish();
    } else {
      FolderPlan.Recording recording = plan.recordings().get(opened - 1);
      next.file = recording.path();
      next.fileId = recording.id();
      next.goesByFileId = plan.hasUniqueIds();
      next.member = member.source;
      next.label = labelsInFiles ? next.label : recording.label();
      next.group = recording.group().isEmpty() ? next.group : recording.group();
    }
    return next;
  }

  private void finish() {
    if (finished) {
      return;
    }
    finished = true;
    unjoinedSteps += member.parser instanceof SensorJoin join ? join.leftOut() : 0;
    if (unjoinedSteps > 0) {
      source.noticeIfNew(
          Remark.UNJOINED,
          0,
          "the time steps at which not all sensors were running are left out: " + unjoinedSteps);
    }
    if (!lastNotice.isEmpty()) {
      source.notice(lastNotice);
    }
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
