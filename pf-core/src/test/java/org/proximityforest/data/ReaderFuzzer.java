package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.proximityforest.data.Reading.DEFAULTS;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;

/**
 * A Jazzer target: whatever the bytes, reading gives sound series or a {@link DataException}. The
 * first byte picks the options, and the rest is the file.
 */
public final class ReaderFuzzer {
  private static final List<ReadOptions> OPTIONS =
      List.of(
          DEFAULTS,
          DEFAULTS.expecting(new Shape(1, 3, 3), List.of("1", "2")),
          DEFAULTS.expecting(new Shape(2, 1, 5), List.of("a", "b")),
          DEFAULTS.noLabels(),
          DEFAULTS.header(true).labelColumn("last"),
          DEFAULTS.header(false).delimiter(';').decimalMark(',').ignoreColumns("first", "last"),
          DEFAULTS.idColumn("1").timeColumn("2").channelColumn("3"),
          DEFAULTS.layout(ReadOptions.Layout.WIDE).skipLines(1).encoding(UTF_8).labelColumn("2"),
          DEFAULTS.windows(new Windowing(2, 1)),
          DEFAULTS.windows(new Windowing(3, 4)).expecting(new Shape(2, 3, 3), List.of("a")),
          DEFAULTS
              .windows(new Windowing(2, 2))
              .timeColumn("1")
              .groupColumn("2")
              .labelColumn("last"),
          DEFAULTS.layout(ReadOptions.Layout.COLUMNS),
          DEFAULTS.layout(ReadOptions.Layout.LONG),
          DEFAULTS.groupColumn("1"),
          DEFAULTS.part("data"),
          DEFAULTS.layout(ReadOptions.Layout.WIDE).idColumn("1"),
          DEFAULTS.files("{label}/{sensor}.*"),
          DEFAULTS.files("**/{group}*").windows(new Windowing(2, 2)),
          DEFAULTS.valueColumns("2-3"),
          DEFAULTS.valueColumns("X", "y"),
          DEFAULTS.interleaved(2).labelColumn("1"),
          DEFAULTS.blocks(3),
          DEFAULTS.blankLines(true),
          DEFAULTS.maxGap(1.5),
          DEFAULTS.maxGap(2).windows(new Windowing(2, 1)),
          DEFAULTS.idColumn("1,2"),
          DEFAULTS.axes(ReadOptions.Axis.CHANNELS, ReadOptions.Axis.STEPS),
          DEFAULTS.axes(ReadOptions.Axis.STEPS, ReadOptions.Axis.SERIES, ReadOptions.Axis.CHANNELS),
          Reading.like("label,t0,t1\na,1.5,2\nb,3,4", DEFAULTS),
          Reading.like("id,time,x,y,label\n1,0,1.5,2,a\n1,1,3,4,a", DEFAULTS),
          Reading.like(
              "1,1.5,2,a\n2,3,4,a",
              DEFAULTS.windows(new Windowing(2, 2)).timeColumn("1").labelColumn("4")),
          Reading.like("a,1,2,3,4\nb,5,6,7,8", DEFAULTS.interleaved(2)));

  private ReaderFuzzer() {}

  /** Returns a sound file of each binary format, which a fuzzer would hardly find by itself. */
  static List<byte[]> binarySeeds() {
    byte[] array = Packing.counting(true, "2, 2, 3", 12);
    Map<String, Array> variables =
        Map.of(
            "X",
            Packing.matrix(new double[] {1.5, 2, 3}, new double[] {4, 5, 6}),
            "y",
            Mat5.newCell(2, 1).set(0, Mat5.newString("a")).set(1, Mat5.newString("b")),
            "s",
            Mat5.newStruct().set("rate", Mat5.newScalar(5)));
    return List.of(
        Packing.mat(variables, false),
        Packing.mat(variables, true),
        Bytes.concat(
            Packing.mat4("X", ByteOrder.LITTLE_ENDIAN, 2, 1, 2, 3, 4, 5, 6),
            Packing.mat4("y", ByteOrder.LITTLE_ENDIAN, 2, 1, 2)),
        Packing.wav(1, 2, 8000, 16, new byte[] {1, 2, 3, 4, 5, 6, 7, 8}),
        Packing.zip(
            Map.of(
                "a/u.csv",
                "time,x\n0,2\n1,4\n2,5".getBytes(UTF_8),
                "a/v.csv",
                "time,x\n0,2\n2,4".getBytes(UTF_8))),
        array,
        Packing.zip(Map.of("X.npy", array, "y.npy", Packing.counting(false, "2,", 2))),
        Packing.zip(
            Map.of(
                "a/1.csv",
                "x,y\n1,2\n3,4".getBytes(UTF_8),
                "b/2.npy",
                Packing.counting(false, "3,", 3))),
        Packing.workbook(new Object[] {"label", "t0", "t1"}, new Object[] {"a", 1.5, 2}));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    ReadOptions options = OPTIONS.get(input[0] & 31);
    InputStream in = new ByteArrayInputStream(input, 1, input.length - 1);
    try (SeriesReader reader = SeriesReader.open(in, "f", options, (input[0] & 32) > 0)) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        check(series);
      }
    } catch (DataException e) {
      if (!e.getMessage().matches("(?s)f(/.*|, line [1-9]\\d*)?: .+")) {
        throw new AssertionError("the message names no place", e);
      }
    }
  }

  private static void check(Series series) {
    boolean endsInValue = false;
    for (int c = 0; c < series.channels(); c++) {
      double[] values = series.values(c);
      if (values.length != series.length() || Arrays.stream(values).anyMatch(Double::isInfinite)) {
        throw new AssertionError("channel " + c + " is " + Arrays.toString(values));
      }
      endsInValue |= !Double.isNaN(values[values.length - 1]);
    }
    if (!endsInValue) {
      throw new AssertionError("the series is still padded");
    }
  }
}
