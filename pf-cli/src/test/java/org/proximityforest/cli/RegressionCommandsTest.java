package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionCommandsTest extends WithFiles {

  /** Noisy waves whose height is a tenth of their target, from four people with awkward names. */
  private Path table(String name, int count, long seed) throws IOException {
    Random random = new Random(seed);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "who,load,"
                    + IntStream.range(0, 24)
                        .mapToObj(t -> "t" + t)
                        .collect(Collectors.joining(","))));
    for (int row = 0; row < count; row++) {
      double height = 1 + 4 * random.nextDouble();
      lines.add(
          "<b>"
              + row % 4
              + ","
              + 10 * height
              + IntStream.range(0, 24)
                  .mapToObj(
                      t -> "," + (height * StrictMath.sin(t / 2.0) + 0.2 * random.nextGaussian()))
                  .collect(Collectors.joining()));
    }
    return file(name, lines.toArray(String[]::new));
  }

  private Path trained() throws IOException {
    Path model = folder.resolve("model.pf");
    assertThat(
            pf(
                    "train",
                    table("train.csv", 40, 1),
                    "-o",
                    model,
                    "--regression",
                    "--group-column=who",
                    "--trees=8")
                .succeeded()
                .out())
        .contains("pf-hybrid2", "on unseen groups");
    return model;
  }

  private static double[] column(Run run, int column) {
    return run.succeeded()
        .out()
        .lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
        .toArray();
  }

  /** Smooth curves without a header, in runs of so many that have one target. */
  private Path scans(String name, boolean targetFirst, int repeats) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    double target = 0;
    for (int row = 0; row < 72; row++) {
      target = row % repeats == 0 ? 20 + random.nextInt(5000) / 100.0 : target;
      double level = random.nextDouble();
      String values =
          IntStream.range(0, 12)
              .mapToObj(t -> "" + (level + t / 100.0))
              .collect(Collectors.joining(","));
      lines.add(targetFirst ? target + "," + values : values + "," + target);
    }
    return file(name, lines.toArray(String[]::new));
  }

  @Test
  void aFileWithItsExtraColumnAtTheOtherEndIsAskedAbout() throws IOException {
    for (boolean first : List.of(true, false)) {
      Path model = folder.resolve("model.pf");
      pf(
              "train",
              scans("train.csv", first, 1),
              "-o",
              model,
              "--regression",
              "--classifier=pf+:trees=2")
          .succeeded();
      String expected = pf("predict", model, scans("same.csv", first, 1)).succeeded().out();
      Path other = scans("other.csv", !first, 1);
      assertThat(pf("predict", model, other).err()).contains("unlike the values", "--label-column");
      assertThat(
              pf("predict", model, other, "--label-column", first ? "last" : "first")
                  .succeeded()
                  .out())
          .isEqualTo(expected);
    }
  }

  @Test
  void repeatedScansDrawAdvice() throws IOException {
    Path model = folder.resolve("model.pf");
    Path repeated = scans("repeated.csv", true, 3);
    assertThat(pf("train", repeated, "-o", model, "--trees=1", "--label-column=first").err())
        .contains("--regression");
    assertThat(pf("train", repeated, "-o", model, "--regression", "--classifier=pf+:trees=1").err())
        .contains("--group-column");
    assertThat(
            pf(
                    "train",
                    scans("single.csv", true, 1),
                    "-o",
                    model,
                    "--regression",
                    "--classifier=pf+:trees=1")
                .err())
        .doesNotContain("--group-column");
  }

  @Test
  void testScoresWhatPredictPrints() throws Exception {
    Path model = trained();
    Path test = table("test.csv", 30, 2);
    Path page = folder.resolve("page.html");
    Run predicted = pf("predict", model, test, "--interval=0.8");
    JsonObject scores = pf("test", model, test, "--interval=0.8", "--json", "--html", page).json();

    assertThat(predicted.out()).startsWith("index,predicted,lower,upper\n");
    double[] actual = column(new Run(0, Files.readString(test), ""), 1);
    double[] values = column(predicted, 1);
    double[] lower = column(predicted, 2);
    double[] upper = column(predicted, 3);
    assertThat(scores.get("mae").getAsDouble())
        .isCloseTo(
            IntStream.range(0, 30).mapToDouble(i -> Math.abs(actual[i] - values[i])).sum() / 30,
            within(1e-9));
    assertThat(scores.get("coverage").getAsDouble())
        .isEqualTo(
            IntStream.range(0, 30)
                    .filter(i -> lower[i] <= actual[i] && actual[i] <= upper[i])
                    .count()
                / 30.0);
    assertThat(scores.get("rmse").getAsDouble())
        .isLessThan(0.2 * scores.get("baselineRmse").getAsDouble());
    String html = Files.readString(page);
    assertThat(Pages.body(html).getElementsByTagName("circle").getLength()).isEqualTo(60);
    assertThat(Pages.text(html)).contains("Residual", "<b>3");
  }

  @Test
  void aDeclaredFileNeedsNoOptionAndTheBaselineIsTheTrainingMean() throws IOException {
    Path train = file("a.ts", "@targetLabel true", "@data", "1,2,3:1", "2,3,4:2", "5,6,7:6");
    Path test = file("b.ts", "@targetLabel true", "@data", "1,2,3:0", "2,3,4:0");

    assertThat(pf("evaluate", train, test, "--json").json().get("baselineRmse").getAsDouble())
        .isEqualTo(3);
    assertThat(pf("inspect", train).succeeded().out()).contains("1 to 6, with a mean of 3");
  }

  @Test
  void foldsHoldOutGroupsAndMeasureImportance() throws IOException {
    JsonObject scores =
        pf(
                "evaluate",
                table("all.csv", 40, 1),
                "--regression",
                "--group-column=who",
                "--folds=4",
                "--classifier=pf+",
                "--trees=8",
                "--importance",
                "--json")
            .json();

    assertThat(scores.get("split").getAsString()).isEqualTo("groups");
    assertThat(scores.get("r2").getAsDouble()).isGreaterThan(0.8);
    assertThat(
            scores.getAsJsonArray("importance").get(0).getAsJsonObject().get("loss").getAsDouble())
        .isGreaterThan(5);
  }

  @Test
  void explainAndTheMapFindSeriesOfLikeTargets() throws Exception {
    Path model = trained();
    Path test = table("test.csv", 40, 2);
    Path page = folder.resolve("page.html");
    JsonObject why =
        pf("explain", model, test, "--index=3", "--top=2", "--json", "--html", page).json();
    assertThat(why.getAsJsonArray("nearest"))
        .hasSize(2)
        .allSatisfy(
            one ->
                assertThat(one.getAsJsonObject().get("target").getAsDouble())
                    .isCloseTo(why.get("target").getAsDouble(), within(5.0)));
    assertThat(Pages.text(Files.readString(page))).contains("training row");

    for (Path mapped : List.of(test, folder.resolve("train.csv"))) {
      Run map = pf("map", model, mapped, "--with-label", "--nearest=1", "--html", page);
      double[] targets = column(map, 4);
      double[] nearest = column(map, 5);
      assertThat(
              IntStream.range(0, 40)
                      .mapToDouble(i -> Math.abs(targets[i] - targets[(int) nearest[i]]))
                      .sum()
                  / 40)
          .isLessThan(4);
      assertThat(Pages.text(Files.readString(page))).contains("Target", "root mean squared error");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"e300", "e-300", "e-320"})
  void pagesDrawTargetsOfAnySize(String exponent) throws Exception {
    Path data =
        file(
            "a.ts",
            "@targetLabel true",
            "@data",
            "1,2,3:1" + exponent,
            "2,3,4:2" + exponent,
            "5,6,7:6" + exponent);
    String html = pf("evaluate", data, data, "--classifier=pf", "--html", "-").succeeded().out();

    assertThat(Pages.body(html).getElementsByTagName("circle").getLength()).isEqualTo(6);
    assertThat(html).doesNotContain("NaN", "Infinity", "=\"-\"");
  }

  @Test
  void whatDoesNotApplyIsRefusedByName() throws IOException {
    Path model = trained();
    Path data = folder.resolve("train.csv");
    Path other = folder.resolve("other.pf");
    for (String option : List.of("--probabilities", "--familiarity", "--smooth=3", "--segments")) {
      pf("predict", model, data, option)
          .failed(2, option.split("=", -1)[0] + " does not apply to regression");
    }
    for (String option :
        List.of("--class-weights=balanced", "--time-limit=1s", "--shard-size=20")) {
      pf("train", data, "-o", other, "--regression", option)
          .failed(2, option.split("=", -1)[0] + " does not apply to regression");
    }
    pf("predict", model, data, "--interval=0.99").failed(2, "--interval 0.99", "at least 99");
    pf("predict", model, data, "--interval=90").failed(2, "below 1");
    pf("suspects", data, "--regression").failed(2, "does not apply to regression");
    pf("suspects", model, data).failed(1, "regression forest");
    pf("compare", folder, "-o", folder.resolve("out"), "--regression")
        .failed(2, "does not apply to regression");
    Path classes = lowAndHigh();
    pf("predict", model(classes), classes, "--interval=0.9").failed(2, "is for regression");
    pf("test", model(classes), classes, "--regression").failed(2, "is a classifier");
  }

  @Test
  void aClassifierOnNumbersNamesTheOption() throws IOException {
    Run run =
        pf(
            "train",
            table("train.csv", 30, 1),
            "-o",
            folder.resolve("m.pf"),
            "--label-column=load",
            "--group-column=who",
            "--trees=1");
    assertThat(run.succeeded().err()).contains("30 different numbers", "--regression");
  }
}
