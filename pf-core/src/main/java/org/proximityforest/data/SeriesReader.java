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

/**
 * Reads series one after another, with or without labels, from UCR text, {@code .ts}, ARFF, or wide
 * or long CSV, gzipped or not. The format is told from the content.
 *
 * <p>A missing value inside a series is NaN, and those at its end make it shorter. Faulty or
 * ambiguous content throws a {@link DataException}, and an interruption a {@link
 * java.util.concurrent.CancellationException}. A reader is not safe between threads.
 */
public final class SeriesReader implements Closeable {
  private static final int VALUES_IN_BATCH = 1 << 19;

  private final @Nullable Closeable file;
  private final Source source;
  private final Parser parser;
  private final Census census;
  private @Nullable String label;
  private long line;

  private SeriesReader(InputStream in, Source source, boolean ownsStream) throws IOException {
    this.file = ownsStream ? in : null;
    this.source = source;
    try {
      Lines lines = new Lines(Decoding.open(in, source), source);
      parser = chooseParser(lines, source);
      census = new Census(lines, source);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Opens a file, and reads its first lines to tell its format. */
  public static SeriesReader open(Path file, ReadOptions options) throws IOException {
    return open(file, options, false);
  }

  /** Starts on a stream, which {@link #close} leaves open. Messages call it by the name. */
  public static SeriesReader open(InputStream in, String name, ReadOptions options)
      throws IOException {
    return open(in, new Source(name, options, false));
  }

  static SeriesReader open(InputStream in, Source source) throws IOException {
    return new SeriesReader(in, source, false);
  }

  static SeriesReader open(Path file, ReadOptions options, boolean forDataset) throws IOException {
    Source source = new Source(file.toString(), options, forDataset);
    if (Files.isDirectory(file)) {
      throw source.fault("this is a folder; name a data file in it");
    }
    InputStream in = Files.newInputStream(file);
    try {
      return new SeriesReader(in, source, true);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private static Parser chooseParser(Lines lines, Source source) throws IOException {
    if (!lines.hasSample()) {
      throw source.fault(
          source.options.skippedLines > 0
              ? "--skip-lines leaves nothing of it"
              : "it is empty, so there are no series in it");
    }
    for (Line line : lines.sample()) {
      if (line.text().indexOf('@') >= 0) {
        Tag tag = Tag.of(line);
        if (ArffParser.startsWith(tag)) {
          return new ArffParser(lines, source);
        }
        if (TsParser.startsWith(tag)) {
          return new TsParser(lines, source);
        }
      }
    }
    return Table.open(lines, source);
  }

  /** Returns the next series, or null at the end. A file without any series is refused. */
  public @Nullable Series next() throws IOException {
    RawSeries raw;
    try {
      raw = parser.next();
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
    if (raw == null) {
      census.finish();
      return null;
    }
    Series series = raw.trim(source);
    line = raw.line;
    census.add(line, series);
    label = hasLabels() ? census.classOf(line, raw.label) : null;
    if (label == null && source.forDataset) {
      throw hasLabels()
          ? source.fault(line, "the series has no label; add it, or remove the series")
          : source.fault(
              "it has no labels, which training and testing need"
                  + (source.options.unlabelled
                      ? ""
                      : "; if a column holds them, name it with --label-column"));
    }
    return series;
  }

  /** Returns up to {@code count} more series, fewer if they are long, and none at the end. */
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

  /** Returns whether the series come with labels. */
  public boolean hasLabels() {
    return parser.hasLabels() && !source.options.unlabelled;
  }

  /** Returns the label of the latest series as a {@link Dataset} names it, or null without one. */
  public @Nullable String label() {
    return label;
  }

  /** Returns the line on which the latest series starts, counted from 1. */
  public long line() {
    return line;
  }

  /**
   * Returns how the file has been understood, for people to read: its {@code format}, its {@code
   * encoding} and so on. Later releases may word it differently.
   */
  public Map<String, String> description() {
    return source.description();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private DataException damaged(IOException cause) {
    DataException fault = source.fault("the gzip data is cut off or damaged; copy the file again");
    fault.initCause(cause);
    return fault;
  }
}
