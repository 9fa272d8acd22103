package org.proximityforest.data.internal.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file, a stream or a folder, with any gzip undone and a look at its first bytes. */
public final class Input implements Closeable {
  public static final String GZIP = "\037\213";

  private static final int HEAD_BYTES = 264;

  private static final int SIGNATURE_BYTES = 6;

  private final @Nullable Path path;
  private final @Nullable Closeable file;
  private final Peekable bytes;

  private Input(
      InputStream in, @Nullable Closeable file, @Nullable Path path, boolean live, Source source)
      throws IOException {
    this.file = file;
    Peekable stored = new Peekable(in, live);
    this.path = stored.head.startsWith(GZIP) ? null : path;
    if (stored.head.startsWith(GZIP)) {
      source.describe("compression", "gzip");
      stored = new Peekable(new GZIPInputStream(stored, 1 << 16), live);
    }
    bytes = stored;
  }

  /** Starts on a stream, which {@link #close} leaves open. */
  public static Input of(InputStream in, boolean live, Source source) throws IOException {
    return new Input(in, null, null, live, source);
  }

  public static Input of(Path path, boolean live, Source source) throws IOException {
    if (Files.isDirectory(path)) {
      return new Input(InputStream.nullInputStream(), null, path, live, source);
    }
    InputStream in = Files.newInputStream(path);
    try {
      return new Input(in, in, path, live, source);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the folder, if it is one. A folder has no bytes. */
  public Optional<Path> folder() {
    return Optional.ofNullable(path).filter(Files::isDirectory);
  }

  /** Returns the file, if it is an ordinary one that holds these very bytes. */
  public Optional<Path> file() {
    return Optional.ofNullable(path).filter(Files::isRegularFile);
  }

  /** Returns the first bytes, as one character for each. */
  public String head() {
    return bytes.head;
  }

  /** Returns all the bytes, the head included. */
  public InputStream bytes() {
    return bytes;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** A stream whose first bytes can be seen before they are read. */
  private static final class Peekable extends PushbackInputStream {
    final String head;

    /** Of a live stream it waits for no more than a signature takes. */
    Peekable(InputStream in, boolean live) throws IOException {
      super(in, HEAD_BYTES);
      byte[] first = new byte[HEAD_BYTES];
      int count = in.readNBytes(first, 0, live ? SIGNATURE_BYTES : HEAD_BYTES);
      unread(first, 0, count);
      head = new String(first, 0, count, ISO_8859_1);
    }

    // The inherited method would wait for more after handing out the head.
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int waiting = buf == null ? 0 : buf.length - pos;
      return super.read(into, offset, waiting > 0 ? Math.min(waiting, length) : length);
    }

    // Told that nothing is available, as a slow pipe may say, gzip drops the members to come.
    @Override
    public int available() {
      return 1;
    }
  }
}
