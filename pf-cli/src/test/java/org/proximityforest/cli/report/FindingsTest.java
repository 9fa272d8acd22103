package org.proximityforest.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.study.internal.PublishedTable;
import org.proximityforest.study.internal.Summary;

class FindingsTest {
  @TempDir Path folder;

  private Findings findings(String header, int count, IntFunction<String> row) throws IOException {
    List<String> datasets = IntStream.range(0, count).mapToObj(d -> "D" + d).toList();
    List<String> lines = new ArrayList<>(List.of("dataset," + header));
    IntStream.range(0, count).forEach(d -> lines.add(datasets.get(d) + "," + row.apply(d)));
    var columns =
        PublishedTable.read(Files.write(folder.resolve("published.csv"), lines), List.of());
    return Findings.of(new Summary(columns, datasets, Map.of(), 0, List.of()));
  }

  private String verdict(String header, int count, IntFunction<String> row) throws IOException {
    return findings(header, count, row).verdict().replace(" (published)", "");
  }

  @Test
  void theVerdictNamesTheWinnerWhicheverComesFirst() throws IOException {
    String outcome = " (8 wins, 0 ties, 0 losses; p = 0.00781).";

    assertThat(verdict("a,b", 8, d -> "0.1,0." + (d + 2)))
        .isEqualTo("b is significantly more accurate than a" + outcome);
    assertThat(verdict("a,b", 8, d -> "0." + (d + 2) + ",0.1"))
        .isEqualTo("a is significantly more accurate than b" + outcome);
  }

  @Test
  void theVerdictClaimsNoMoreThanTheTestShows() throws IOException {
    assertThat(verdict("a,b", 8, d -> "0.45,0." + (d + 1)))
        .contains("does not differ significantly");
    assertThat(verdict("a,b", 5, d -> "0.1,0." + (d + 2))).contains("too few");
    assertThat(verdict("a,b,c", 2, d -> "1,1,1")).contains("shares the best", "not significantly");
    assertThat(
            verdict(
                "a,b,c", 20, d -> d == 0 ? "0.1,0.9,0.9" : "0.1,0.9," + (d < 9 ? "0.95" : "0.85")))
        .startsWith("b has the best mean rank (1.43) and is significantly more accurate than a (");
  }

  @Test
  void theScatterPlotPutsAWinAboveTheDiagonalAndNamesEveryDataset() throws IOException {
    Findings findings = findings("a,b", 3, d -> d == 0 ? "0.5,1" : "1,1");

    String svg = ScatterPlot.draw(findings, findings.comparison().duels().get(0)).markup("");

    assertThat(svg)
        .contains("1 win, 2 ties, 0 losses")
        .containsPattern("cx=\"68.0\" cy=\"54.0\"[^>]*><title>D0: 1.0000 against 0.5000<")
        .contains("<title>D1: 1.0000 against 1.0000\nD2: 1.0000 against 1.0000</title>");
  }

  @Test
  void axesHaveRoundTicksAndNeverAnEmptyRange() {
    assertThat(ticks(Scale.linear(0.3, 1, 0.01))).isEqualTo("0.2 0.4 0.6 0.8 1.0");
    assertThat(ticks(Scale.linear(1, 1, 0.01))).isEqualTo("0.99 1.00");
    assertThat(ticks(Scale.linear(0, 0, 1))).isEqualTo("0 1");
    assertThat(ticks(Scale.logarithmic(1, 1))).isEqualTo("0.5 1 2");
    assertThat(ticks(Scale.logarithmic(0.3, 400))).isEqualTo("0.1 1 10 100 1000");
  }

  private static String ticks(Scale scale) {
    return String.join(" ", scale.ticks().stream().map(BigDecimal::toPlainString).toList());
  }

  @Test
  void aLongNameKeepsBothEnds() {
    Label label = Label.fitted("pf+:trees=500:candidates=10:measures=dtw,msm:gammas=1/2", 150);

    assertThat(label.width()).isBetween(135.0, 150.0);
    assertThat(label.shown()).startsWith("pf+:").contains("…").endsWith("=1/2");
  }
}
