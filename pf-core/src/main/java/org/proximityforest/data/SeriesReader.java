package org.proximityforest.data;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Census;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.ReadFault;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.formats.Formats;

/**
 * Reads series one after another, with or without labels, from UCR text, {@code .ts}, ARFF, or wide
 * or long CSV, NumPy or MATLAB arrays, WAV files or Excel workbooks, gzipped or not, or from a
 * folder or a zip archive of such files. The format is told from the content.
 *
 * <p>A missing value inside a series is NaN, and those at its end make it shorter. Faulty or
 * ambiguous content throws a {@link DataException}, and an interruption a {@link
 * java.util.concurrent.CancellationException}. A reader is not safe between threads.
 *
 * @since 1.0
 */
public final class SeriesReader implements Closeable {
  private static final int VALUES_IN_BATCH = 1 << 19;

  private final Input input;
  private final Source source;
  private final SeriesParser parser;
  private final Census census;
  private @Nullable String label;
  private long line;
  private Origin origin = Origin.UNKNOWN;

  private SeriesReader(Input input, Source source) throws IOException {
    this.input = input;
    this.source = source;
    try {
      parser = Formats.open(input, source);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
    census = new Census(parser, source);
  }

  /**
   * Opens a file, and reads its first lines to tell its format.
   *
   * @param file the file to read
   * @param options what the content leaves open
   * @return a reader, which the caller closes
   * @throws IOException if reading fails
   */
  public static SeriesReader open(Path file, ReadOptions options) throws IOException {
    return open(file, options, false);
  }

  /**
   * Starts on a stream, which {@link #close} leaves open. Messages call it by the name.
   *
   * @param in the stream to read
   * @param name what messages call the stream
   * @param options what the content leaves open
   * @return a reader, which the caller closes
   * @throws IOException if reading fails
   */
  public static SeriesReader open(InputStream in, String name, ReadOptions options)
      throws IOException {
    return open(in, name, options, false);
  }

  static SeriesReader open(InputStream in, String name, ReadOptions options, boolean forDataset)
      throws IOException {
    Source source = new Source(name, options.settings(), forDataset, /* isStream= */ true);
    try {
      return new SeriesReader(Input.of(in, source), source);
    } catch (ReadFault | ZipException | EOFException e) {
      throw refusal(e, source);
    }
  }

  static SeriesReader open(Path file, ReadOptions options, boolean forDataset) throws IOException {
    Source source =
        new Source(
            file.toString(),
            options.settings(),
            forDataset,
            Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    try {
      return new SeriesReader(Input.of(file, source), source);
    } catch (ReadFault | ZipException | EOFException e) {
      throw refusal(e, source);
    }
  }

  /**
   * {@return the next series, or null at the end} A file without any series is refused.
   *
   * @throws IOException if reading fails
   */
  public @Nullable Series next() throws IOException {
    try {
      return read();
    } catch (ReadFault | ZipException | EOFException e) {
      throw refusal(e, source);
    }
  }

  private @Nullable Series read() throws IOException {
    RawSeries raw = parser.next();
    if (raw == null) {
      census.finish();
      return null;
    }
    Source place = raw.place(source);
    Series series = Series.adopt(raw.trim(place), raw.channelNames, raw.moments);
    line = raw.line;
    raw.group = census.groupOf(raw);
    origin = Origin.of(raw);
    census.add(raw, series.length(), series.missingValues());
    label = hasLabels() ? census.classOf(raw) : null;
    if (label == null && source.forDataset) {
      throw hasLabels()
          ? place.fault(line, "the series has no label; add it, or remove the series")
          : source.fault(
              "it has no labels, which training and testing need"
                  + (source.options.unlabelled
                      ? ""
                      : "; name their column with `labelColumn`, or their file with `labels`"
                          + source.labelAdvice()));
    }
    boolean grouped = source.options.groupColumn != null || source.options.groupsFile != null;
    if (grouped && source.forDataset && raw.group.isEmpty()) {
      throw place.fault(
          line,
          "the series has no group; add it or, if this format has no columns, give the groups with `groups`");
    }
    return source.options.calibration instanceof Series reference
        ? series.inRecordingOf(reference)
        : series;
  }

  /**
   * {@return up to {@code count} more series, fewer if they are long, and none at the end}
   *
   * @param count the most series to return
   * @throws IOException if reading fails
   */
  public List<Series> nextBatch(int count) throws IOException {
    List<Series> batch = new ArrayList<>();
    long values = 0;
    while (batch.size() < count && values < VALUES_IN_BATCH) {
      Series series = next();
      if (series == null) {
        break;
      }
      batch.add(series);
      values += (long) series.channels() * series.length();
    }
    return batch;
  }

  /** {@return whether the series come with labels} */
  public boolean hasLabels() {
    return parser.hasLabels() && !source.options.unlabelled;
  }

  /** {@return the label of the latest series as a {@link Dataset} names it, or null without one} */
  public @Nullable String label() {
    return label;
  }

  /**
   * {@return where the latest series comes from}
   *
   * @since 1.1
   */
  public Origin origin() {
    return origin;
  }

  /**
   * {@return the line on which the latest series starts, counted from 1, or 0 in a format without
   * lines}
   */
  public long line() {
    return line;
  }

  /**
   * {@return how the file has been understood, for people to read: its {@code format}, its {@code
   * encoding} and so on} Later releases may word it differently.
   */
  public Map<String, String> description() {
    return source.description();
  }

  String reading() {
    return source.draft.text(source.options);
  }

  @Override
  public void close() throws IOException {
    try (input) {
      parser.close();
    }
  }

  private static DataException refusal(Exception cause, Source source) {
    ReadFault fault = cause instanceof ReadFault own ? own : source.damagedGzip();
    return new DataException(String.valueOf(fault.getMessage()), cause);
  }
}
