package org.proximityforest.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code --html} of {@code inspect}, {@code test} and {@code evaluate}. */
class PagesTest extends WithFiles {
  private static final long MOST_BYTES = 5_000_000;

  private static String page(Object... arguments) {
    return pf(Stream.concat(Stream.of(arguments), Stream.of("--html", "-")).toArray())
        .succeeded()
        .out();
  }

  /** Each letter is four steps. A capital has the values of the other class. */
  private Path recording(String name, String letters) throws IOException {
    Stream<String> rows =
        IntStream.range(0, 4 * letters.length())
            .mapToObj(
                step -> {
                  char letter = letters.charAt(step / 4);
                  String values = letter == 'a' || letter == 'B' ? ",0,9," : ",9,0,";
                  return step + values + Character.toLowerCase(letter);
                });
    return file(name, "time,x,y,label", rows.collect(joining("\n")));
  }

  @Test
  void inspectDrawsEachClassWithItsSizeAndLengths() throws Exception {
    String html = page("inspect", file("data.tsv", "a\t0\t4\t0\t0", "a\t2\t2", "b\t4\tNaN\t0\t4"));
    assertThat(Pages.text(html))
        .contains(
            "3 series of 2 to 4 time steps, with 1 channel and 2 classes.",
            "Class 'a': 2 series of 2 to 4 steps",
            "Class 'b': 1 series of 4 steps");
    assertThat(Pages.paths(html, "sample0 line"))
        .as("a peak, and then a gap")
        .containsExactly(
            "M250 200l 0 0 500-200 500 200 500 0", "M250 0l 0 0M1250 200l 0 0 500-200");
    assertThat(Pages.paths(html, "sample1 line")).containsExactly("M250 100l 0 0 500 0");
  }

  @Test
  void inspectDrawsUnlabelledEmptyAndExtremeChannels() throws Exception {
    Path data = file("data.ts", "@classLabel false", "@data", "1e308,-1e308:?,?:5,5");
    String html = page("inspect", data);
    assertThat(Pages.text(html)).contains("no labels", "empty", "1E+308");
    assertThat(Pages.paths(html, "sample0 line"))
        .containsExactly("M500 0l 0 0 1000 200", "M500 100l 0 0 1000 0");
  }

  @Test
  void theSampleComesFromTheWholeFile() throws IOException {
    String[] rows =
        IntStream.range(0, 1000)
            .mapToObj(i -> i < 5 ? "a\t0\t0" : "a\t0\t1")
            .toArray(String[]::new);
    assertThat(Pages.paths(page("inspect", file("data.tsv", rows)), "sample\\d line"))
        .hasSize(5)
        .contains("M500 200l 0 0 1000-200");
  }

  @Test
  void aRecordingHasItsLabelsAlongTheTimeAxis() throws IOException {
    String html = page("inspect", recording("day.csv", "aaab"), "--window-size=4");
    assertThat(Pages.extents(html, "labelled"))
        .containsExactly(new double[] {0, 0.75}, new double[] {0.75, 1});
  }

  @Test
  void aLongRecordingKeepsItsSpikeAndItsShortestLabel() throws IOException {
    String rows =
        IntStream.range(0, 65_536)
            .mapToObj(step -> step + (step == 40_000 ? ",7" : ",0") + (step < 65_532 ? ",a" : ",b"))
            .collect(joining("\n"));
    String html = page("inspect", file("long.csv", "time,x,label", rows), "--window-size=4");
    assertThat(Pages.paths(html, "subject band"))
        .singleElement()
        .asString()
        .containsOnlyOnce("-200");
    assertThat(Pages.extents(html, "labelled")).last().isEqualTo(new double[] {0.998, 1});
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid2", "nn-ed"})
  void anErrorIsDrawnBesideTheNearestOfBothClasses(String classifier) throws Exception {
    Path test = file("test.csv", "low,0,1,0,1", "low,9,8,9,8", "high,8,9,8,9", "new,0,1,0,1");
    Path train = file("train.csv", "low,0,1,0,1", "low,2,1,2,1", "high,8,9,8,9", "high,9,8,9,8");
    Path model = folder.resolve("model.pf");
    pf("train", train, "-o", model, "--classifier", classifier).succeeded();
    for (String html :
        List.of(
            page("test", model, test), page("evaluate", train, test, "--classifier", classifier))) {
      assertThat(Pages.text(html))
          .contains("2 of 4 series got the right label (50%).")
          .containsSubsequence(
              "Series 1 is 'low', but was taken for 'high'",
              "Predicted class 'high': training row 3",
              "True class 'low': training row 1")
          .contains("Series 3 is 'new', but was taken for 'low'")
          .doesNotContain("Series 0 is", "True class 'new'");
      assertThat(html.replace("\n", ""))
          .contains(
              "<span>low</span></th><td class=\"wrong\" style=\"--opacity:0.41\">1</td>"
                  + "<td class=\"correct\" style=\"--opacity:0.41\">1</td><td></td></tr>");
    }
  }

  @Test
  void theErrorsAreTheTenMostConfident() throws Exception {
    Path train = folder.resolve("cbf.tsv");
    pf("generate", "cbf", "--count=9", "--length=24", "-o", train).succeeded();
    Path model = folder.resolve("model.pf");
    pf("train", train, "-o", model, "--trees=20").succeeded();
    String generated = pf("generate", "cbf", "--count=40", "--length=24", "--seed=1").out();
    Path test = file("test.tsv", generated.strip().replaceAll("(?m)^\\w+", "other"));

    List<String> expected =
        pf("predict", model, test, "--probabilities")
            .out()
            .lines()
            .skip(1)
            .map(line -> List.of(line.split(",", -1)))
            .sorted(
                Comparator.comparingDouble(
                    cells ->
                        -cells.stream()
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .max()
                            .orElseThrow()))
            .limit(10)
            .map(cells -> "Series " + cells.get(0) + " is 'other'")
            .toList();
    String text = Pages.text(page("test", model, test));
    assertThat(text).containsSubsequence(expected);
    assertThat(text.split("but was taken for", -1)).hasSize(11);
  }

  @Test
  void crossValidationNamesRowsOfTheWholeFile() throws Exception {
    Path data = file("all.csv", "a,0,0,0", "b,9,9,9", "a,1,1,1", "b,8,8,8", "b,7,7,7", "a,6,6,6.5");
    assertThat(Pages.text(page("evaluate", data, "--folds=6", "--classifier=nn-ed")))
        .containsSubsequence(
            "Series 5 is 'a', but was taken for 'b'",
            "Predicted class 'b': training row 4",
            "True class 'a': training row 2");
  }

  @Test
  void aRecordingHasItsTrueAndPredictedLabelsAlongTheTimeAxis() throws Exception {
    String html =
        page(
            "evaluate",
            recording("train.csv", "abab"),
            recording("test.csv", "aAbb"),
            "--window-size=4",
            "--trees=3");
    assertThat(Pages.extents(html, "actual"))
        .containsExactly(new double[] {0, 0.5}, new double[] {0.5, 1});
    assertThat(Pages.extents(html, "correct"))
        .containsExactly(new double[] {0, 0.25}, new double[] {0.5, 1});
    assertThat(Pages.extents(html, "wrong")).containsExactly(new double[] {0.25, 0.5});
    assertThat(Pages.text(html)).contains("Window 1 is 'a'", "It starts at step 4, at time 4.");
  }

  @Test
  void labelsChannelsAndFileNamesStayText() throws Exception {
    String markup = "'><img src=x>&lt;";
    Path data =
        file(
            "<i>&.csv",
            "id,time,x" + markup + ",y,label",
            "r" + markup + ",0,0,0,a" + markup,
            "r" + markup + ",1,0,1,a" + markup,
            "r" + markup + ",2,9,9,b",
            "r" + markup + ",3,9,8,b",
            "r" + markup + ",4,0,0,b",
            "r" + markup + ",5,0,1,b");
    Path model = folder.resolve("model.pf");
    pf("train", data, "-o", model, "--window-size=2", "--trees=3").succeeded();
    for (String html :
        List.of(
            page("inspect", data, "--window-size=2"),
            page("test", model, data),
            page("explain", model, data, "--index=1"))) {
      assertThat(Pages.text(html)).contains("<i>&.csv", "x" + markup, "a" + markup);
      assertThat(html).doesNotContain("<img", "<i>&", "<script", "href=", "url(");
    }
  }

  @Test
  void pagesOfManyClassesAndChannelsStaySmallAndSayWhatTheyLeaveOut() throws Exception {
    Random random = new Random(0);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < 3 * 70; row++) {
      for (int channel = 0; channel < 26; channel++) {
        rows.append(
            random.ints(128, 0, 99).mapToObj(String::valueOf).collect(joining(",", "", ":")));
      }
      rows.append(row % 70).append('\n');
    }
    String labels = IntStream.range(0, 70).mapToObj(String::valueOf).collect(joining(" "));
    Path data = file("many.ts", "@classLabel true " + labels, "@data", rows.toString());
    Path page = folder.resolve("page.html");

    pf("inspect", data, "--html", page).succeeded();
    assertThat(Files.size(page)).isLessThan(MOST_BYTES);
    assertThat(page).content().contains("The first 24 channels", "first 60 classes", "not drawn");
    pf("evaluate", data, "--folds=2", "--classifier=nn-ed", "--html", page).succeeded();
    assertThat(Files.size(page)).isLessThan(MOST_BYTES);
    assertThat(page)
        .content()
        .contains(
            "60 classes with the most errors", "commonest confusions", "The first 24 channels");
  }

  @Test
  void aPageComesBesideTheUsualOutput() throws IOException {
    Path data = lowAndHigh();
    Path page = folder.resolve("page.html");
    assertThat(pf("inspect", data, "--html", page).out()).isEqualTo(pf("inspect", data).out());
    assertThat(page).content().contains("A sample of each class");
    assertThat(pf("test", model(data), data, "--json", "--html", page).json().keySet())
        .contains("accuracy");
    assertThat(page).content().contains("Confusion matrix").doesNotContain("confident errors");
  }

  @Test
  void aPageOverwritesNoInput() throws IOException {
    Path data = lowAndHigh();
    Path model = model(data);
    Path labels = file("labels.txt", "low", "high");
    pf("inspect", data, "--html", data).failed(2, "--html " + data + " would overwrite");
    pf("test", model, data, "--html", model).failed(2, "would overwrite");
    pf("explain", model, data, "--html", data).failed(2, "--html " + data + " would overwrite");
    pf("evaluate", data, data, "--test-labels", labels, "--html", labels)
        .failed(2, "would overwrite");

    Path walks = Files.createDirectory(folder.resolve("walks"));
    Path walk = recording("walks/1.csv", "ab");
    pf("inspect", walks, "--window-size=4", "--html", walk).failed(2, "would overwrite");
    Path earlier = file("walks/page.html", "an earlier page");
    pf("inspect", walks, "--window-size=4", "--html", earlier).succeeded();
  }

  @Test
  void aWrongCallIsNamedAndKeepsAnEarlierPage() throws IOException {
    Path data = lowAndHigh();
    Path page = file("page.html", "an earlier page");
    pf("inspect", model(data), "--html", page).failed(2, "is a model");
    pf("inspect", file("bad.csv", "a,1,2", "b,1,inf"), "--html", page).failed(1, "bad.csv");
    pf("evaluate", data, data, "--json", "--html", "-").failed(2, "--html -", "standard output");
    assertThat(page).hasContent("an earlier page");
  }
}
