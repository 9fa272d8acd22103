package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;

import com.google.common.collect.Iterators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Limits and streaming, tried in a JVM with little memory on input that is endless or larger. */
class SmallHeapTest {
  private static final String TS = "@classLabel true\n@data\n";
  private static final String LONG = "id,time,value,label\n";
  private static final String ROW = "1" + ",0.25".repeat(46) + "\n";
  private static final ReadOptions MODEL = DEFAULTS.expecting(new Shape(1, 46, 46), List.of("1"));

  @Test
  void refusesWhatIsPastALimitAndStreamsWhatIsLarge() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    assertThat(output.lines().map(line -> line.replaceAll(";.*", "")))
        .containsExactly(
            "f, line 1: a line can have at most 32000000 characters",
            "f, line 1: a series can have at most 1000000 time steps",
            "f, line 1: a series can have at most 1000000 time steps",
            "f, line 3: a series can have at most 1000000 time steps",
            "f, line 1000002: a series can have at most 1000000 time steps",
            "f, line 3: a series can have at most 10000 channels",
            "f, line 3: a series can have at most 4000000 values over all its channels",
            "f, line 10003: a file can have at most 10000 classes",
            "f, line 1: a label can have at most 1000 characters",
            "1 series held",
            "150000 series held",
            "500000 series streamed");
  }

  static final class Child {
    public static void main(String[] args) throws IOException {
      int endless = Integer.MAX_VALUE;
      load("", endless, i -> "1,".repeat(1000));
      load("A", 5_000, i -> ",1".repeat(1000));
      load("\"A\"", 5_000, i -> ",1".repeat(1000));
      load(TS + "1", 2_000, i -> ",1".repeat(1000) + (i == 1999 ? ":A" : ""));
      load(LONG, endless, i -> "a," + i + ",1,A\n");
      load(TS, 20_000, i -> "1:");
      load(TS + "1" + ",1".repeat(500_000), 10, i -> ":1");
      load(TS, endless, i -> "1:c" + i + "\n");
      load("A".repeat(1001) + ",1", 0, i -> "");
      load("A", 1_000, i -> ",0.5".repeat(1000));
      // 55 MB of values.
      load("", 150_000, i -> i % 2 + ROW);
      // 116 MB of text, and 184 MB of values.
      long count = 0;
      try (SeriesReader reader = SeriesReader.open(text("", 500_000, i -> ROW), "f", MODEL)) {
        for (int size; (size = reader.nextBatch(endless).size()) > 0; ) {
          count += size;
        }
      }
      System.out.println(count + " series streamed");
    }

    private static void load(String start, int parts, IntFunction<String> part) throws IOException {
      try {
        System.out.println(
            Datasets.read(text(start, parts, part), "f", DEFAULTS).size() + " series held");
      } catch (DataException e) {
        System.out.println(e.getMessage());
      }
    }

    private static InputStream text(String start, int parts, IntFunction<String> part) {
      return new SequenceInputStream(
          Iterators.asEnumeration(
              IntStream.range(-1, parts)
                  .mapToObj(
                      i ->
                          new ByteArrayInputStream((i < 0 ? start : part.apply(i)).getBytes(UTF_8)))
                  .iterator()));
    }
  }
}
