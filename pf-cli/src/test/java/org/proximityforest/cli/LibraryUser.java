package org.proximityforest.cli;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
import org.proximityforest.forest.Proximities;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * The library's side of test_parity.py, which runs this source file. For each folder of a study it
 * trains, saves and loads a model, and writes its answers.
 */
public final class LibraryUser {
  private LibraryUser() {}

  public static void main(String[] folders) throws IOException {
    for (String name : folders) {
      Path folder = Path.of(name);
      List<String> job = Files.readAllLines(folder.resolve("job.txt"));
      ReadOptions options =
          ReadOptions.defaults()
              .windows(new Windowing(Integer.parseInt(job.get(1)), Integer.parseInt(job.get(2))))
              .maxGap(5)
              .labelColumn("doing")
              .idColumn("take");
      options = job.get(3).isEmpty() ? options : options.groupColumn(job.get(3));
      Classifiers.trainer(job.get(0))
          .fit(Datasets.read(folder.resolve("train.csv"), options))
          .save(folder.resolve("library.pf"));
      Classifier model = Classifiers.load(folder.resolve("library.pf"));
      Files.write(folder.resolve("library.csv"), answers(model, folder.resolve("test.csv")));
      if (model instanceof ProximityForest forest) {
        writeSimilarities(forest, folder);
      }
    }
  }

  private static List<Series> read(Classifier model, Path file) throws IOException {
    try (SeriesReader reader = SeriesReader.open(file, model.readOptions())) {
      return reader.nextBatch(Integer.MAX_VALUE);
    }
  }

  private static void writeSimilarities(ProximityForest forest, Path folder) throws IOException {
    List<Series> series = read(forest, folder.resolve("test.csv"));
    Execution execution = Execution.onThreads(1);
    Answers answers = forest.answer(series, Set.of(Answers.Kind.LEAVES), execution);
    Files.write(
        folder.resolve("leaves.txt"),
        Arrays.stream(answers.leaves()).map(row -> Ints.join(" ", row)).toList());
    Proximities among = Proximities.among(answers);
    Files.write(
        folder.resolve("proximities.txt"),
        IntStream.range(0, series.size())
            .mapToObj(row -> Doubles.join(" ", among.row(row)))
            .toList());
    if (!forest.views().isEmpty()) {
      float[][] embedding =
          forest.answer(series, Set.of(Answers.Kind.EMBEDDING), execution).embedding();
      Files.write(
          folder.resolve("embedding.txt"),
          Arrays.stream(embedding).map(row -> Floats.join(" ", row)).toList());
    }
  }

  private static List<String> answers(Classifier model, Path file) throws IOException {
    List<Series> series = read(model, file);
    Answers answers =
        model.answer(
            series,
            model.hasFamiliarity()
                ? Set.of(Answers.Kind.PROBABILITIES, Answers.Kind.FAMILIARITY)
                : Set.of(Answers.Kind.PROBABILITIES),
            Execution.onThreads(1));
    List<String> lines = new ArrayList<>();
    lines.add(
        "predicted,"
            + String.join(",", model.classes())
            + (model.hasFamiliarity() ? ",familiarity" : ""));
    for (Prediction one : answers.predictions()) {
      lines.add(
          one.label()
              + ","
              + Doubles.join(",", one.probabilities())
              + (model.hasFamiliarity() ? "," + answers.familiarity()[lines.size() - 1] : ""));
    }
    return lines;
  }
}
