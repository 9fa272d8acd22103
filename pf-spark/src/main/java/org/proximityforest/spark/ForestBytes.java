package org.proximityforest.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.ProximityForest;

/** A model file in memory, which is how a forest travels. Each process reads it at most once. */
final class ForestBytes implements Serializable {
  private static final long serialVersionUID = 1;

  @FunctionalInterface
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  /** One array could not hold more than 2 GB. */
  private final byte[][] chunks;

  private transient @Nullable ProximityForest forest;

  private ForestBytes(byte[][] chunks) {
    this.chunks = chunks;
  }

  static ForestBytes writtenBy(Source source) {
    List<byte[]> chunks = new ArrayList<>();
    try {
      source.writeTo(
          new OutputStream() {
            @Override
            public void write(int value) {
              chunks.add(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int count) {
              chunks.add(Arrays.copyOfRange(bytes, offset, offset + count));
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ForestBytes(chunks.toArray(byte[][]::new));
  }

  /** Returns the bytes alone. Spark would walk through all of a forest to weigh a broadcast. */
  ForestBytes unread() {
    return new ForestBytes(chunks);
  }

  void writeTo(OutputStream out) throws IOException {
    for (byte[] chunk : chunks) {
      out.write(chunk);
    }
  }

  synchronized ProximityForest get() {
    if (forest == null) {
      var streams = Arrays.stream(chunks).map(ByteArrayInputStream::new).toList();
      try {
        forest = ProximityForest.load(new SequenceInputStream(Collections.enumeration(streams)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return forest;
  }
}
