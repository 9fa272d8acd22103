package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EvaluateCommandTest extends WithFiles {
  /** One low series has the wrong label, and one has a label that training never saw. */
  private Path flawedTest() throws IOException {
    return file(
        "test.csv", "low,0,1,0,1", "high,1,0,1,0", "high,8,9,8,9", "high,9,8,9,8", "odd,0,1,0,1");
  }

  @Test
  void printsScoresAndTheConfusionMatrix() throws IOException {
    Run run = pf("test", model(lowAndHigh()), flawedTest()).succeeded();
    assertThat(run.out().lines())
        .containsSubsequence(
            "Accuracy           0.6000 (3 of 5)",
            "Balanced accuracy  0.5556",
            "Class  Series  Precision  Recall      F1",
            "high        3     1.0000  0.6667  0.8000",
            "low         1     0.3333  1.0000  0.5000",
            "odd         1          -  0.0000  0.0000",
            "      high  low  odd",
            "high     2    1    0",
            "low      0    1    0",
            "odd      0    1    0");
    assertThat(run.err()).contains("warning", "never seen in training", "'odd'");
  }

  @Test
  void evaluateGivesWhatTrainAndTestGive() throws IOException {
    JsonObject tested = pf("test", model(lowAndHigh()), flawedTest(), "--json").json();
    JsonObject evaluated =
        pf("evaluate", lowAndHigh(), flawedTest(), "--trees=4", "--measures=dtw", "--json").json();
    assertThat(evaluated.remove("trainSeconds").getAsDouble()).isPositive();
    assertThat(evaluated.remove("testSeconds").getAsDouble()).isPositive();
    assertThat(tested.remove("testSeconds").getAsDouble()).isPositive();
    assertThat(evaluated).isEqualTo(tested);
    assertThat(tested.get("accuracy").getAsDouble()).isEqualTo(0.6);
    assertThat(tested.get("confusionMatrix")).hasToString("[[2,1,0],[0,1,0],[0,1,0]]");
  }

  @Test
  void crossValidationTestsEachSeriesOnce() throws IOException {
    JsonObject result =
        pf("evaluate", lowAndHigh(), "--folds=2", "--measures=dtw", "--json").json();
    assertThat(result.get("foldAccuracies")).hasToString("[1.0,1.0]");
    assertThat(result.get("confusionMatrix")).hasToString("[[2,0],[0,2]]");
  }

  @Test
  void needsEitherATestFileOrSoundFolds() throws IOException {
    Path train = lowAndHigh();
    pf("evaluate", train).failed(2, "--folds");
    pf("evaluate", train, train, "--folds=2").failed(2, "either");
    pf("evaluate", train, "--folds=1").failed(2, "folds", "2");
    pf("evaluate", train, "--folds=5").failed(2, "folds", "4");
  }

  @Test
  void warnsOfAFarLengthButNotOfANearOne() throws IOException {
    Path model = model(lowAndHigh());
    assertThat(pf("test", model, file("far.csv", "low,0,1,0,1,0,1,0,1,0")).succeeded().err())
        .contains("far.csv", "length 9", "far from");
    assertThat(pf("test", model, file("near.csv", "low,0,1,0,1,0")).succeeded().err())
        .doesNotContain("far from");
  }

  @Test
  void refusesAnotherChannelCount() throws IOException {
    Path two = file("two.ts", "@classLabel true low", "@data", "0,1,0,1:0,1,0,1:low");
    pf("evaluate", lowAndHigh(), two).failed(1, "two.ts", "2 channels");
  }

  @Test
  void namesABadFile() throws IOException {
    Path train = lowAndHigh();
    pf("evaluate", train, folder.resolve("absent.tsv")).failed(1, "absent.tsv", "no such file");
    pf("evaluate", train, folder).failed(1, folder.toString());
    pf("test", train, train).failed(1, "train.csv", "model");
    pf("test", folder, train).failed(1, folder.toString());
  }

  @Test
  void aDatasetsFolderStandsForItsTwoFiles() throws IOException {
    Files.createDirectories(folder.resolve("ucr/A"));
    file("ucr/A/A_TRAIN.tsv", "a\t0\t0.5", "b\t9\t9.5");
    file("ucr/A/A_TEST.tsv", "a\t0\t0.5", "b\t9\t9.5", "b\t0\t0.5");

    JsonObject scores =
        pf("evaluate", folder.resolve("ucr/A"), "--classifier=nn-ed", "--json").json();

    assertThat(scores.get("testSeries").getAsInt()).isEqualTo(3);
    assertThat(scores.get("correct").getAsInt()).isEqualTo(2);
    pf("evaluate", folder.resolve("ucr/A"), "--html", folder.resolve("ucr/A/A_TEST.tsv"))
        .failed(2, "A_TEST.tsv");
    file("ucr/B_TRAIN.tsv", "a\t0\t0.5", "b\t9\t9.5");
    pf("evaluate", folder.resolve("ucr")).failed(2, "2 datasets", "pf compare");
  }
}
