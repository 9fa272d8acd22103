package org.proximityforest.data.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;

/** Reads the data files of a folder or an archive one after another. */
public final class ContainerParser implements SeriesParser {
  private final Container container;
  private final Format formats;
  private final Source source;
  private final DataFiles files;
  private final boolean labelsInFiles;
  private int opened;
  private Member member;

  /** An open file. */
  private record Member(String path, Source source, InputStream stream, SeriesParser parser) {
    void close() throws IOException {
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
    files = new DataFiles(container, source);
    member = openNext();
    labelsInFiles = member.parser.hasLabels();
    Map<String, String> first = member.source.description();
    first.forEach(source::describe);
    source.describe(
        "format",
        kind
            + " of "
            + files.paths.size()
            + (files.paths.size() == 1 ? " file" : " files")
            + ": "
            + first.get("format"));
    if (!labelsInFiles && files.haveLabels()) {
      source.describe("label", "the subfolders' names");
      source.describe(Source.GUESS, "the labels were told from the subfolders");
    }
  }

  private Member openNext() throws IOException {
    String path = files.paths.get(opened++);
    Source inside = source.member(path, files.haveLabels());
    InputStream stream = container.open(path);
    try {
      return new Member(
          path,
          inside,
          stream,
          Objects.requireNonNull(formats.open(Input.of(stream, inside), inside)));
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
    return labelsInFiles || files.haveLabels();
  }

  @Override
  public boolean hasExactLabels() {
    return member.parser.hasExactLabels();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries next = nextOfMember();
    while (next == null && opened < files.paths.size()) {
      member.close();
      member = openNext();
      next = nextOfMember();
    }
    if (next != null) {
      next.file = member.path;
      next.member = member.source;
      next.label = labelsInFiles ? next.label : files.subfolder(member.path);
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
