package org.proximityforest.internal.modelfile;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.proximityforest.model.ModelFileException;
import org.proximityforest.model.ModelFileException.Reason;

/** The envelope of every model file: a checksummed header, the payload, and its checksum. */
public final class ModelFile {
  /** Writes a model's payload, the same each time it is called. */
  @FunctionalInterface
  public interface Writer {
    void write(ModelOutput out) throws IOException;
  }

  /** Builds a model from something. */
  @FunctionalInterface
  public interface Reader<S, T> {
    T read(S source) throws IOException;
  }

  /** Builds a model from its payload, given the format version of its file. */
  @FunctionalInterface
  public interface PayloadReader<T> {
    T read(ModelInput in, int version) throws IOException;
  }

  /** What a sound header says. */
  public record Header(int version, PayloadKind kind, long length) {}

  public static final int HEADER_BYTES = 28;

  /** As in PNG, the high bit and the line ends show up a transfer in text mode. */
  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'F', 'M', '\r', '\n', 0x1a, '\n'};

  private static final int CHUNK_BYTES = 1 << 16;

  private ModelFile() {}

  /**
   * Writes a model. The version should be the oldest that can hold it, so that older releases read
   * it.
   */
  public static void write(OutputStream out, PayloadKind kind, int version, Writer payload)
      throws IOException {
    ModelOutput dryRun = new ModelOutput(OutputStream.nullOutputStream());
    payload.write(dryRun);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.put(MAGIC).putInt(version).putInt(kind.code).putLong(dryRun.size());
    out.write(header.putInt(headerChecksum(header.array())).array());

    CRC32C checksum = new CRC32C();
    OutputStream checked =
        new BufferedOutputStream(new CheckedOutputStream(out, checksum), CHUNK_BYTES);
    payload.write(new ModelOutput(checked));
    checked.flush();
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
    out.flush();
  }

  /** Returns whether the bytes begin as a model file does, as far as they go. */
  public static boolean startsLikeModel(byte[] start) {
    int known = Math.min(start.length, MAGIC.length);
    return known > 0 && Arrays.equals(start, 0, known, MAGIC, 0, known);
  }

  public static Header readHeader(byte[] header) throws ModelFileException {
    if (!startsLikeModel(header)) {
      String problem = header.length == 0 ? "is empty" : "is not a model file";
      throw new ModelFileException(Reason.FOREIGN, problem + "; models are written by pf train");
    }
    if (header.length < HEADER_BYTES) {
      throw truncated("inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(header);
    checkSum("header", fields.getInt(HEADER_BYTES - Integer.BYTES), headerChecksum(header));
    int version = fields.getInt(MAGIC.length);
    PayloadKind kind = kindOf(fields.getInt(MAGIC.length + Integer.BYTES), version);
    return new Header(version, kind, fields.getLong(MAGIC.length + 2 * Integer.BYTES));
  }

  private static PayloadKind kindOf(int code, int version) throws ModelFileException {
    PayloadKind found = null;
    int newest = 0;
    for (PayloadKind kind : PayloadKind.values()) {
      found = kind.code == code ? kind : found;
      newest = Math.max(newest, kind.newestVersion);
    }
    newest = found == null ? newest : found.newestVersion;
    if (version > newest || (found == null && code > 0)) {
      String what =
          version > newest
              ? "has format version " + version + ", but this release reads up to " + newest
              : "holds a kind of classifier unknown to this release";
      throw new ModelFileException(Reason.TOO_NEW, what + "; upgrade to load it");
    }
    if (found == null || version < found.oldestVersion) {
      throw corrupt("version " + version + " of kind " + code + " never existed");
    }
    return found;
  }

  /** Reads one model, and no byte after it. Nothing is parsed until the checksum has matched. */
  public static <T> T read(InputStream in, PayloadKind kind, PayloadReader<T> payload)
      throws IOException {
    Header header = readHeader(in.readNBytes(HEADER_BYTES));
    if (header.kind() != kind) {
      throw new ModelFileException(
          Reason.FOREIGN,
          header.kind() == PayloadKind.REGRESSION_FOREST
              ? "holds a regression forest, but this needs a classifier"
              : kind == PayloadKind.REGRESSION_FOREST
                  ? "holds a classifier, but this needs a regression forest"
                  : "holds another kind of classifier; Classifiers.load takes every kind");
    }
    ModelInput input = new ModelInput(readChecked(in, header.length()), header.length());
    try {
      T model = payload.read(input, header.version());
      input.requireEnd();
      return model;
    } catch (IllegalArgumentException e) {
      throw corrupt(String.valueOf(e.getMessage()));
    }
  }

  /** Reads a file that holds one model, and puts its name in any complaint. */
  public static <T> T read(Path file, Reader<InputStream, T> reader) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a model file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      T model = reader.read(in);
      if (in.read() >= 0) {
        throw corrupt("bytes follow its end");
      }
      return model;
    } catch (ModelFileException e) {
      throw new ModelFileException(e.reason(), file + ": " + e.getMessage());
    }
  }

  /** Returns a bare payload, with no envelope, for a part of a model that is never stored. */
  public static byte[] toBytes(Writer part) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    part.write(new ModelOutput(bytes));
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} returned. */
  public static <T> T fromBytes(byte[] bytes, Reader<ModelInput, T> part) throws IOException {
    return part.read(new ModelInput(new ArrayDeque<>(List.of(bytes)), bytes.length));
  }

  /** Takes the payload in chunks, so that a false length cannot cause a large allocation. */
  private static Queue<byte[]> readChecked(InputStream in, long length) throws IOException {
    Queue<byte[]> chunks = new ArrayDeque<>();
    CRC32C checksum = new CRC32C();
    for (long read = 0; read < length; ) {
      byte[] chunk = in.readNBytes((int) Math.min(CHUNK_BYTES, length - read));
      if (chunk.length == 0) {
        throw truncated("after " + read + " of its " + length + " bytes of content");
      }
      checksum.update(chunk);
      chunks.add(chunk);
      read += chunk.length;
    }
    byte[] stored = in.readNBytes(Integer.BYTES);
    if (stored.length < Integer.BYTES) {
      throw truncated("inside its checksum");
    }
    checkSum("content", ByteBuffer.wrap(stored).getInt(), (int) checksum.getValue());
    return chunks;
  }

  private static int headerChecksum(byte[] header) {
    CRC32C checksum = new CRC32C();
    checksum.update(header, 0, HEADER_BYTES - Integer.BYTES);
    return (int) checksum.getValue();
  }

  private static void checkSum(String part, int expected, int found) throws ModelFileException {
    if (found != expected) {
      throw corrupt("the checksum of its %s is %08x, not %08x".formatted(part, found, expected));
    }
  }

  private static ModelFileException truncated(String where) {
    return new ModelFileException(Reason.TRUNCATED, "is cut short " + where + "; copy it again");
  }

  static ModelFileException corrupt(String detail) {
    return new ModelFileException(
        Reason.CORRUPT, "is damaged (" + detail + "); restore it or train again");
  }
}
