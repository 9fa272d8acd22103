package org.proximityforest.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.testing.SharedData;

/** Compares with values computed by the paper's authors' C++ library. */
class ReferenceTest {
  @ParameterizedTest
  @EnumSource(names = {"OFF", "ALWAYS"})
  void distancesMatch(VectorMode mode) throws IOException {
    assumeTrue(mode == VectorMode.OFF || Vectorization.isAvailable(), Vectorization.describe());
    Map<String, double[]> series = readSeries("series.tsv");
    List<String> rows = Files.readAllLines(SharedData.path("reference/distances.tsv"));
    assertThat(rows).hasSize(1 + 1162);
    try (Workspace workspace = new Workspace(mode)) {
      for (String row : rows.subList(1, rows.size())) {
        String[] fields = row.split("\t", -1);
        double[] x = series.get(fields[1]);
        Batch batch = workspace.exact(measure(fields), x.length);
        batch.set(0, x, series.get(fields[2]), Double.POSITIVE_INFINITY);
        batch.run(1);
        double expected = number(fields[7]);
        assertThat(batch.lower(0)).as(row).isCloseTo(expected, within(1e-9 * expected));
      }
    }
  }

  @Test
  void derivativesMatch() throws IOException {
    Map<String, double[]> series = readSeries("series.tsv");
    assertThat(readSeries("derivatives.tsv"))
        .isNotEmpty()
        .allSatisfy(
            (id, expected) ->
                assertThat(Derivative.of(series.get(id))).containsExactly(expected, within(1e-15)));
  }

  private static Measure measure(String[] fields) {
    double gamma = number(fields[3]);
    int window = fields[4].isEmpty() ? Measure.NO_WINDOW : Integer.parseInt(fields[4]);
    double parameter = number(fields[5]);
    return switch (fields[0]) {
      case "da" -> Measure.dtw(gamma, 0);
      case "dtw" -> Measure.dtw(gamma, window);
      case "adtw" -> Measure.adtw(gamma, parameter);
      case "wdtw" -> Measure.wdtw(gamma, parameter);
      case "erp" -> Measure.erp(gamma, parameter, window);
      case "lcss" -> Measure.lcss(parameter, window);
      case "msm" -> Measure.msm(parameter);
      case "twe" -> Measure.twe(parameter, number(fields[6]));
      default -> throw new AssertionError(fields[0]);
    };
  }

  private static double number(String text) {
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  private static Map<String, double[]> readSeries(String file) throws IOException {
    Map<String, double[]> series = new HashMap<>();
    for (String line : Files.readAllLines(SharedData.path("reference/" + file))) {
      String[] fields = line.split("\t", -1);
      series.put(
          fields[0], Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
    return series;
  }
}
