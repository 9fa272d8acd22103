package org.proximityforest.data.internal.reading;

/** Sizes far above real use, past which a file is refused before it can fill the memory. */
public final class Limits {
  public static final int LINE_CHARACTERS = 32_000_000;
  public static final int SERIES_LENGTH = 1_000_000;
  public static final int CHANNELS = 10_000;
  public static final int VALUES_IN_SERIES = 4_000_000;
  public static final int CLASSES = 10_000;
  public static final int LABEL_CHARACTERS = 1_000;

  public static final int FILES = 1_000_000;

  /** A zip archive may expand to this much, and to {@link #EXPANSION} times its own size on top. */
  public static final long EXPANDED_BYTES = 256L << 20;

  public static final int EXPANSION = 100;

  /** The most of a binary input that is held as bytes, where it cannot be read in order. */
  public static final int HELD_BYTES = 1 << 30;

  /** Leaves room beside the longest series for a label and other columns. */
  public static final int COLUMNS = SERIES_LENGTH + 100;

  private Limits() {}

  public static void checkFiles(Source source, int count) {
    if (count > FILES) {
      throw source.fault("a folder or an archive can have at most " + FILES + " files");
    }
  }

  /** Refuses a series that is too large. Call it before making room for the values. */
  public static void checkSeries(Source source, long line, int channels, int length) {
    if (channels > CHANNELS) {
      throw source.fault(line, "a series can have at most " + CHANNELS + " channels");
    }
    if (length > SERIES_LENGTH) {
      throw tooLong(source, line);
    }
    if ((long) channels * length > VALUES_IN_SERIES) {
      throw source.fault(
          line, "a series can have at most " + VALUES_IN_SERIES + " values over all its channels");
    }
  }

  public static ReadFault tooManyClasses(Source source, long line) {
    return source.fault(
        line,
        "a file can have at most "
            + CLASSES
            + " classes; check `labelColumn` or, to predict a number, pass `regression`");
  }

  public static ReadFault tooLong(Source source, long line) {
    return source.fault(
        line, "a series can have at most " + SERIES_LENGTH + " time steps; split or downsample it");
  }
}
