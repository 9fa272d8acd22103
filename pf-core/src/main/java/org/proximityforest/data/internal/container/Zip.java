package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;

/** A zip archive. Nothing is unpacked to disk, and all that is read counts against one limit. */
public final class Zip implements Container {
  public static final String SIGNATURE = "PK\3\4";

  /** What a name that is not UTF-8 is in, by the format's specification. */
  private static final String LEGACY_NAMES = "IBM437";

  private final Source source;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  private final Path path;

  /** Whether the path is a copy of a stream, still packed. An archive's index is at its end. */
  private final boolean isCopy;

  private final ZipFile file;
  private final long allowed;
  private long expanded;

  /** The encoding is asked for only if the names are not UTF-8. */
  public Zip(Input input, Supplier<@Nullable Charset> encoding, Source source) throws IOException {
    this.source = source;
    Optional<Path> own =
        input.file().filter(known -> known.getFileSystem().equals(FileSystems.getDefault()));
    isCopy = own.isEmpty();
    path = isCopy ? Files.createTempFile("pf-", ".zip") : own.get();
    ZipFile opened = null;
    try {
      if (isCopy) {
        copy(input.bytes());
      }
      allowed = Limits.EXPANDED_BYTES + Limits.EXPANSION * Files.size(path);
      opened = openFile(path, encoding);
      Collections.list(opened.entries()).forEach(this::add);
    } catch (IOException | RuntimeException e) {
      release(opened);
      if (e instanceof ZipException
          || e instanceof EOFException
          || e instanceof IllegalArgumentException) {
        throw damaged();
      }
      throw e;
    }
    file = opened;
  }

  private void copy(InputStream in) throws IOException {
    try (OutputStream out = Files.newOutputStream(path)) {
      if (ByteStreams.limit(in, Limits.HELD_BYTES).transferTo(out) == Limits.HELD_BYTES) {
        throw source.fault("an archive this large must be given as a file of its own");
      }
    }
  }

  private ZipFile openFile(Path path, Supplier<@Nullable Charset> encoding) throws IOException {
    try {
      return new ZipFile(path.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException notUtf8) {
      if (String.valueOf(notUtf8.getMessage()).contains("compression method")) {
        throw source.fault(
            "the zip archive is packed with bzip2, LZMA or another method than the usual deflate; unpack it");
      }
      Charset given = encoding.get();
      ZipFile legacy =
          new ZipFile(path.toFile(), given != null ? given : Charset.forName(LEGACY_NAMES));

      if (given == null) {
        source.noticeIfNew(
            Remark.ENCODING,
            0,
            "the names in it are not UTF-8 and are read as code page 437; `encoding` names another");
      }
      return legacy;
    }
  }

  private void add(ZipEntry entry) {
    // In a name that has slashes, a backslash may be half of a Japanese character.
    String name = entry.getName();
    boolean slashed = name.contains("/") && !CharMatcher.ascii().matchesAllOf(name);
    String path = (slashed ? name : name.replace('\\', '/')).replaceFirst("^(\\.?/)++", "");
    if (!path.isEmpty() && !path.endsWith("/") && entries.put(path, entry) != null) {
      throw source.fault("it holds " + quote(path) + " twice");
    }
    Limits.checkFiles(source, entries.size());
  }

  private ReadFault damaged() {
    return source.fault(
        "the zip archive is cut off, damaged or encrypted; copy it again, or unpack it");
  }

  @Override
  public List<String> paths() {
    return List.copyOf(entries.keySet());
  }

  public boolean has(String path) {
    return entries.containsKey(path);
  }

  @Override
  public long size(String path) {
    return Objects.requireNonNull(entries.get(path)).getSize();
  }

  @Override
  public InputStream open(String path) throws IOException {
    ZipEntry entry = Objects.requireNonNull(entries.get(path));
    try {
      return new Counted(file.getInputStream(entry), entry.getCrc());
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
  }

  @Override
  public boolean isFile(String path, Path other) throws IOException {
    return ("/" + path).endsWith("/" + other.getFileName())
        && Files.isRegularFile(other)
        && Objects.requireNonNull(entries.get(path)).getCrc()
            == MoreFiles.asByteSource(other).hash(Hashing.crc32()).padToLong();
  }

  @Override
  public void close() throws IOException {
    release(file);
  }

  private void release(@Nullable ZipFile opened) throws IOException {
    if (opened != null) {
      opened.close();
    }
    if (isCopy) {
      Files.deleteIfExists(path);
    }
  }

  /** Counts what an entry expands to, and checks its checksum, which {@code ZipFile} does not. */
  private final class Counted extends InputStream {
    private final InputStream in;
    private final long expectedChecksum;
    private final CRC32 checksum = new CRC32();

    Counted(InputStream in, long expectedChecksum) {
      this.in = in;
      this.expectedChecksum = expectedChecksum;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      try {
        count = in.read(bytes, offset, length);
      } catch (ZipException | EOFException e) {
        throw damaged();
      }
      if (count < 0 && checksum.getValue() != expectedChecksum) {
        throw damaged();
      }
      checksum.update(bytes, offset, Math.max(0, count));
      expanded += Math.max(0, count);
      if (expanded > allowed) {
        throw source.fault(
            "it expands to more than "
                + (allowed >> 20)
                + " MB, the most for an archive of its size; if you trust it, unpack it");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
