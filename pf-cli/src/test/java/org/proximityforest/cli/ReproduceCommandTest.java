package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.cli.text.Formats;

class ReproduceCommandTest {
  @TempDir Path archive;
  @TempDir Path paper;

  private void writeDatasets(String... names) throws IOException {
    for (String name : names) {
      Random random = new Random(name.hashCode());
      for (String half : List.of("_TRAIN.tsv", "_TEST.tsv")) {
        Files.write(
            archive.resolve(name + half),
            IntStream.range(0, 6)
                .mapToObj(
                    row ->
                        random
                            .doubles(6)
                            .mapToObj(Double::toString)
                            .collect(joining("\t", row % 2 + "\t", "")))
                .toList());
      }
    }
  }

  private Run reproduce(Object... options) {
    return pf(
        Stream.concat(Stream.of("reproduce", archive, "-o", paper), Stream.of(options)).toArray());
  }

  private Map<String, NamedCsvRecord> claims() throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(paper.resolve("claims.csv"))) {
      return Maps.uniqueIndex(csv.stream().toList(), row -> row.getField("id"));
    }
  }

  @Test
  void runsEachClassifierOnceAndReportsOnEveryFigure() throws IOException {
    writeDatasets("ArrowHead", "NotInThePaper");

    Run run = reproduce().succeeded();

    // Without noise 2 × (15 exponents, 3 sets and a fine grid), 5 without a window and 2 forests;
    // then 2 × 15.
    assertThat(run.err())
        .contains("has 1 of the paper's 109", "1 dataset: 75 runs to do", ", noise 0.1");
    assertThat(claims()).hasSize(33);
    assertThat(claims().values().stream().map(row -> row.getField("experiment")).distinct())
        .containsExactly(
            "best-gamma", "tuning", "500-values", "sets", "time", "noise", "adtw", "forests");
    assertThat(claims().values())
        .filteredOn(row -> !row.getField("id").equals("six-datasets"))
        .as("one dataset decides no test")
        .allMatch(row -> row.getField("verdict").equals("not significant"));
    assertThat(paper.resolve("figures").toFile().list()).hasSize(32);
    assertThat(paper.resolve("report.html"))
        .content(UTF_8)
        .containsSubsequence("γ = 0.5", ">A<", "γ = 2", ">B<", "The claims", "0.8629", "0.897")
        .doesNotContain("NotInThePaper", "NaN<", "src=", "<link");
    assertThat(reproduce().succeeded().err()).contains("0 runs to do, 75 already done");
  }

  @Test
  void theReportKeepsWhatEarlierCommandsRan() throws IOException {
    writeDatasets("Beef", "Coffee", "A&b");

    reproduce("--experiments=forests").succeeded();
    Run second = reproduce("--experiments=500-values", "--datasets=A&b").succeeded();

    assertThat(Maps.transformValues(claims(), row -> row.getField("datasets")))
        .isEqualTo(Map.of("500-values-dtw", "1", "500-values-adtw", "1", "pf-plus-vs-pf", "2"));
    assertThat(second.err())
        .contains("not been run: best-gamma", "does not use: A&b", "six datasets is left out");
    assertThat(paper.resolve("report.html"))
        .content(UTF_8)
        .contains("A&amp;b")
        .doesNotContain("A&b");
  }

  @Test
  void aRunWithTheSameSettingsCountsUnderAnyName() throws IOException {
    writeDatasets("Beef");
    Path clean = paper.resolve("noise-0");
    JsonObject compared =
        pf(
                "compare",
                archive,
                "--classifiers=Old=pf+:gammas=2,pf:gammas=a,Small=pf:trees=1",
                "-o",
                clean,
                "--json")
            .json();

    assertThat(reproduce("--experiments=forests").succeeded().err())
        .contains("0 runs to do, 2 already done");

    JsonArray accuracies =
        compared.getAsJsonArray("datasets").get(0).getAsJsonObject().getAsJsonArray("accuracies");
    assertThat(claims().get("pf-plus-vs-pf").getField("result"))
        .contains(
            Formats.share(accuracies.get(1).getAsDouble())
                + " against "
                + Formats.share(accuracies.get(0).getAsDouble()));
    assertThat(pf("report", clean, "--with=paper").succeeded().out()).contains("pf+ (published)");
    pf("reproduce", archive, "-o", clean).failed(1, "results of pf compare");
    pf("compare", archive, "-o", paper).failed(1, "report of pf reproduce");
    pf("report", clean, "-o", paper).failed(1, "report of pf reproduce");
    assertThat(paper.resolve("study.tsv")).doesNotExist();
  }

  @Test
  void theTimesAreJudgedStageByStage() throws IOException {
    writeDatasets("Beef", "Car", "Coffee", "Fish", "Ham", "Meat");
    reproduce("--experiments=time").succeeded();
    try (Stream<Path> files = Files.walk(paper)) {
      for (Path file : files.filter(one -> one.endsWith("testResample0.csv")).toList()) {
        String text = Files.readString(file);
        boolean slow = text.contains("gammas=2/3:") || text.contains("gammas=1.5:");
        Files.writeString(
            file, text.replaceFirst(",\\d+,\\d+,-1,", slow ? ",40,1,-1," : ",10,5,-1,"));
      }
    }

    reproduce("--experiments=time").succeeded();

    assertThat(claims().get("time-dtw-train").getField("result")).contains("11.0 times");
    assertThat(claims().get("time-dtw-train").getField("verdict")).isEqualTo("holds");
    assertThat(claims().get("time-dtw-test").getField("verdict")).isEqualTo("contradicted");
  }

  @Test
  void faultsAreNamed() throws IOException {
    writeDatasets("Mine");

    reproduce("--experiments=forest").failed(2, "'forest'", "forests");
    reproduce().failed(1, "none of the paper's datasets", "--datasets");
    assertThat(paper).isEmptyDirectory();
    reproduce("--experiments=forests", "--datasets=Mine,Absent").failed(1, "Absent failed");
    assertThat(claims()).containsOnlyKeys("pf-plus-vs-pf");
  }
}
