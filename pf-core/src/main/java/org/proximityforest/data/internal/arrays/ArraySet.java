package org.proximityforest.data.internal.arrays;

import java.io.IOException;
import java.util.List;

/** The named arrays of a file. */
public interface ArraySet {
  /** Returns what messages call its format. */
  String format();

  List<String> names();

  /** Starts on one, and refuses it if it holds neither numbers nor text. */
  StoredArray open(String name) throws IOException;
}
