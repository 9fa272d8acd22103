package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The nearest-neighbour classifiers in each command. */
class NeighbourCommandsTest {
  /** Only a window of 2 or more lets a peak meet the other of its height. */
  private static final String PEAKS =
      """
      low\t0\t4\t0\t0\t0\t0
      high\t0\t5\t0\t0\t0\t0
      low\t0\t0\t0\t4\t0\t0
      high\t0\t0\t0\t5\t0\t0
      """;

  @TempDir Path archive;
  @TempDir Path folder;
  private Path train;
  private Path test;
  private Path model;

  @BeforeEach
  void writeData() throws IOException {
    Path dataset = Files.createDirectory(archive.resolve("Peaks"));
    train = Files.writeString(dataset.resolve("Peaks_TRAIN.tsv"), PEAKS);
    test =
        Files.writeString(
            dataset.resolve("Peaks_TEST.tsv"),
            "high\t0\t0\t4.9\t0\t0\t0\nlow\t0\t0\t4.1\t0\t0\t0\n");
    model = folder.resolve("model.pf");
  }

  @Test
  void trainsTestsAndPredicts() {
    pf("train", train, "-o", model, "--classifier=nn-adtw+").succeeded();
    assertThat(pf("test", model, test, "--json").json().get("accuracy").getAsDouble()).isOne();
    assertThat(pf("predict", model, test).succeeded().out().lines())
        .containsExactly("index,predicted", "0,high", "1,low");
  }

  @Test
  void evaluatesWithAndWithoutWarping() {
    assertThat(accuracy("nn-ed")).isEqualTo(0.5);
    assertThat(accuracy("nn-dtw-full")).isOne();
  }

  private double accuracy(String classifier) {
    return pf("evaluate", train, test, "--classifier", classifier, "--gammas=1/2", "--json")
        .json()
        .get("accuracy")
        .getAsDouble();
  }

  @Test
  void inspectShowsTheChoiceAndEachGamma() {
    pf("train", train, "-o", model, "--classifier=nn-dtw+", "--grid=500").succeeded();
    assertThat(pf("inspect", model).succeeded().out())
        .contains("--grid 500")
        .containsPattern("Gamma +1\\RWindow +2\\R")
        .containsPattern("\\R2/3 +1.0000 +2\\R1 +1.0000 +2 +chosen\\R");
    JsonObject json = pf("inspect", model, "--json").json();
    assertThat(json.get("window").getAsInt()).isEqualTo(2);
    assertThat(json.getAsJsonArray("tunings")).hasSize(5);
    assertThat(json.getAsJsonArray("tunings").get(0))
        .hasToString("{\"gamma\":0.5,\"window\":2,\"leaveOneOutAccuracy\":1.0}");
  }

  @Test
  void inspectShowsAPenaltyExactly() {
    pf("train", train, "-o", model, "--classifier=nn-adtw").succeeded();
    JsonObject json = pf("inspect", model, "--json").json();
    String shown =
        pf("inspect", model)
            .out()
            .lines()
            .filter(line -> line.startsWith("Penalty"))
            .findFirst()
            .orElseThrow();
    assertThat(Double.parseDouble(shown.substring("Penalty".length())))
        .isPositive()
        .isEqualTo(json.get("penalty").getAsDouble());
    assertThat(json.has("window")).isFalse();
  }

  @Test
  void aSettingThatDoesNotApplyIsAWrongCall() {
    pf("train", train, "-o", model, "--classifier=nn-dtw", "--trees=5")
        .failed(2, "--trees does not apply to nn-dtw");
    pf("evaluate", train, test, "--classifier=nn-ed", "--grid=5").failed(2, "--grid", "nn-ed");
    pf("evaluate", train, test, "--grid=5").failed(2, "--grid", "pf+");
    pf("evaluate", train, test, "--classifier=nn-dtw", "--grid=0").failed(2, "grid must be");
    assertThat(model).doesNotExist();
  }

  @Test
  void compareGivesEachClassifierTheSettingsThatItTakes() throws IOException {
    pf("compare", archive, "-o", folder, "--classifiers=pf,nn-ed,nn-dtw+", "--trees=3", "--grid=7")
        .succeeded();
    Path results = folder.resolve("nn-dtw+/Predictions/Peaks/testResample0.csv");
    assertThat(Files.readString(results)).contains("grid=7").doesNotContain("trees");
  }
}
