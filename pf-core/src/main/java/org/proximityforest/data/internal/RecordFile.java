package org.proximityforest.data.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Lists of records in one temporary file. The system removes the file however the process ends. It
 * is not safe for many threads.
 */
public final class RecordFile implements Closeable {
  private static final int MOST_BLOCK_BYTES = 1 << 16;
  private static final int LEAST_BLOCK_BYTES = 1 << 10;

  /** What the blocks of all lists may hold before they are written, unless they are the least. */
  private static final int UNWRITTEN_BYTES = 1 << 22;

  private final int blockBytes;

  private final Path folder = temporaryFolder();
  private final FileChannel file;
  private final List<ByteArrayOutputStream> unwritten = new ArrayList<>();

  /** For each list, where its blocks start and end. */
  private final List<LongArrayList> blocks = new ArrayList<>();

  private long end;

  public RecordFile(int lists) {
    blockBytes =
        Ints.constrainToRange(UNWRITTEN_BYTES / lists, LEAST_BLOCK_BYTES, MOST_BLOCK_BYTES);
    for (int list = 0; list < lists; list++) {
      unwritten.add(new ByteArrayOutputStream());
      blocks.add(new LongArrayList());
    }
    try {
      file =
          FileChannel.open(
              Files.createTempFile(folder, "pf-", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(
          Files.isDirectory(folder) ? "it cannot be written in" : "there is no such folder", e);
    }
  }

  /** On Linux, Java itself passes over the variable. */
  private static Path temporaryFolder() {
    String usual = System.getProperty("java.io.tmpdir");
    String named = System.getenv("TMPDIR");
    return Path.of(usual.equals("/tmp") && named != null && !named.isEmpty() ? named : usual);
  }

  public void add(int list, byte[] record) {
    ByteArrayOutputStream block = unwritten.get(list);
    block.writeBytes(Ints.toByteArray(record.length));
    block.writeBytes(record);
    if (block.size() >= blockBytes) {
      blocks.get(list).add(end);
      try {
        for (ByteBuffer bytes = ByteBuffer.wrap(block.toByteArray()); bytes.hasRemaining(); ) {
          end += file.write(bytes, end);
        }
      } catch (IOException e) {
        throw failure(e.getMessage(), e);
      }
      blocks.get(list).add(end);
      block.reset();
    }
  }

  /** Returns a list's records in the order in which they were added. */
  public Iterator<ByteBuffer> read(int list) {
    return new AbstractIterator<>() {
      private int next;
      private ByteBuffer block = ByteBuffer.allocate(0);

      @Override
      protected @Nullable ByteBuffer computeNext() {
        if (!block.hasRemaining() && 2 * next <= blocks.get(list).size()) {
          block = block(list, next++);
        }
        if (!block.hasRemaining()) {
          return endOfData();
        }
        int length = block.getInt();
        ByteBuffer record = block.slice(block.position(), length);
        block.position(block.position() + length);
        return record;
      }
    };
  }

  private ByteBuffer block(int list, int index) {
    LongArrayList bounds = blocks.get(list);
    if (2 * index == bounds.size()) {
      return ByteBuffer.wrap(unwritten.get(list).toByteArray());
    }
    long start = bounds.getLong(2 * index);
    ByteBuffer bytes = ByteBuffer.allocate((int) (bounds.getLong(2 * index + 1) - start));
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, start + bytes.position()) < 0) {
          throw new EOFException("the file was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e.getMessage(), e);
    }
    return bytes.flip();
  }

  private RuntimeException failure(@Nullable String reason, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException("interrupted");
    }
    IOException failure =
        new FileSystemException(
            folder.toString(),
            null,
            "cannot keep the training data in a temporary file ("
                + reason
                + "). That takes about 16 bytes for each value; make room, or name another folder in TMPDIR (on Windows, in TMP)");
    failure.initCause(cause);
    return new UncheckedIOException(failure);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e.getMessage(), e);
    }
  }

  /** Puts the length of some channels, and then their values. */
  public static void put(double[][] channels, ByteBuffer record) {
    record.putInt(channels[0].length);
    for (double[] channel : channels) {
      record.asDoubleBuffer().put(channel);
      record.position(record.position() + channel.length * Double.BYTES);
    }
  }

  /** Returns how many bytes {@link #put} takes. */
  public static int bytesOf(double[][] channels) {
    return Math.toIntExact(
        Integer.BYTES + (long) Double.BYTES * channels.length * channels[0].length);
  }

  /** Reads what {@link #put} wrote. */
  public static double[][] getChannels(ByteBuffer record, int count) {
    double[][] channels = new double[count][record.getInt()];
    for (double[] channel : channels) {
      record.asDoubleBuffer().get(channel);
      record.position(record.position() + channel.length * Double.BYTES);
    }
    return channels;
  }
}
