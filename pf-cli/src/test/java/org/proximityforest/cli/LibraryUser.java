package org.proximityforest.cli;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;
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
    }
  }

  private static List<String> answers(Classifier model, Path file) throws IOException {
    List<Series> series;
    try (SeriesReader reader = SeriesReader.open(file, model.readOptions())) {
      series = reader.nextBatch(Integer.MAX_VALUE);
    }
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
