package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What came of reading a text. Series are written as {@code label=1 2.5|3 4}, with a bar between
 * channels and a semicolon between series.
 */
record Reading(String series, List<String> notices) {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  static Reading read(String text) {
    return read(text, DEFAULTS);
  }

  static Reading read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static Reading read(byte[] bytes, ReadOptions options) {
    List<String> notices = new ArrayList<>();
    try {
      Dataset data =
          Datasets.read(new ByteArrayInputStream(bytes), "f", options.onNotice(notices::add));
      return new Reading(show(data), notices);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Reading stream(String text, ReadOptions options) {
    List<String> notices = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (SeriesReader reader = SeriesReader.open(in, "f", options.onNotice(notices::add))) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        shown.add((reader.label() == null ? "" : reader.label() + "=") + show(series));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reading(String.join("; ", shown), notices);
  }

  /** Returns the message with which a text is refused. */
  static String refusal(String text) {
    return refusal(() -> read(text));
  }

  static String refusal(Runnable reading) {
    return assertThrows(DataException.class, reading::run).getMessage();
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  static String show(Dataset data) {
    return IntStream.range(0, data.size())
        .mapToObj(i -> data.label(i) + "=" + show(data.series(i)))
        .collect(Collectors.joining("; "));
  }

  static String show(Series series) {
    return IntStream.range(0, series.channels())
        .mapToObj(
            c ->
                Arrays.stream(series.values(c))
                    .mapToObj(Reading::show)
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("|"));
  }

  static String show(double value) {
    return Double.toString(value).replaceAll("\\.0$", "");
  }
}
