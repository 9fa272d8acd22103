package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.cli.options.TimeConverter;
import org.proximityforest.forest.ProximityForest;

class LongTrainingTest extends WithFiles {
  private Path data;
  private Path model;

  @BeforeEach
  void generate() {
    data = folder.resolve("data.tsv");
    model = folder.resolve("model.pf");
    pf("generate", "cbf", "--count=15", "--length=16", "-o", data).succeeded();
  }

  private Path trained(Path file, int trees) {
    pf("train", data, "-o", file, "--classifier=pf2", "--seed=5", "--trees=" + trees).succeeded();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--trees=100", "--trees=+50", "--seed=5", "--classifier=pf2"})
  void resumingInPlaceGivesTheForestOfAHundred(String option) {
    Run run = pf("train", data, "--resume", trained(model, 50), "-o", model, option);
    assertThat(run.succeeded().out()).contains("100 trees, 50 of them new");
    assertThat(model).hasSameBinaryContentAs(trained(folder.resolve("whole.pf"), 100));
  }

  @Test
  void aRefusalToResumeLeavesTheModel() throws IOException {
    byte[] before = Files.readAllBytes(trained(model, 5));
    resume(data, "--seed=6").failed(2, "cannot resume", "seed 5, not 6");
    resume(data, "--classifier=pf").failed(2, "classifier pf2, not pf");
    resume(data, "--classifier=pf2:candidates=1").failed(2, "candidates 5, not 1");
    resume(data, "--trees=5").failed(2, "5 trees already", "--trees +5");
    resume(data, "--trees=+1000000").failed(2, "trees must be from 1");
    resume(lowAndHigh(), "--checkpoint").failed(1, "train.csv", "not the data");
    assertThat(model).hasBinaryContent(before);
  }

  private Run resume(Path train, String option) {
    return pf("train", train, "--resume", model, "-o", model, option);
  }

  @Test
  void aTimeLimitSavesWhatIsFinishedAndSaysHowToGoOn() throws IOException {
    Run run = pf("train", data, "-o", model, "--trees=1000000", "--time-limit=20ms");
    assertThat(run.succeeded().out()).contains("--resume " + model + " --trees 1000000");
    assertThat(ProximityForest.load(model).trees()).isLessThan(1_000_000);
  }

  @ParameterizedTest
  @CsvSource({"90s,PT90S", "5m,PT5M", "5 min,PT5M", "1.5h,PT90M", "1h30m,PT90M", "2d,P2D"})
  void readsTimes(String text, Duration expected) {
    assertThat(new TimeConverter().convert(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "0s", "-5m", "5m3", "1,5h", "5months", ""})
  void refusesOtherTimes(String text) {
    pf("train", data, "-o", model, "--time-limit=" + text).failed(2, "--time-limit", "such as 90s");
  }
}
