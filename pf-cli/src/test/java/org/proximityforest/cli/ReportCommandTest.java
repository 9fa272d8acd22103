package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.testing.SharedData;

/** Works on a folder that format 1 wrote. It must never be regenerated. */
class ReportCommandTest {
  private static final Path FIXTURE =
      SharedData.projectRoot().resolve("pf-cli/src/test/resources/study-v1");

  @TempDir Path results;
  @TempDir Path other;

  @BeforeEach
  void copyFixture() throws IOException {
    Path source = FIXTURE.resolve("results");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, results.resolve(source.relativize(file).toString()));
      }
    }
  }

  private void replace(String file, String from, String to) throws IOException {
    Path path = results.resolve(file);
    assertThat(path).content(UTF_8).contains(from);
    Files.writeString(path, Files.readString(path).replace(from, to));
  }

  private Path table(String... lines) throws IOException {
    return Files.write(other.resolve("published.csv"), List.of(lines));
  }

  private List<String> figures() throws IOException {
    try (Stream<Path> files = Files.list(results.resolve("figures"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aPublishedTableOfResamplesIsOneClassifier(@TempDir Path out) throws IOException {
    Path results = SharedData.projectRoot().resolve("pf-cli/src/test/resources/study-v1/results");
    Path table =
        Files.writeString(
            out.resolve("Rival_accuracy.csv"),
            "Resamples:;0;1;2\n  \nSteps;0,5;0,75;0\nWaves;1;0,5;0\n",
            StandardCharsets.UTF_16);
    Path list = Files.writeString(out.resolve("list.txt"), "Steps\r\n", StandardCharsets.UTF_16);
    assertThat(
            pf("report", results, "--with", table, "--datasets", "@" + list, "-o", out)
                .succeeded()
                .out())
        .containsPattern("Rival \\(published\\) +0\\.6250")
        .doesNotContain("Waves");
  }

  @Test
  void reportsOnAFolderOfFormat1() throws IOException {
    Run run = pf("report", results).succeeded();

    assertThat(run.out())
        .contains("2 datasets, means of 2 resamples", "too few")
        .containsPattern("Waves +0.8125 ± 0.0884 +0.9375 ± 0.0884")
        .containsPattern("pf +0.7500 +1.75 +1 +0.04 s +0.01 s")
        .containsPattern("pf\\+ +0.8125 +1.25 +2 +0.03 s +0.01 s")
        .containsPattern("pf\\+ vs pf +1 +1 +0 +1");
    assertThat(results.resolve("accuracy.csv"))
        .hasContent("dataset,pf,pf+\nSteps,0.6875,0.6875\nWaves,0.8125,0.9375");
    assertThat(figures())
        .containsExactly(
            "accuracy-time.svg",
            "best.svg",
            "critical-difference.svg",
            "gammas-pf+.svg",
            "measures-pf+.svg",
            "measures-pf.svg",
            "scatter-pf+-vs-pf.svg");
    assertThat(results.resolve("figures/gammas-pf+.svg")).content(UTF_8).contains("γ = 2/3: 20.0<");
    assertThat(results.resolve("report.html"))
        .content(UTF_8)
        .doesNotContain("src=", "<link", "url(");
  }

  @Test
  void aFolderOfFormat1CanBeResumed() {
    Run run =
        pf(
            "compare",
            FIXTURE.resolve("archive"),
            "-o",
            results,
            "--trees=4",
            "--measures=dtw,msm",
            "--resamples=2");

    assertThat(run.succeeded().err()).contains("0 runs to do, 8 already done");
  }

  @Test
  void tellsNewerDamagedAndAbsentFoldersApart() throws IOException {
    pf("report", other).failed(1, "not a results folder");
    replace("study.tsv", "classifier\tpf\t", "classifier\t../pf\t");
    pf("report", results).failed(1, "study.tsv, line 3");
    replace("study.tsv", "pf-results\t1", "pf-results\t2");
    pf("report", results).failed(1, "format 2", "up to 1");
  }

  @Test
  void leavesOutResultsCopiedInFromElsewhere() throws IOException {
    replace("pf/Predictions/Steps/testResample1.csv", "data=", "data=0");
    assertThat(pf("report", results).succeeded().err())
        .contains("Steps is left out", "different data");

    replace("pf/Predictions/Waves/testResample0.csv", "trees=4", "trees=5");
    pf("report", results, "--datasets=Waves").failed(1, "other settings");
  }

  @Test
  void publishedColumnsAreComparedOnTheDatasetsThatAllHave() throws IOException {
    Path table = table("\uFEFFdataset,pf,type,empty", "Waves,0.125,image,", "Other,1,audio,1");

    Run run = pf("report", results, "--with", table, "--columns=pf,empty").succeeded();

    assertThat(run.out())
        .containsPattern("Steps .* -\\R")
        .containsPattern("pf \\(published\\) +0.1250 +3.00");
    assertThat(run.err()).contains("the 1 of 2 datasets", "empty (published) is left out");
    assertThat(results.resolve("accuracy.csv")).content(UTF_8).startsWith("dataset,pf,pf+\n");
  }

  @Test
  void onlyWhatATableCallsPublishedIsCalledSo() throws IOException {
    Path ours = SharedData.projectRoot().resolve("docs/pf-plus-vs-pf.csv");
    Path both =
        Files.write(
            other.resolve("both.csv"), List.of(Files.readAllLines(ours).get(0), "Waves,1,1,1,1"));
    Path own = Files.write(other.resolve("unpublished.csv"), List.of("dataset,a", "Waves,1"));

    assertThat(names(pf("report", results, "--with", both, "--json")))
        .containsExactly(
            "pf", "pf+", "pf (both)", "pf (published)", "pf+ (both)", "pf+ (published)");
    assertThat(names(pf("report", results, "--with", own, "--json"))).endsWith("a (unpublished)");
  }

  private static List<String> names(Run run) {
    return run.json().getAsJsonArray("classifiers").asList().stream()
        .map(classifier -> classifier.getAsJsonObject().get("name").getAsString())
        .toList();
  }

  @Test
  void jsonHasTheFiguresOfTheTables() {
    JsonObject report = pf("report", results, "--json").json();

    JsonObject waves = report.getAsJsonArray("datasets").get(1).getAsJsonObject();
    assertThat(waves.get("accuracies")).hasToString("[0.8125,0.9375]");
    assertThat(waves.getAsJsonArray("deviations").get(0).getAsDouble())
        .isCloseTo(0.125 / Math.sqrt(2), within(1e-12));
    assertThat(report.get("pairs").toString())
        .contains("\"first\":\"pf+\"", "\"wins\":1,\"ties\":1,\"losses\":0");
  }

  @Test
  void aRoundedFigureTiesWithTheOneThatItStandsFor(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("A_TRAIN.tsv"), "a\t0\t0.5\nb\t9\t9.5\n");
    Files.writeString(folder.resolve("A_TEST.tsv"), "a\t0\t0.5\nb\t9\t9.5\nb\t0\t0.5\n");
    pf("compare", folder, "--classifiers=nn-ed,nn-dtw-full", "-o", folder.resolve("out"))
        .succeeded();
    assertThat(
            pf(
                    "report",
                    folder.resolve("out"),
                    "--classifiers=nn-ed",
                    "--with",
                    table("dataset,rival", "A,0.6667"))
                .succeeded()
                .out())
        .contains("1 tie");
    assertThat(folder.resolve("out/report.html"))
        .content(UTF_8)
        .containsSubsequence("<b>0.6667</b>", "<b>0.6667</b>");
  }

  @Test
  void aFaultyTableIsRefusedWithItsLine() throws IOException {
    pf("report", results, "--with", table("dataset,a", "Waves,97.5")).failed(1, "line 2", "'97.5'");
    pf("report", results, "--with", table("dataset,a", "Waves,1", "Waves,0"))
        .failed(1, "line 3", "twice");
    pf("report", results, "--with", table("dataset,a", "Waves,1,1")).failed(1, "published.csv");
    pf("report", results, "--with", table("dataset,a", "Other,1")).failed(1, "no dataset");
    pf("report", results, "--with", table("dataset,a", "Waves,1"), "--columns=b")
        .failed(1, "no column 'b'");
    pf("report", results, "--columns=b").failed(2, "--with");
  }

  @Test
  void namesStayText() throws Exception {
    replace(
        "study.tsv", "\tpf+\tpf+\t", "\tpf+\t=1+1 <b>&\"]]></svg>\u001b" + "W".repeat(300) + "\t");

    Run run = pf("report", results).succeeded();

    assertThat(run.out()).doesNotContain("\u001b").contains("[2] vs [1]");
    assertThat(results.resolve("accuracy.csv"))
        .content(UTF_8)
        .startsWith("dataset,pf,\"'=1+1 <b>&\"\"");
    assertThat(results.resolve("report.html"))
        .content(UTF_8)
        .contains("=1+1 &lt;b&gt;&amp;")
        .doesNotContain("<b>&");
    assertThat(figures()).hasSize(7);
    for (String figure : figures()) {
      Path file = results.resolve("figures").resolve(figure);
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }
  }

  @Test
  void figuresOfAnEarlierReportGoButAUsersOwnStay() throws IOException {
    pf("report", results, "--with", table("dataset,a", "Waves,1")).succeeded();
    assertThat(figures()).contains("scatter-a_published_-vs-pf.svg");
    Files.writeString(results.resolve("figures/scatter-mine.svg"), "<svg/>");

    pf("report", results).succeeded();

    assertThat(figures())
        .contains("scatter-mine.svg")
        .noneMatch(name -> name.contains("published"));
  }
}
