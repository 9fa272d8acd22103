package org.proximityforest.data.internal.numpy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.ArraySet;
import org.proximityforest.data.internal.arrays.StoredArray;
import org.proximityforest.data.internal.container.Container;
import org.proximityforest.data.internal.reading.Source;

/** The arrays of an {@code .npz} file. */
public final class NpzArrays implements ArraySet {
  private static final String EXTENSION = ".npy";

  private final Container zip;
  private final Supplier<@Nullable Charset> encoding;
  private final Source source;

  /** The caller closes the archive, and with it the arrays. */
  public NpzArrays(Container zip, Supplier<@Nullable Charset> encoding, Source source) {
    this.encoding = encoding;
    this.zip = zip;
    this.source = source;
  }

  /** Returns whether an archive is as {@code numpy.savez} writes it. */
  public static boolean fill(Container zip) {
    return !zip.paths().isEmpty()
        && zip.paths().stream().allMatch(path -> path.endsWith(EXTENSION) && !path.contains("/"));
  }

  @Override
  public String format() {
    return "NumPy";
  }

  @Override
  public List<String> names() {
    return zip.paths().stream()
        .map(path -> path.substring(0, path.length() - EXTENSION.length()))
        .sorted()
        .toList();
  }

  @Override
  public StoredArray open(String name) throws IOException {
    return new NpyArray(zip.open(name + EXTENSION), encoding, source.part(name + EXTENSION));
  }
}
