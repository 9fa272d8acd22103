package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainCommandTest extends WithFiles {
  @Test
  void settingsReachTheModel() throws IOException {
    Path model = folder.resolve("m.pf");
    pf(
            "train",
            lowAndHigh(),
            "-o",
            model,
            "--classifier=pf2",
            "--trees=3",
            "--candidates=2",
            "--seed=-9",
            "--gammas=1/2",
            "--normalize=z",
            "--lengths=pad",
            "--missing=refuse")
        .succeeded();
    JsonObject facts = pf("inspect", model, "--json").json();
    assertThat(facts.get("specification").getAsString())
        .startsWith("pf2:")
        .contains(
            "trees=3", "candidates=2", "seed=-9", "normalize=z", "lengths=pad", "missing=refuse");
    assertThat(facts.get("trees").getAsInt()).isEqualTo(3);
    assertThat(facts.get("classes")).hasToString("[\"high\",\"low\"]");
    assertThat(pf("inspect", model).succeeded().out())
        .containsPattern("Trees +3")
        .contains("Measure");
  }

  @ParameterizedTest
  @CsvSource({
    "--trees=0, trees",
    "--trees=many, --trees",
    "--candidates=-1, candidates",
    "--classifier=forest, pf+",
    "--measures=euclid, euclid",
    "--gammas=0, 0",
    "--gammas=1:trees=2, --gammas",
    "--normalize=minmax, minmax",
    "--lengths=cut, resample",
    "--missing=drop, refuse",
    "--threads=0, --threads"
  })
  void aBadSettingIsAWrongCallBeforeAnyFileIsRead(String setting, String named) {
    pf("train", "absent.tsv", "-o", folder.resolve("m.pf"), setting).failed(2, named);
  }

  @Test
  void missingValuesAreRefusedOnRequest() throws IOException {
    Path gaps = file("gaps.csv", "a,1,NaN,3", "b,4,5,6");
    pf("train", gaps, "-o", folder.resolve("m.pf"), "--missing=refuse")
        .failed(1, "gaps.csv", "missing");
    assertThat(folder.resolve("m.pf")).doesNotExist();
  }

  @Test
  void aBadOutputPathIsReportedBeforeAnyFileIsRead() {
    pf("train", "absent.tsv", "-o", folder.resolve("nowhere/m.pf")).failed(1, "nowhere");
    pf("train", "absent.tsv", "-o", folder).failed(1, folder.toString());
    pf("train", "absent.tsv", "-o", "-").failed(2, "file");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "only an administrator may make links")
  void anOutputNeverOverwritesAnInputUnderAnyName() throws IOException {
    Path train = lowAndHigh();
    Path model = model(train);
    String before = Files.readString(train);
    for (Path alias :
        List.of(
            train,
            folder.resolve("./train.csv"),
            Files.createSymbolicLink(folder.resolve("soft"), train),
            Files.createLink(folder.resolve("hard"), train))) {
      pf("train", train, "-o", alias).failed(2, "would overwrite");
      pf("train", alias, "-o", train).failed(2, "would overwrite");
      pf("predict", model, train, "-o", alias).failed(2, "would overwrite");
    }
    pf("predict", model, train, "-o", model).failed(2, "would overwrite");
    assertThat(train).hasContent(before);
  }
}
