package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.data.Reading.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.testing.SharedData;

/** The files of the UCR and UEA archives, as they are published. */
class ArchiveFilesTest {
  @Test
  void everyFileLoadsExceptRegressionData() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(SharedData.path("formats"))) {
      files =
          all.filter(file -> file.getFileName().toString().matches(".*_(TRAIN|TEST).*")).toList();
    }
    assertThat(files).hasSizeGreaterThan(30);
    for (Path file : files) {
      if (file.getFileName().toString().matches("(Cardano|Covid).*")) {
        assertThatThrownBy(() -> Datasets.read(file))
            .hasMessageContainingAll(file.toString(), "regression data");
      } else {
        List<String> notices = new ArrayList<>();
        assertThat(Datasets.read(file, DEFAULTS.onNotice(notices::add)).classes())
            .hasSizeBetween(2, 10);
        assertThat(notices).allMatch(notice -> notice.contains("missing values"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ucr/GunPoint/GunPoint_%s.tsv, ts/GunPoint_%s.ts",
    "ucr/GunPoint/GunPoint_%s.tsv, arff/GunPoint_%s.arff",
    "ucr/GunPoint/GunPoint_%s.tsv, txt/GunPoint_%s.txt",
    "ucr/GunPoint/GunPoint_%s.tsv, ucr_pre2015/Gun_Point_%s",
    "formats/txt/Coffee_%s.txt, ucr2015/Coffee_%s",
    "formats/ts/BasicMotions_%s.ts, arff/BasicMotions_%s.arff",
    "formats/ts/Chinatown_%s.ts, arff/Chinatown_%s.arff",
    "formats/ts/ItalyPowerDemand_%s.ts, arff/ItalyPowerDemand_%s.arff",
    "ucr-irregular/DodgerLoopGame/DodgerLoopGame_%s.tsv, ts/DodgerLoopGame_%s.ts",
    "ucr-irregular/PickupGestureWiimoteZ/PickupGestureWiimoteZ_%s.tsv, ts/PickupGestureWiimoteZ_%s.ts",
  })
  void eachFormHoldsTheSameData(String one, String other) throws IOException {
    for (String split : List.of("TRAIN", "TEST")) {
      Dataset expected = Datasets.read(SharedData.path(one.replace("%s", split)));
      Dataset actual = Datasets.read(SharedData.path("formats/" + other.replace("%s", split)));
      assertThat(actual.size()).isEqualTo(expected.size());
      assertThat(actual.shape()).isEqualTo(expected.shape());
      for (int i = 0; i < expected.size(); i++) {
        assertThat(actual.label(i)).isEqualTo(expected.label(i));
        for (int c = 0; c < expected.shape().channels(); c++) {
          assertThat(actual.series(i).values(c))
              .containsExactly(expected.series(i).values(c), within(1e-4));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ts/GunPoint_TRAIN.ts, 50, 1, 150, 150, 2, -0.6478854",
    "arff/BasicMotions_TRAIN.arff, 40, 6, 100, 100, Standing, 0.079106",
    "space/ECG200_TRAIN, 100, 1, 96, 96, -1, 0.50206",
    "ucr2015/ArrowHead_TRAIN, 36, 1, 251, 251, 0, -1.963",
    "ts/PickupGestureWiimoteZ_TRAIN.ts, 50, 1, 29, 361, 1, 1",
    "ts/UnitTestTimeStamps_TRAIN.ts, 4, 1, 4, 4, 1, 241.97",
  })
  void filesHaveTheirPublishedSizes(
      String file, int size, int channels, int shortest, int longest, String label, double value)
      throws IOException {
    Dataset data = Datasets.read(SharedData.path("formats/" + file));
    assertThat(data.size()).isEqualTo(size);
    assertThat(data.shape()).isEqualTo(new Shape(channels, shortest, longest));
    assertThat(data.label(0)).isEqualTo(label);
    assertThat(data.series(0).values(0)).startsWith(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ucr", "ucr-irregular", "ucr-large"})
  void noArchiveFileRaisesADoubt(String archive) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(SharedData.path(archive))) {
      files = all.filter(file -> file.toString().endsWith("_TRAIN.tsv")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Dataset train = Datasets.read(file);
      Path test = Path.of(file.toString().replace("_TRAIN", "_TEST"));
      assertIsUcrText(file, DEFAULTS);
      assertIsUcrText(test, DEFAULTS);
      assertIsUcrText(test, DEFAULTS.expecting(train.shape(), train.classes()));
    }
  }

  private static void assertIsUcrText(Path file, ReadOptions options) throws IOException {
    ReadOptions silent = options.onNotice(notice -> fail(notice));
    try (SeriesReader reader = SeriesReader.open(file, silent)) {
      assertThat(reader.description()).as("%s", file).containsEntry("format", "UCR text");
      assertThat(reader.nextBatch(1)).hasSize(1);
      assertThat(reader.line()).isEqualTo(1);
    }
  }
}
