package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.show;
import static org.proximityforest.data.Reading.windows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proximityforest.data.internal.reading.ReadOption;

/**
 * Whatever the format, all of a table is used or named as left out, and each option is honoured or
 * refused.
 */
class AccountingTest {
  private static final int ROWS = 12;
  private static final int WIDTH = 6;
  private static final List<String> NAMES =
      List.of("id", "time", "label", "subject", "index", "ms", "x", "y", "t0", "t1", "age");

  enum Format {
    CSV,
    WORKBOOK,
    ARFF,
    NPY,
    NPZ,
    MAT,
    ZIP;

    byte[] write(List<String> names, double[][] rows) {
      String body =
          lines(
              rows.length,
              r -> Arrays.stream(rows[r]).mapToObj(Reading::show).collect(Collectors.joining(",")));
      return switch (this) {
        case CSV -> (String.join(",", names) + "\n" + body).getBytes(UTF_8);
        case WORKBOOK ->
            Packing.sheet(
                (String.join(",", names) + "\n" + body)
                    .replaceAll("([^,\n]+),?", "<c t='str'><v>$1</v></c>")
                    .replaceAll("(.+)\n", "<row>$1</row>"),
                "",
                "");
        case ARFF ->
            ("@relation r\n"
                    + lines(names.size(), c -> "@attribute " + names.get(c) + " numeric")
                    + "@data\n"
                    + body)
                .getBytes(UTF_8);
        case NPY -> Packing.npy(rows);
        case NPZ ->
            Packing.zip(
                Map.of("X.npy", Packing.npy(rows), "spare.npy", Packing.counting(false, "", 1)));
        case MAT ->
            Packing.mat(
                Map.of("X", Packing.matrix(rows), "spare", Packing.matrix(new double[] {1})), true);
        case ZIP -> Packing.zip(Map.of("1.csv", CSV.write(names, rows), "spare.pdf", new byte[1]));
      };
    }
  }

  /**
   * Each cell of column c lies between 1000 (c + 1) and the next thousand, so that it can be
   * traced.
   */
  private static double[][] table(Random random) {
    double[][] rows = new double[ROWS][WIDTH];
    for (int c = 0; c < WIDTH; c++) {
      int kind = c == WIDTH - 1 ? 0 : random.nextInt(5);
      for (int r = 0; r < ROWS; r++) {
        rows[r][c] =
            1000 * (c + 1)
                + (kind == 0 ? Math.floorDiv(r, 6) : kind == 1 ? 2 * r : random.nextInt(900) + 0.5);
      }
    }
    return rows;
  }

  private static ReadOptions options(Random random) {
    List<UnaryOperator<ReadOptions>> choices =
        List.of(
            o -> o.windows(new Windowing(4, 4)),
            o -> o.layout(ReadOptions.Layout.LONG),
            o -> o.layout(ReadOptions.Layout.WIDE),
            o -> o.ignoreColumns("2"),
            o -> o.idColumn("1"),
            o -> o.timeColumn("3"),
            o -> o.groupColumn("4"),
            o -> o.valueColumns("4-5"),
            o -> o.interleaved(2));
    ReadOptions options = DEFAULTS.labelColumn("last");
    for (int i = random.nextInt(4); i > 0; i--) {
      options = choices.get(random.nextInt(choices.size())).apply(options);
    }
    return options;
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyColumnAndRowIsUsedOrNamed(Format format) {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      double[][] rows = table(random);
      List<String> notes = new ArrayList<>();
      Dataset data;
      try {
        data =
            dataset(
                format.write(names.subList(0, WIDTH), rows), options(random).onNotice(notes::add));
      } catch (DataException question) {
        continue;
      }
      accepted++;
      checkAccount(data, notes, "trial " + trial + ": " + data.description());
      if (format == Format.NPZ || format == Format.MAT || format == Format.ZIP) {
        assertThat(data.description().get("ignored")).contains("spare");
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  private static void checkAccount(Dataset data, List<String> notes, String what) {
    int[] used = new int[WIDTH];
    for (Series series : data.series()) {
      IntStream.range(0, series.channels())
          .mapToObj(series::values)
          .flatMapToDouble(Arrays::stream)
          .forEach(value -> used[(int) value / 1000 - 1]++);
    }
    String named =
        Stream.of("label", "id", "time", "group", "ignored")
            .map(data.description()::get)
            .toList()
            .toString();
    int leftOver =
        notes.stream()
            .filter(note -> note.contains("left over"))
            .mapToInt(note -> Integer.parseInt(note.replaceAll("^f: | of .*", "")))
            .sum();
    int unnamed = 0;
    for (int c = 0; c < WIDTH; c++) {
      if (named.contains("column " + (c + 1))) {
        assertThat(used[c]).as(what).isZero();
      } else {
        unnamed++;
      }
    }
    assertThat(IntStream.of(used).sum() + leftOver * data.shape().channels())
        .as(what)
        .isEqualTo(ROWS * unnamed);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void oneTableMeansTheSameInEveryFormat(Format format) {
    double[][] rows = {{0, 1.5, 7, 1}, {1, 2.5, 5, 1}, {2, 0.5, 9, 2}, {3, 3.5, 6, 2}};
    byte[] file = format.write(List.of("a", "b", "c", "d"), rows);
    assertThat(read(file, windows(2).labelColumn("last").timeColumn("1")).series())
        .isEqualTo("1=1.5 2.5|7 5; 2=0.5 3.5|9 6");
    assertThat(
            read(file, DEFAULTS.layout(ReadOptions.Layout.WIDE).labelColumn("4").ignoreColumns("1"))
                .series())
        .startsWith("1=1.5 7; 1=2.5 5; 2=0.5 9");
  }

  /**
   * Each option says something false of these files, so that honouring it cannot leave the result
   * as it is.
   */
  @Test
  void noOptionIsIgnored() {
    double[][] rows = {{1.5, 7, 3, 2, 1}, {2.5, 5, 8, 4, 1}, {0.5, 9, 2, 6, 2}};
    Map<String, UnaryOperator<ReadOptions>> options = new LinkedHashMap<>();
    options.put("files", o -> o.files("{group}.csv"));
    options.put("part", o -> o.part("spare"));
    options.put("axes", o -> o.axes(ReadOptions.Axis.STEPS, ReadOptions.Axis.CHANNELS));
    options.put("encoding", o -> o.encoding(StandardCharsets.UTF_16));
    options.put("skipLines", o -> o.skipLines(2));
    options.put("delimiter", o -> o.delimiter(';'));
    options.put("decimalMark", o -> o.decimalMark(','));
    options.put("header", o -> o.header(false));
    options.put("layout", o -> o.layout(ReadOptions.Layout.COLUMNS));
    options.put("labelColumn", o -> o.labelColumn("2"));
    options.put("idColumn", o -> o.idColumn("2"));
    options.put("groupColumn", o -> o.groupColumn("2"));
    options.put("timeColumn", o -> o.timeColumn("2"));
    options.put("channelColumn", o -> o.channelColumn("2"));
    options.put("dateOrder", o -> o.dateOrder(true));
    options.put("ignoreLabels", o -> o.ignoreLabels("a"));
    options.put("windowTarget", o -> o.windowTarget(true));
    options.put("valueColumns", o -> o.valueColumns("2"));
    options.put("ignoreColumns", o -> o.ignoreColumns("2"));
    options.put("interleaved", o -> o.interleaved(2));
    options.put("blocks", o -> o.blocks(2));
    options.put("blankLines", o -> o.blankLines(true));
    options.put("maxGap", o -> o.maxGap(1));
    assertThat(options.keySet())
        .map(name -> "`" + name + "`")
        .containsExactlyElementsOf(
            Arrays.stream(ReadOption.values()).map(String::valueOf).toList());

    List<byte[]> files =
        new ArrayList<>(
            List.of(
                "@classLabel true a\n@data\n1.5,2:a\n".getBytes(UTF_8),
                Packing.wav(1, 2, 8, 8, new byte[8]),
                Packing.counting(false, "2, 2, 3", 12)));
    Arrays.stream(Format.values())
        .forEach(format -> files.add(format.write(List.of("t0", "t1", "t2", "t3", "t4"), rows)));
    for (byte[] file : files) {
      String plain = outcome(file, DEFAULTS.noLabels());
      assertThat(plain).doesNotStartWith("refused");
      options.forEach(
          (name, option) ->
              assertThat(outcome(file, option.apply(DEFAULTS.noLabels())))
                  .as(name)
                  .isNotEqualTo(plain));
    }
  }

  private static String outcome(byte[] file, ReadOptions options) {
    StringBuilder outcome = new StringBuilder();
    try (SeriesReader reader = SeriesReader.open(new ByteArrayInputStream(file), "f", options)) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        outcome.append(reader.origin()).append(show(series));
      }
    } catch (DataException | IOException e) {
      return "refused";
    }
    return outcome.toString();
  }
}
