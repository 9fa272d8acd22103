package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HybridCommandsTest extends WithFiles {
  private Path data;
  private Path model;

  @BeforeEach
  void train() {
    data = folder.resolve("cbf.tsv");
    model = folder.resolve("model.pf");
    pf("generate", "cbf", "--count=18", "--length=130", "-o", data).succeeded();
    pf("train", data, "-o", model, "--classifier=pf-hybrid", "--trees=15").succeeded();
  }

  @Test
  void inspectShowsEachView() {
    assertThat(pf("inspect", model).succeeded().out())
        .contains("pf-coarse-adtw")
        .containsPattern("pf-shapelets +3 +[01]\\.\\d{4} +\\d+");
    assertThat(pf("inspect", model, "--json").json().getAsJsonArray("views")).hasSize(8);
  }

  @Test
  void explainPlotsTheSeriesThatItResembles() {
    assertThat(pf("explain", model, data, "--index=1", "--tree=0", "-o", "-").succeeded().out())
        .contains("Predicted &apos;bell&apos;", "view=", "<svg")
        .doesNotContain("custom distance");
  }

  @Test
  void resumingKeepsThePresetsOwnSettings() {
    Path whole = folder.resolve("whole.pf");
    pf("train", data, "-o", model, "--resume", model, "--trees=+5").succeeded();
    pf("train", data, "-o", whole, "--classifier=pf-hybrid", "--trees=20").succeeded();
    assertThat(model).hasSameBinaryContentAs(whole);
  }

  @Test
  void trainAndInspectSayWhatUnseenRecordingsShowed() throws IOException {
    Path people = Files.createDirectory(folder.resolve("people"));
    Random random = new Random(1);
    for (int person = 0; person < 3; person++) {
      StringBuilder text = new StringBuilder("time,x,label\n");
      for (int t = 0; t < 400; t++) {
        text.append(t)
            .append(',')
            .append(10 * person + random.nextGaussian() * (t < 200 ? 0.1 : 1))
            .append(t < 200 ? ",sit\n" : ",walk\n");
      }
      Files.writeString(people.resolve(person + ".csv"), text);
    }
    Run trained =
        pf(
                "train",
                people,
                "-o",
                model,
                "--classifier=pf-hybrid2",
                "--window-size=10",
                "--sample-fraction=0.5")
            .succeeded();
    assertThat(trained.out())
        .contains(
            "misleads on unseen recordings, so each channel's mean is removed",
            "Held-out accuracy of its views, on unseen recordings: ")
        .doesNotContain("Out-of-bag");
    assertThat(trained.err()).contains("withheld", "--folds").doesNotContain("cannot be judged");
    assertThat(pf("inspect", model).out())
        .contains("classifies training recordings", "by level alone");
    assertThat(pf("inspect", model, "--json").json().get("heldOutBy").getAsString())
        .isEqualTo("recordings");

    pf("train", people, "-o", model, "--window-size=10", "--trees=5", "--normalize=recording")
        .succeeded();
    assertThat(pf("predict", model, people.resolve("2.csv")).succeeded().out().lines())
        .hasSize(41)
        .element(1)
        .asString()
        .startsWith("0,sit,");
  }

  @Test
  void theFirstHybridWarnsOfItsOutOfBagFigure() {
    Run run =
        pf(
                "train",
                data,
                "-o",
                model,
                "--classifier=pf-hybrid",
                "--trees=15",
                "--sample-fraction=0.5")
            .succeeded();
    assertThat(run.out()).contains("Out-of-bag accuracy: ");
    assertThat(run.err()).contains("pf: warning: the out-of-bag accuracy is too high");
  }

  @Test
  void everyCommandNamesAWildValue() throws IOException {
    Path wild = file("wild.csv", "low,0,1,0,1", "low,1,0,1e30,0", "high,8,9,8,9", "high,9,8,9,8");
    Path plain = model(lowAndHigh());
    for (Run run :
        List.of(
            pf("predict", plain, wild),
            pf("test", plain, wild),
            pf("evaluate", wild, "--folds=2"),
            pf("evaluate", wild, lowAndHigh()),
            pf("suspects", wild),
            pf("train", wild, "-o", model, "--classifier=nn-ed"))) {
      assertThat(run.succeeded().err()).containsOnlyOnce("wild.csv: series 1 has 1e30 at step 2");
    }
  }
}
