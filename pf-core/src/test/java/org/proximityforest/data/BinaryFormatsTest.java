package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Packing.counting;
import static org.proximityforest.data.Packing.npy;
import static org.proximityforest.data.Packing.zip;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryFormatsTest {
  private static final byte[] LABELS =
      npy("<U2", false, "2,", "größ".replace("ß", "\0").getBytes(Charset.forName("UTF-32LE")));

  private static String labelled(byte[] array, ReadOptions options) {
    return read(zip(Map.of("X.npy", array, "y.npy", LABELS)), options).series();
  }

  @ParameterizedTest
  @CsvSource({
    "|b1, 0100, 1, 0",
    "|i1, ff02, -1, 2",
    "|u1, ff02, 255, 2",
    "<i2, feff0001, -2, 256",
    ">u2, fffe0001, 65534, 1",
    ">i4, fffffffd00000007, -3, 7",
    "<u4, 0000008001000000, 2.147483648E9, 1",
    ">i8, ffffffffffffffff0000000000000002, -1, 2",
    "<u8, 00000000000000800100000000000000, 9.223372036854776E18, 1",
    ">f2, c1000001, -2.5, 5.9604644775390625E-8",
    "<f4, 0000c03f000080bf, 1.5, -1",
    ">f8, 3ff8000000000000c000000000000000, 1.5, -2"
  })
  void everyNumericTypeIsRead(String type, String items, double first, double second) {
    assertThat(labelled(npy(type, false, "2, 1", HexFormat.of().parseHex(items)), DEFAULTS))
        .isEqualTo("gr=" + show(first) + "; ö=" + show(second));
  }

  @Test
  void bothMemoryOrdersAndEveryLayoutAreRead() {
    assertThat(labelled(counting(false, "2, 3", 6), DEFAULTS)).isEqualTo("gr=0 1 2; ö=3 4 5");
    assertThat(labelled(counting(true, "2, 3", 6), DEFAULTS)).isEqualTo("gr=0 2 4; ö=1 3 5");
    assertThat(labelled(counting(false, "2, 2, 3", 12), DEFAULTS))
        .isEqualTo("gr=0 1 2|3 4 5; ö=6 7 8|9 10 11");
    assertThat(labelled(counting(true, "2, 2, 3", 12), DEFAULTS))
        .isEqualTo("gr=0 4 8|2 6 10; ö=1 5 9|3 7 11");
    assertThat(labelled(counting(false, "3, 2", 6), DEFAULTS.layout(ReadOptions.Layout.COLUMNS)))
        .isEqualTo("gr=0 2 4; ö=1 3 5");
    byte[] channelsLast = counting(false, "2, 3, 2", 12);
    assertThat(refusal(() -> labelled(channelsLast, DEFAULTS)))
        .contains("`axes=series,steps,channels`");
    assertThat(labelled(channelsLast, DEFAULTS.layout(ReadOptions.Layout.LONG)))
        .isEqualTo("gr=0 2 4|1 3 5; ö=6 8 10|7 9 11");
  }

  @Test
  void labelsMayBeAnArrayOfTheirOwn(@TempDir Path folder) throws IOException {
    assertThat(
            read(
                    counting(false, "2, 2", 4),
                    DEFAULTS.labels(Files.write(folder.resolve("y.npy"), LABELS)))
                .series())
        .isEqualTo("gr=0 1; ö=2 3");
  }

  @Test
  void ofSeveralArraysOneMustBeNamed() {
    byte[] both =
        zip(
            Map.of(
                "X_train.npy",
                counting(false, "2, 2", 4),
                "y_train.npy",
                LABELS,
                "X_test.npy",
                counting(false, "1, 2", 2),
                "y_test.npy",
                counting(false, "1,", 1)));
    assertThat(refusal(() -> read(both, DEFAULTS))).contains("`part`", "'X_test', 'X_train'");
    assertThat(read(both, DEFAULTS.part("X_test")).series()).isEqualTo("0=0 1");
  }

  @Test
  void whatIsNoArrayOfSeriesIsRefused() {
    assertThat(refusal(() -> read(npy("|O", false, "2,", new byte[9]), DEFAULTS)))
        .contains("pickled");
    assertThat(refusal(() -> read(npy("<c8", false, "1,", new byte[8]), DEFAULTS))).contains("c8");
    assertThat(refusal(() -> labelled(counting(false, "2, 3", 5), DEFAULTS))).contains("cut off");
    assertThat(refusal(() -> labelled(counting(false, "3, 2", 6), DEFAULTS)))
        .contains("3 series, but 2 labels", "`axes=steps,series`");
    assertThat(refusal(() -> read(counting(false, "1, 99999999999", 1), DEFAULTS)))
        .contains("at most 1000000 time steps");
    assertThat(refusal(() -> read(counting(true, "99999999999, 9", 1), DEFAULTS)))
        .contains("at most 1024 MB");
  }

  @Test
  void aSheetIsReadAsATable() {
    byte[] workbook =
        Packing.workbook(
            new Object[] {"label", "t0", "t1", "t2"},
            new Object[] {"a, \"b\"", 1.234, null, 3},
            new Object[0],
            new Object[] {2, 1e-7, 5, "oops"},
            new Object[] {2, 1, 5, 6});
    Reading first = read(workbook, DEFAULTS);
    assertThat(first.series()).isEqualTo("a, \"b\"=1.234 NaN 3");
    assertThat(first.notices()).anyMatch(note -> note.contains("'start' is read"));
    assertThat(refusal(() -> read(workbook, DEFAULTS.part("data")))).contains("line 4", "'oops'");
    assertThat(refusal(() -> read(workbook, DEFAULTS.part("other")))).contains("'start', 'data'");
  }

  @Test
  void changedBytesGiveSoundSeriesOrAClearRefusal() throws IOException {
    Random random = new Random(1);
    for (byte[] seed : ReaderFuzzer.binarySeeds()) {
      for (int trial = 0; trial < 300; trial++) {
        byte[] input = new byte[seed.length + 1];
        System.arraycopy(seed, 0, input, 1, seed.length);
        input[0] = (byte) random.nextInt();
        input[1 + random.nextInt(seed.length)] =
            (byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt());
        ReaderFuzzer.fuzzerTestOneInput(input);
      }
    }
  }
}
