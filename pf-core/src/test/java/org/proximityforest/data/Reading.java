package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    return new Reading(show(dataset(bytes, options.onNotice(notices::add))), notices);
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

  /** Returns the options of a model that was trained on an input. */
  static ReadOptions like(String text, ReadOptions options) {
    return like(text.getBytes(UTF_8), options);
  }

  static ReadOptions like(byte[] bytes, ReadOptions options) {
    Dataset train = dataset(bytes, options);
    ReadOptions like =
        DEFAULTS.expecting(train.shape(), train.classes()).remembering(train.reading());
    return train.windowing().map(like::windows).orElse(like);
  }

  static Dataset dataset(byte[] bytes, ReadOptions options) {
    try {
      return Datasets.read(new ByteArrayInputStream(bytes), "f", options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a zip archive of texts, each after its path. */
  static byte[] zip(String... pathsAndTexts) {
    Map<String, byte[]> files = new HashMap<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
    }
    return Packing.zip(files);
  }

  static ReadOptions windows(int size) {
    return DEFAULTS.windows(new Windowing(size, size));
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
