package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads series one after another, with or without labels. It is not safe between threads. */
public final class SeriesReader implements Closeable {
  private final BufferedReader lines;
  private final String name;
  private final boolean labelled;
  private final boolean ownsStream;
  private @Nullable String label;
  private long line;

  private SeriesReader(InputStream in, String name, ReadOptions options, boolean ownsStream) {
    this.lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.name = name;
    this.labelled = !options.unlabelled;
    this.ownsStream = ownsStream;
  }

  /** Opens a file. */
  public static SeriesReader open(Path file, ReadOptions options) throws IOException {
    return new SeriesReader(Files.newInputStream(file), file.toString(), options, true);
  }

  /** Starts on a stream, which {@link #close} leaves open. Messages call it by the name. */
  public static SeriesReader open(InputStream in, String name, ReadOptions options)
      throws IOException {
    return new SeriesReader(in, name, options, false);
  }

  /** Returns the next series, or null at the end. */
  public @Nullable Series next() throws IOException {
    String text;
    do {
      text = lines.readLine();
      line++;
      if (text == null) {
        return null;
      }
    } while (text.isBlank());
    String[] cells = text.strip().split("[,\\s]+", -1);
    label = labelled ? Labels.canonical(cells[0]) : null;
    try {
      double[] values =
          Arrays.stream(cells).skip(labelled ? 1 : 0).mapToDouble(Double::parseDouble).toArray();
      int length = values.length;
      while (length > 0 && Double.isNaN(values[length - 1])) {
        length--;
      }
      return Series.of(Arrays.copyOf(values, length));
    } catch (NumberFormatException e) {
      throw new DataException(name + ", line " + line + ": a value is not a number", e);
    }
  }

  /** Returns up to {@code count} more series, fewer if they are long, and none at the end. */
  public List<Series> nextBatch(int count) throws IOException {
    List<Series> batch = new ArrayList<>();
    for (Series series; batch.size() < count && (series = next()) != null; ) {
      batch.add(series);
    }
    return batch;
  }

  /** Returns whether the series come with labels. */
  public boolean hasLabels() {
    return labelled;
  }

  /** Returns the label of the latest series, or null if it has none. */
  public @Nullable String label() {
    return label;
  }

  /** Returns the line on which the latest series starts, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns how the file was understood, for people to read: its format, encoding and so on. */
  public Map<String, String> description() {
    return Map.of("format", "UCR text");
  }

  @Override
  public void close() throws IOException {
    if (ownsStream) {
      lines.close();
    }
  }
}
