package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Packing.counting;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.like;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;
import static org.proximityforest.data.Reading.windows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.ReadOptions.Axis;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;

class ArrayFilesTest {
  private static final byte[] TWO_LABELS = counting(false, "2,", 2);
  private static final byte[] TWO_SERIES = counting(false, "2, 3", 6);

  private static byte[] npz(byte[] values, byte[] labels) {
    return Packing.zip(Map.of("X.npy", values, "y.npy", labels));
  }

  @Test
  void axesMayComeInAnyOrder() {
    assertThat(
            read(
                    npz(counting(false, "3, 2, 2", 12), TWO_LABELS),
                    DEFAULTS.axes(Axis.STEPS, Axis.CHANNELS, Axis.SERIES))
                .series())
        .isEqualTo("0=0 4 8|2 6 10; 1=1 5 9|3 7 11");
    byte[] folder =
        Packing.zip(Map.of("a/1.npy", TWO_SERIES, "b/1.npy", counting(true, "2, 3", 6)));
    assertThat(refusal(() -> read(folder, DEFAULTS))).contains("`axes=channels,steps`");
    ReadOptions told = DEFAULTS.axes(Axis.CHANNELS, Axis.STEPS);
    assertThat(read(folder, told).series()).isEqualTo("a=0 1 2|3 4 5; b=0 2 4|1 3 5");
    assertThat(read(folder, like(folder, told))).isEqualTo(read(folder, told));
    assertThat(refusal(() -> read(npz(counting(false, "2, 20, 17", 680), TWO_LABELS), DEFAULTS)))
        .contains("may count channels");
  }

  @Test
  void arraysOfOneShapeAreChannels() {
    byte[] recording =
        Packing.zip(
            Map.of(
                "x.npy",
                TWO_LABELS,
                "y.npy",
                Packing.npy("|u1", false, "2,", new byte[] {5, 6}),
                "z.npy",
                TWO_LABELS));
    Dataset data =
        dataset(Packing.zip(Map.of("a/1.npz", recording, "b/1.npz", recording)), DEFAULTS);
    assertThat(show(data)).startsWith("a=0 1|5 6|0 1;");
    assertThat(data.channelNames()).containsExactly("x", "y", "z");
  }

  @Test
  void labelsMayBeOneHotLatinOrOfSteps() {
    assertThat(
            read(
                    npz(TWO_SERIES, Packing.npy(new double[] {0, 0, 1}, new double[] {1, 0, 0})),
                    DEFAULTS)
                .series())
        .isEqualTo("2=0 1 2; 0=3 4 5");
    assertThat(refusal(() -> read(npz(TWO_SERIES, TWO_SERIES), DEFAULTS))).contains("one-hot");
    assertThat(
            dataset(
                    npz(TWO_SERIES, Packing.npy("|S2", false, "2,", "BäBö".getBytes(ISO_8859_1))),
                    DEFAULTS)
                .classes())
        .containsExactly("Bä", "Bö");
    assertThat(
            read(
                    npz(
                        counting(false, "6, 2", 12),
                        Packing.npy("|u1", false, "6,", new byte[] {7, 7, 7, 8, 8, 8})),
                    windows(3))
                .series())
        .isEqualTo("7=0 2 4|1 3 5; 8=6 8 10|7 9 11");
  }

  @Test
  void unusedArraysAreNamedAndNotRead() {
    Dataset data =
        dataset(
            Packing.zip(
                Map.of(
                    "data.npy",
                    TWO_SERIES,
                    "labels.npy",
                    TWO_LABELS,
                    "fs.npy",
                    counting(false, "", 1),
                    "meta.npy",
                    Packing.npy("|O", false, "", new byte[3]))),
            DEFAULTS);
    assertThat(show(data)).isEqualTo("0=0 1 2; 1=3 4 5");
    assertThat(data.description()).containsEntry("ignored", "arrays 'fs', 'meta'");
    assertThat(
            refusal(
                () ->
                    read(
                        Packing.zip(Map.of("X.npy", TWO_SERIES, "subjects.npy", TWO_LABELS)),
                        DEFAULTS)))
        .contains("which array holds the labels");
  }

  @Test
  void aModelIsTestedOnTheTestArrays() {
    byte[] split =
        Packing.zip(
            Map.of(
                "X_train.npy",
                TWO_SERIES,
                "y_train.npy",
                TWO_LABELS,
                "X_test.npy",
                counting(true, "2, 3", 6),
                "y_test.npy",
                Packing.npy("|u1", false, "2,", new byte[] {1, 0})));
    ReadOptions model = like(split, DEFAULTS.part("X_train"));
    assertThat(read(split, model).series()).isEqualTo("1=0 2 4; 0=1 3 5");
    assertThat(read(split, model.part("X_train")).series()).isEqualTo("0=0 1 2; 1=3 4 5");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matlabHoldsSeriesAndLabelsInVariablesOrFields(boolean compressed) {
    Array values = Packing.matrix(new double[] {1.5, 2, 3}, new double[] {4, 5, Double.NaN});
    Array names = Mat5.newCell(2, 1).set(0, Mat5.newString("sit")).set(1, Mat5.newString("größer"));
    assertThat(
            read(
                    Packing.mat(
                        Map.of("X", values, "labels", names, "fs", Mat5.newScalar(50)), compressed),
                    DEFAULTS)
                .series())
        .isEqualTo("sit=1.5 2 3; größer=4 5");
    byte[] nested =
        Packing.mat(
            Map.of(
                "run",
                Mat5.newStruct()
                    .set("signal", values)
                    .set("kind", Packing.matrix(new double[] {7, 8}))),
            compressed);
    assertThat(read(nested, DEFAULTS).series()).isEqualTo("7=1.5 2 3; 8=4 5");
    assertThat(refusal(() -> read(Arrays.copyOf(nested, nested.length - 9), DEFAULTS)))
        .contains("cut off");
  }

  @Test
  void theFilesOfAStudyMayNumberTheirVariables() {
    Array low = Packing.matrix(new double[] {1.5, 2});
    Array high = Packing.matrix(new double[] {8.5, 9});
    byte[] study =
        Packing.zip(
            Map.of(
                "ball/1.mat",
                Packing.mat(
                    Map.of("X097_DE", low, "X097_FE", high, "X097RPM", Mat5.newScalar(9)), true),
                "race/1.mat",
                Packing.mat(Map.of("X105_BA", low, "X105_DE", high, "X105_FE", low), true)));
    assertThat(read(study, DEFAULTS).series()).isEqualTo("ball=1.5 2|8.5 9; race=8.5 9|1.5 2");
    assertThat(read(study, DEFAULTS.part("X_DE")).series()).isEqualTo("ball=1.5 2; race=8.5 9");
  }

  @Test
  void aFalseSizeInAMatlabFileAllocatesNothing() {
    byte[] file = Packing.mat(Map.of("c", Mat5.newCell(1, 1)), false);
    ByteBuffer.wrap(file).order(ByteOrder.nativeOrder()).putInt(160, 2_000_000_000);
    assertThat(refusal(() -> read(file, DEFAULTS))).contains("damaged");
  }
}
