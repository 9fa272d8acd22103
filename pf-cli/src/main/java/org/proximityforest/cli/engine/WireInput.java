package org.proximityforest.cli.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;

/**
 * Reads the values that Python sends. Each is a letter and then its content, with counts as
 * big-endian ints and arrays as little-endian doubles.
 */
final class WireInput {
  /** Series arrive through a buffer of about this size, so that they are never held twice. */
  private static final int CHUNK_BYTES = 1 << 18;

  private final DataInputStream in;

  /** What was wrong with some series. It is told only once the whole message is read. */
  private @Nullable DataException refusal;

  WireInput(InputStream in) {
    this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
  }

  /** Returns the next request, or null once Python has gone. */
  @Nullable Request next() throws IOException {
    refusal = null;
    return in.read() < 0 ? null : new Request(readMap(), refusal);
  }

  private Map<String, Object> readMap() throws IOException {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      map.put((String) read(), read());
    }
    return map;
  }

  private Object read() throws IOException {
    int tag = in.readUnsignedByte();
    return switch (tag) {
      case 'I' -> in.readLong();
      case 'D' -> in.readDouble();
      case 'S' -> new String(readBytes(), UTF_8);
      case 'B' -> readBytes();
      case 'L' -> readList();
      case 'M' -> readMap();
      case 'X' -> readSeries();
      default -> throw new IOException("no value starts with " + tag);
    };
  }

  private byte[] readBytes() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  private List<Object> readList() throws IOException {
    List<Object> list = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      list.add(read());
    }
    return list;
  }

  /** Reads blocks, each of some series of one shape. */
  private List<Series> readSeries() throws IOException {
    List<Series> series = new ArrayList<>();
    for (int blocks = in.readInt(); blocks > 0; blocks--) {
      int count = in.readInt();
      int channels = in.readInt();
      int length = in.readInt();
      int each = Math.toIntExact((long) Double.BYTES * channels * length);
      int atOnce = Math.min(count, CHUNK_BYTES / each + 1);
      byte[] chunk = new byte[atOnce * each];
      for (int done = 0; done < count; done += atOnce) {
        int bytes = Math.min(atOnce, count - done) * each;
        in.readFully(chunk, 0, bytes);
        try {
          series.addAll(
              Series.listOf(
                  ByteBuffer.wrap(chunk, 0, bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer(),
                  channels,
                  length));
        } catch (DataException e) {
          refusal = e;
        }
      }
    }
    return series;
  }
}
