package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path archive;
  @TempDir Path results;
  @TempDir Path other;

  @BeforeEach
  void writeArchive() throws IOException {
    writeDataset("One", 1);
    writeDataset("Two", 2);
  }

  /** The classes overlap, so that predictions betray any change of seed, split or noise. */
  private void writeDataset(String name, long seed) throws IOException {
    Random random = new Random(seed);
    Path folder = Files.createDirectories(archive.resolve(name));
    for (String half : List.of("_TRAIN.tsv", "_TEST.tsv")) {
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 12; row++) {
        text.append(row % 2);
        for (int t = 0; t < 10; t++) {
          text.append('\t').append(random.nextGaussian() + row % 2 * 0.5);
        }
        text.append('\n');
      }
      Files.writeString(folder.resolve(name + half), text);
    }
  }

  private List<String> command(Path folder, String... options) {
    List<String> words =
        new ArrayList<>(List.of("compare", archive.toString(), "-o", folder.toString()));
    words.addAll(List.of("--trees=5", "--measures=dtw,msm"));
    words.addAll(List.of(options));
    return words;
  }

  private Run compare(Path folder, String... options) {
    return Run.pf(command(folder, options).toArray());
  }

  /** Returns each results file by its path, without the line that has the times. */
  private static Map<String, List<String>> predictions(Path folder) throws IOException {
    Map<String, List<String>> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(f -> f.getFileName().toString().matches("testResample\\d+\\.csv"))
              .toList()) {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.remove(2);
        contents.put(folder.relativize(file).toString(), lines);
      }
    }
    return contents;
  }

  @Test
  void aKilledRunResumesToTheResultsOfAnUnbrokenOne() throws Exception {
    // Progress lines this long soon fill the pipe, so the run cannot finish before it is killed.
    String[] options = {
      "--classifiers=pf," + "x".repeat(8000) + "=pf+", "--resamples=10", "--noise=0.1"
    };
    killAfterThreeResults(command(results, options));
    int survivors = predictions(results).size();
    assertThat(survivors).isBetween(3, 39);
    assertThat(results.resolve("accuracy.csv")).doesNotExist();

    Run resumed = compare(results, options).succeeded();
    compare(other, options).succeeded();

    assertThat(resumed.err()).contains(", " + survivors + " already done");
    assertThat(resumed.err().lines().filter(line -> line.startsWith("["))).hasSize(40 - survivors);
    assertThat(predictions(results)).hasSize(40).isEqualTo(predictions(other));
    assertThat(results.resolve("accuracy.csv"))
        .hasSameBinaryContentAs(other.resolve("accuracy.csv"));
  }

  private static void killAfterThreeResults(List<String> words) throws Exception {
    List<String> java = new ArrayList<>();
    java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    java.addAll(words);
    Process process = new ProcessBuilder(java).redirectErrorStream(true).start();
    try (BufferedReader progress = process.inputReader(UTF_8)) {
      assertThat(progress.lines().anyMatch(line -> line.startsWith("[3/40]"))).isTrue();
      assertThat(process.destroyForcibly().waitFor()).isNotZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void writesTheResultsAndTheReport() throws IOException {
    Run run = compare(results, "--classifiers", "pf,pf+:gammas=1/2,1,2,Mine=pf+").succeeded();

    assertThat(Files.readAllLines(results.resolve("accuracy.csv")))
        .hasSize(3)
        .startsWith("dataset,pf,\"pf+:gammas=1/2,1,2\",Mine");
    assertThat(results.resolve("pf+_gammas-1_2_1_2/Predictions/Two/testResample0.csv")).exists();
    assertThat(results.resolve("figures/gammas-Mine.svg")).exists();
    assertThat(run.err()).contains("2 datasets: 6 runs to do", " left)");
    assertThat(run.out()).contains("Holm p", "best mean rank");
    assertThat(Run.pf("report", results).succeeded().out()).isEqualTo(run.out());
    assertThat(Run.pf("report", results, "--classifiers=pf+:gammas=1/2,1,2,pf").succeeded().out())
        .contains("pf vs pf+:gammas=1/2,1,2")
        .doesNotContain("Mine");
  }

  @Test
  void everyClassifierMeetsTheSameNoiseWhateverTheThreads() throws IOException {
    compare(results, "--classifiers=A=pf,B=pf", "--noise=1", "--threads=1").succeeded();
    compare(other.resolve("noisy"), "--classifiers=pf+,B=pf", "--noise=1", "--threads=3")
        .succeeded();
    compare(other.resolve("clean"), "--classifiers=pf+,B=pf").succeeded();

    assertThat(rows(results, "A"))
        .isEqualTo(rows(results, "B"))
        .isEqualTo(rows(other.resolve("noisy"), "B"))
        .isNotEqualTo(rows(other.resolve("clean"), "B"));
  }

  private static List<String> rows(Path folder, String classifier) throws IOException {
    Path file = folder.resolve(classifier + "/Predictions/One/testResample0.csv");
    return Files.readAllLines(file).stream().skip(3).toList();
  }

  @Test
  void aFolderGrowsByDatasetsResamplesAndClassifiers() throws IOException {
    Path list = Files.writeString(other.resolve("list.txt"), "# first\r\nOne\r\n\r\n");
    compare(results, "--datasets", "@" + list).succeeded();

    Run more = compare(results, "--classifiers=pf,B=pf+:seed=9", "--resamples=2").succeeded();

    assertThat(more.err()).contains("7 runs to do, 1 already done");
    assertThat(more.out()).contains("2 datasets, means of 2 resamples").doesNotContain("pf+");
    assertThat(Run.pf("report", results).succeeded().err())
        .contains("Two is left out: pf+ has no result", "One rests on the 1 of 2 resamples");
  }

  @Test
  void aSmallerReportSaysHowToGetTheFullerOneBack() throws IOException {
    Run first = compare(results, "--resamples=2").succeeded();
    String full = Files.readString(results.resolve("report.html"));

    Run fewer = compare(results, "--datasets=One", "--classifiers=pf,pf2").succeeded();
    Run again = Run.pf("report", results, "--classifiers", "pf,pf+").succeeded();

    assertThat(first.err()).doesNotContain("warning");
    assertThat(fewer.err())
        .contains(
            "replaces one of 2 classifiers on 2 datasets",
            "pf report " + results + " --classifiers 'pf,pf+'");
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(results.resolve("report.html")).content(UTF_8).isEqualTo(full);
    assertThat(compare(results).succeeded().err())
        .contains("has more resamples")
        .doesNotContain("replaces");
  }

  @Test
  void entriesWithTheSameSettingsAreWarnedOf() throws IOException {
    Run run = compare(results, "--gammas=b").succeeded();

    assertThat(run.err())
        .contains("warning: pf and pf+ have the same settings", "--classifiers 'pf,pf+:gammas=b'");
    assertThat(rows(results, "pf")).isEqualTo(rows(results, "pf+"));
    assertThat(results.resolve("report.html")).content(UTF_8).contains("the same settings");
    assertThat(compare(other, "--classifiers=pf,pf+:gammas=b").succeeded().err())
        .doesNotContain("same settings");
  }

  @Test
  void oneClassifierIsEnoughAndTheArchiveGetsOneLine() throws IOException {
    Run run = compare(results, "--classifiers=pf+").succeeded();

    assertThat(run.out()).contains("pf+ has a mean accuracy of 0.").doesNotContain("Wilcoxon");
    assertThat(results.resolve("figures/critical-difference.svg")).doesNotExist();
    assertThat(run.err().lines().filter(line -> line.contains("read as")))
        .containsExactly(
            "pf: note: the training files were read as 12 series of 10 steps, with 2 classes and labels from column 1");
  }

  @Test
  void otherSettingsAreRefusedAndNothingIsLost() throws IOException {
    compare(results).succeeded();
    var before = predictions(results);

    compare(results, "--seed=77").failed(1, "'pf' means", "seed=77", "another folder");
    compare(results, "--noise=0.1").failed(1, "--noise 0.0, not 0.1");

    assertThat(predictions(results)).isEqualTo(before);
    assertThat(compare(results).succeeded().err()).contains("0 runs to do");
  }

  @Test
  void otherDataIsNeverMixedInEvenUnderAnotherClassifier() throws IOException {
    compare(results).succeeded();
    writeDataset("Two", 3);

    Run run = compare(results, "--classifiers=A=pf,B=pf+");

    run.failed(1, "Two failed", "other data");
    assertThat(run.out()).contains("One").doesNotContain("Two");
    assertThat(results.resolve("A/Predictions/Two")).doesNotExist();
  }

  @Test
  void aDamagedResultIsMadeAgain() throws IOException {
    compare(results).succeeded();
    var before = predictions(results);
    Files.writeString(results.resolve("pf/Predictions/One/testResample0.csv"), "One,pf,TE");

    assertThat(compare(results).succeeded().err()).contains("is damaged", "1 run to do");
    assertThat(predictions(results)).isEqualTo(before);
  }

  @Test
  void badDatasetsAreReportedAndTheRestGoOn() throws IOException {
    Files.writeString(archive.resolve("Half_TRAIN.tsv"), "a\t1\t2\nb\t3\t4\n");
    Files.writeString(archive.resolve("Two/Two_TEST.tsv"), "0\t0.5\t2\n1\t1\toops\n");
    Files.writeString(archive.resolve("Gap_TRAIN.tsv"), "a\t1\tNaN\t2\nb\t3\t4\t5\n");
    Files.copy(archive.resolve("Gap_TRAIN.tsv"), archive.resolve("Gap_TEST.tsv"));

    compare(results, "--datasets=One,Two,Half,Gap,one", "--missing=refuse")
        .failed(1, "Two failed", "Half_TEST.tsv", "Gap with pf+ failed", "did you mean One?");

    assertThat(Files.readAllLines(results.resolve("accuracy.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("One,");
  }

  @Test
  void thePapersRuleLeavesDatasetsOutWithoutFailing() throws IOException {
    Files.writeString(
        archive.resolve("Two/Two_TEST.tsv"), "0\t0.5\t0.2\t0.3\n1\t0.4\t0.1\t0.6\n".repeat(2));

    Run run = compare(results, "--paper-datasets").succeeded();

    assertThat(run.err()).contains("Two is left out: its series vary in length", "1 dataset:");
  }

  @Test
  void aWrongCallMakesNoFolder() {
    Path folder = other.resolve("new");

    Run.pf("compare", archive, "-o", folder, "--classifiers=,").failed(2, "--classifiers");
    compare(folder, "--classifiers=pf,forest").failed(2, "forest");
    compare(folder, "--resamples=0").failed(2, "--resamples");
    compare(folder, "--noise=NaN").failed(2, "--noise");
    compare(folder, "--with=absent.csv").failed(1, "absent.csv");
    compare(folder, "--datasets=Three").failed(1, "Three");

    assertThat(folder).doesNotExist();
  }
}
