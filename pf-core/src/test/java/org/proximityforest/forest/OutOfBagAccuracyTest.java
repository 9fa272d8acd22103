package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.testing.SharedData;

/** Prints and guards the figures in docs/explaining.md. */
@Tag("accuracy")
class OutOfBagAccuracyTest {
  private static final Execution CORES = Execution.onAllCores();

  @Test
  void mostFlippedLabelsAreInTheTopTenthOfSuspects() throws IOException {
    Dataset clean = read("SwedishLeaf", "TRAIN");
    Random random = new Random(0);
    List<Integer> rows = new ArrayList<>(IntStream.range(0, clean.size()).boxed().toList());
    Collections.shuffle(rows, random);
    List<Integer> flipped = rows.subList(0, clean.size() / 20);
    List<String> labels = Waves.labels(clean);
    int classes = clean.classes().size();
    for (int row : flipped) {
      int other = (clean.classIndex(row) + 1 + random.nextInt(classes - 1)) % classes;
      labels.set(row, clean.classes().get(other));
    }
    Dataset train = Dataset.of(clean.series(), labels);

    List<Suspect> found =
        ProximityForest.plus().sampleFraction(0.5).fit(train).suspects(train, CORES).stream()
            .limit(train.size() / 10)
            .filter(suspect -> flipped.contains(suspect.row()))
            .toList();

    System.out.printf(
        Locale.ROOT,
        "SwedishLeaf: %d of %d flipped rows are in the top tenth; %d resemble their true class%n",
        found.size(),
        flipped.size(),
        found.stream().filter(s -> s.prediction().label().equals(clean.label(s.row()))).count());
    assertThat((double) found.size() / flipped.size()).isGreaterThanOrEqualTo(0.7);
  }

  @Test
  void outOfBagAccuracyIsNearTestAccuracyOnAverage() throws IOException {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (String name : Files.readAllLines(SharedData.path("ucr/quick.txt"))) {
      Dataset train = read(name, "TRAIN");
      ProximityForest forest = ProximityForest.plus().sampleFraction(0.7).fit(train);
      OutOfBag outOfBag = forest.outOfBag(train, CORES);
      double tested = accuracy(forest, read(name, "TEST"));
      System.out.printf(
          Locale.ROOT,
          "%-32s out of bag %.3f (%d of %d series judged), test %.3f%n",
          name,
          outOfBag.accuracy(),
          outOfBag.size(),
          train.size(),
          tested);
      if (outOfBag.size() > 0) {
        gaps.accept(outOfBag.accuracy() - tested);
        sizes.accept(Math.abs(outOfBag.accuracy() - tested));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Out of bag minus test over %d datasets: mean %+.4f, mean absolute %.4f%n",
        gaps.getCount(),
        gaps.getAverage(),
        sizes.getAverage());
    assertThat(gaps.getCount()).isPositive();
    assertThat(gaps.getAverage()).isBetween(-0.05, 0.05);
  }

  private static double accuracy(ProximityForest forest, Dataset test) {
    List<Prediction> predictions = forest.predict(test.series());
    IntStream rows = IntStream.range(0, test.size());
    return (double) rows.filter(i -> predictions.get(i).label().equals(test.label(i))).count()
        / test.size();
  }

  private static Dataset read(String name, String part) throws IOException {
    return Datasets.read(SharedData.path("ucr/" + name + "/" + name + "_" + part + ".tsv"));
  }
}
