package org.proximityforest.neighbour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.model.Prediction;
import org.proximityforest.testing.SharedData;

/** Compares accuracy on 37 small UCR datasets with the published figures. */
@Tag("accuracy")
class NeighbourAccuracyTest {
  @ParameterizedTest
  @CsvSource({"nn-ed, ED (w=0)", "nn-dtw-full, DTW (w=100)"})
  void givesTheArchivesErrorRates(String classifier, String column) throws IOException {
    Map<String, String> published = published("ucr-summary.csv", "Name", column);
    SoftAssertions softly = new SoftAssertions();
    for (String name : datasets()) {
      double error = 1 - accuracy(classifier + ":normalize=z", name);
      double expected = Double.parseDouble(published.get(name));
      print(classifier + " error", name, error, expected);
      // The table has four decimals; one series more or less moves a rate by at least 0.0007.
      softly.assertThat(Math.abs(error - expected)).as(name).isLessThanOrEqualTo(0.0000501);
    }
    softly.assertAll();
  }

  @Test
  void adtwPlusIsAsAccurateAsPublished() throws IOException {
    Map<String, String> published = published("published-accuracy.csv", "dataset", "nn-adtw+");
    List<String> names = datasets();
    double mean = 0;
    double publishedMean = 0;
    for (String name : names) {
      double accuracy = accuracy("nn-adtw+", name);
      double expected = Double.parseDouble(published.get(name));
      print("nn-adtw+ accuracy", name, accuracy, expected);
      mean += accuracy / names.size();
      publishedMean += expected / names.size();
    }
    print("nn-adtw+ accuracy", "mean", mean, publishedMean);
    assertThat(mean).isGreaterThanOrEqualTo(publishedMean - 0.01);
  }

  private static List<String> datasets() throws IOException {
    List<String> names = Files.readAllLines(SharedData.path("ucr/quick.txt"));
    assertThat(names).hasSize(37);
    return names;
  }

  private static Map<String, String> published(String file, String key, String column)
      throws IOException {
    List<List<String>> rows =
        Files.readAllLines(SharedData.path("reference/" + file)).stream()
            .map(line -> List.of(line.split(" *, *", -1)))
            .toList();
    Map<String, String> cells = new HashMap<>();
    for (List<String> row : rows) {
      cells.put(row.get(rows.get(0).indexOf(key)), row.get(rows.get(0).indexOf(column)));
    }
    return cells;
  }

  private static double accuracy(String specification, String name) throws IOException {
    Dataset train = Datasets.read(SharedData.path("ucr/" + name + "/" + name + "_TRAIN.tsv"));
    Dataset test = Datasets.read(SharedData.path("ucr/" + name + "/" + name + "_TEST.tsv"));
    List<Prediction> predictions =
        NeighbourTrainer.of(specification).fit(train).predict(test.series());
    int correct = 0;
    for (int i = 0; i < test.size(); i++) {
      correct += predictions.get(i).label().equals(test.label(i)) ? 1 : 0;
    }
    return (double) correct / test.size();
  }

  private static void print(String what, String dataset, double ours, double published) {
    System.out.printf(
        Locale.ROOT, "%s %-32s %.4f, published %.4f%n", what, dataset, ours, published);
  }
}
