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
import org.proximityforest.data.internal.formats.InputFormats;
import org.proximityforest.data.internal.reading.ConsistencyCheck;
import org.proximityforest.data.internal.reading.GuessCheck;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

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
  private final Planning planning;
  private final SeriesParser parser;
  private final ConsistencyCheck check;
  private @Nullable String label;
  private long line;
  private Origin origin = Origin.UNKNOWN;

  private SeriesReader(Input input, Planning planning) throws IOException {
    this.input = input;
    this.planning = planning;
    try {
      parser = InputFormats.open(input, planning);
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
    check =
        new ConsistencyCheck(
            parser, planning.seriesPlan().purpose(), new GuessCheck(planning), planning);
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
    Planning planning = new Planning(name, options.settings(), forDataset, /* isStream= */ true);
    try {
      return new SeriesReader(Input.of(in, planning.seriesPlan().isLive(), planning), planning);
    } catch (ReadFault | ZipException | EOFException e) {
      throw refusal(e, planning);
    }
  }

  static SeriesReader open(Path file, ReadOptions options, boolean forDataset) throws IOException {
    Planning planning =
        new Planning(
            file.toString(),
            options.settings(),
            forDataset,
            Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    try {
      return new SeriesReader(Input.of(file, planning.seriesPlan().isLive(), planning), planning);
    } catch (ReadFault | ZipException | EOFException e) {
      throw refusal(e, planning);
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
      throw refusal(e, planning);
    }
  }

  private @Nullable Series read() throws IOException {
    RawSeries raw = parser.next();
    if (raw == null) {
      check.finish();
      return null;
    }
    Source place = raw.place(planning);
    Series series = Series.adopt(raw.trim(place), raw.channelNames, raw.moments);
    line = raw.line;
    raw.group = check.groupOf(raw);
    origin = Origin.of(raw);
    check.add(raw, series.length(), series.missingValues());
    label = !hasLabels() ? null : planning.hasTargets() ? check.targetOf(raw) : check.classOf(raw);
    if (label == null && planning.forDataset) {
      throw hasLabels()
          ? place.fault(line, "the series has no label; add it, or remove the series")
          : planning.fault(
              "it has no labels, which training and testing need"
                  + (planning.options.unlabelled
                      ? ""
                      : "; name their column with `labelColumn`, or their file with `labels`"
                          + planning.draft.labelAdvice()));
    }
    boolean grouped = planning.options.groupColumn != null || planning.options.groupsFile != null;
    if (grouped && planning.forDataset && raw.group.isEmpty()) {
      throw place.fault(
          line,
          "the series has no group; add it or, if this format has no columns, give the groups with `groups`");
    }
    return planning.options.calibration instanceof Series reference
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
    return parser.hasLabels() && !planning.options.unlabelled;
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
    return planning.description();
  }

  String reading() {
    return planning.rememberedText();
  }

  @Override
  public void close() throws IOException {
    try (input) {
      parser.close();
    }
  }

  private static DataException refusal(Exception cause, Planning planning) {
    ReadFault fault = cause instanceof ReadFault own ? own : planning.damagedGzip();
    return new DataException(String.valueOf(fault.getMessage()), cause);
  }
}
