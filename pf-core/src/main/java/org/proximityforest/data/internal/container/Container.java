package org.proximityforest.data.internal.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** The files in a folder or a zip archive, or the sheets of a workbook. */
public interface Container extends Closeable {
  /** Returns their paths inside it, with slashes, in no set order. */
  List<String> paths();

  /** Returns whether none can be a note or a stray file, whatever its name. */
  default boolean holdsOnlyData() {
    return false;
  }

  /** Returns the size of one in bytes, unpacked. */
  long size(String path) throws IOException;

  /** Starts to read one. The caller closes the stream. */
  InputStream open(String path) throws IOException;

  /** Returns whether one of them is, or is a copy of, a file on the disk. */
  boolean isFile(String path, Path file) throws IOException;
}
