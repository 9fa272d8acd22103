package org.proximityforest.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads labelled series from any file that a {@link SeriesReader} understands. */
public final class Datasets {
  private Datasets() {}

  /**
   * Reads a file, telling its format from its content.
   *
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file, with options that settle what its content leaves open.
   *
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(Path file, ReadOptions options) throws IOException {
    try (SeriesReader reader = SeriesReader.open(file, options, true)) {
      return collect(reader);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(InputStream in, String name, ReadOptions options) throws IOException {
    try (SeriesReader reader = SeriesReader.open(in, new Source(name, options, true))) {
      return collect(reader);
    }
  }

  private static Dataset collect(SeriesReader reader) throws IOException {
    List<Series> rows = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Series series = reader.next(); series != null; series = reader.next()) {
      rows.add(series);
      labels.add(String.valueOf(reader.label()));
    }
    return Dataset.of(rows, labels);
  }
}
