package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Datasets;
import org.proximityforest.testing.SharedData;

@Tag("accuracy")
class ForestAccuracyTest {
  @ParameterizedTest
  @CsvSource({"pf, 0.8882", "pf+, 0.8955", "pf2, 0.9008"})
  void reachesThePublishedMean(String preset, double published) throws IOException {
    List<String> names = Files.readAllLines(SharedData.path("ucr/quick.txt"));
    assertThat(mean(preset, "ucr", names)).isGreaterThanOrEqualTo(published - 0.006);
  }

  @ParameterizedTest
  @CsvSource({"pf-hybrid, 0.884", "pf-hybrid2, 0.893"})
  void theHybridsAreLevelWithTheField(String preset, double least) throws IOException {
    double sum = 0;
    int count = 0;
    for (String archive : List.of("ucr", "ucr-hard")) {
      List<String> names =
          List.of(SharedData.path(archive).toFile().list((folder, name) -> !name.contains(".")));
      sum += mean(preset, archive, names) * names.size();
      count += names.size();
    }
    assertThat(sum / count).isGreaterThanOrEqualTo(least);
  }

  @Test
  void handlesUnequalLengthsAndMissingValues() throws IOException {
    List<String> names = List.of(SharedData.path("ucr-irregular").toFile().list());
    assertThat(mean("pf+", "ucr-irregular", names)).isGreaterThanOrEqualTo(0.80);
  }

  @Test
  void handlesSeveralChannels() throws IOException {
    assertThat(accuracy("pf+", SharedData.path("formats/ts"), "BasicMotions", ".ts"))
        .isGreaterThanOrEqualTo(0.95);
  }

  private static double mean(String preset, String archive, List<String> names) throws IOException {
    double mean = 0;
    for (String name : names) {
      mean += accuracy(preset, SharedData.path(archive + "/" + name), name, ".tsv") / names.size();
    }
    System.out.printf("%s mean over %d of %s: %.4f%n", preset, names.size(), archive, mean);
    return mean;
  }

  private static double accuracy(String preset, Path folder, String name, String extension)
      throws IOException {
    ProximityForest forest =
        ForestTrainer.of(preset).fit(Datasets.read(folder.resolve(name + "_TRAIN" + extension)));
    double accuracy =
        Shapes.accuracy(forest, Datasets.read(folder.resolve(name + "_TEST" + extension)));
    System.out.printf("%s %s %.4f%n", preset, name, accuracy);
    return accuracy;
  }
}
