package org.proximityforest.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads labelled series from any file that a {@link SeriesReader} understands.
 *
 * @since 1.0
 */
public final class Datasets {
  private Datasets() {}

  /**
   * Reads a file or a folder, telling its format from its content.
   *
   * @param file the file to read
   * @return the labelled series
   * @throws IOException if reading fails
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file, with options that settle what its content leaves open.
   *
   * @param file the file to read
   * @param options what the content leaves open
   * @return the labelled series
   * @throws IOException if reading fails
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(Path file, ReadOptions options) throws IOException {
    try (SeriesReader reader = SeriesReader.open(file, options, true)) {
      return collect(reader, options);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param in the stream to read
   * @param name what messages call the stream
   * @param options what the content leaves open
   * @return the labelled series
   * @throws IOException if reading fails
   * @throws DataException if the content is faulty or ambiguous, or has no labels
   */
  public static Dataset read(InputStream in, String name, ReadOptions options) throws IOException {
    try (SeriesReader reader = SeriesReader.open(in, name, options, true)) {
      return collect(reader, options);
    }
  }

  private static Dataset collect(SeriesReader reader, ReadOptions options) throws IOException {
    List<Series> rows = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (Series series = reader.next(); series != null; series = reader.next()) {
      rows.add(series);
      origins.add(reader.origin());
      labels.add(String.valueOf(reader.label()));
    }
    return Dataset.of(rows, labels, background(reader, options, origins));
  }

  /** Takes a reader that has reached the end. */
  static Dataset.Background background(
      SeriesReader reader, ReadOptions options, List<Origin> origins) {
    return new Dataset.Background(
        origins,
        options.windowing().orElse(null),
        Collections.unmodifiableMap(reader.description()),
        reader.reading(),
        "");
  }
}
