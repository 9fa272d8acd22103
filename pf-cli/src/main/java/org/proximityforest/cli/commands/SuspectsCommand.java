package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.options.ClassifierOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.Suspect;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.Prediction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    header = "List the training series most likely to be mislabelled or outlying.",
    customSynopsis = {"pf suspects TRAIN [OPTIONS]", "       pf suspects MODEL TRAIN [OPTIONS]"},
    description =
        "Each series is judged by the trees grown without it. Without a MODEL, a forest is trained"
            + " for the purpose, with --sample-fraction 0.5 unless you give another. Rows count"
            + " from 0.",
    footer = {
      "  pf suspects beats.csv",
      "  pf suspects beats.csv --top 50 --normalize z --json",
      "  pf suspects beats.pf beats.csv"
    })
public final class SuspectsCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "MODEL|TRAIN",
      description = "A forest trained with --sample-fraction, or labelled series.")
  private String first;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TRAIN",
      description = "The series that MODEL was trained on, or - for standard input.")
  private @Nullable String second;

  @Option(names = "--top", paramLabel = "N", description = "Series to list (default: 20).")
  private int top = 20;

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  private boolean json;

  @Mixin private ClassifierOptions classifier;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    requireAtLeast("--top", 1, top);
    if (data.asksForRegression()) {
      throw notForRegression();
    }
    Jobs jobs = new Jobs(this, threads);
    String name = DataOptions.displayName(second == null ? first : second);
    if (second == null) {
      ForestTrainer trainer = trainer();
      Dataset train = data.read(first);
      if (ReadingSummary.hasTargets(train.description())) {
        throw notForRegression();
      }
      jobs.warnOf(trainer, train, name);
      judge(jobs.run("Training", name, on -> trainer.fit(train, on)).result(), train, name);
    } else {
      ProximityForest forest = savedForest();
      judge(forest, data.read(second, forest), name);
    }
  }

  private ParameterException notForRegression() {
    return wrongCall(
        "pf suspects looks for wrong classes, and does not apply to regression; pf evaluate --folds 5 --html PAGE lists the largest errors");
  }

  private ForestTrainer trainer() throws IOException {
    if (Classifiers.isModel(Path.of(first))) {
      throw wrongCall(first + " is a model; give the data that it was trained on after it");
    }
    ForestTrainer trainer =
        classifier.forestTrainer(ClassifierOptions.DEFAULT.with("sample-fraction", 0.5));
    if (trainer.getSampleFraction() == 1) {
      throw wrongCall("--sample-fraction must be below 1, so that each tree has series to judge");
    }
    return trainer;
  }

  private ProximityForest savedForest() throws IOException {
    if (classifier.isGiven()) {
      throw wrongCall("a model has its settings already; leave out either them or the model");
    }
    ProximityForest forest = loadForest(Path.of(first));
    // The library refuses a sharded forest, and says why.
    if (forest.sampleFraction() == 1 && !ForestSettings.parse(forest.specification()).isSharded()) {
      throw wrongCall(
          ("every tree of " + first + " was grown on every series, so none can judge one.")
              + " Leave out the model, or train it with --sample-fraction 0.5");
    }
    return forest;
  }

  private void judge(ProximityForest forest, Dataset train, String name) throws IOException {
    List<Suspect> all =
        new Jobs(this, threads).run("Judging", name, on -> forest.suspects(train, on)).result();
    if (all.isEmpty()) {
      throw new DataException(name + ": " + Jobs.unjudged(train.size(), train.size()));
    } else if (all.size() < train.size()) {
      warn(Jobs.unjudged(train.size() - all.size(), train.size()));
    }
    List<Suspect> listed = all.subList(0, Math.min(top, all.size()));
    if (json) {
      new Json()
          .put("trainSeries", train.size())
          .put("judgedSeries", all.size())
          .put("suspects", listed.stream().map(suspect -> toJson(suspect, train)).toList())
          .print(out());
    } else {
      table(listed, train).print(out());
    }
  }

  private static TextTable table(List<Suspect> suspects, Dataset train) {
    TextTable table =
        TextTable.withHeader(
            "Row", "Label", "Score", "Resembles", "Share", "Closest row", "Its label");
    for (Suspect suspect : suspects) {
      Prediction votes = suspect.prediction();
      List<Object> cells = new ArrayList<>(List.of(suspect.row(), suspect.label()));
      cells.add(Formats.decimal(suspect.score(), 2));
      cells.add(votes.label());
      cells.add(Formats.decimal(votes.probability(votes.label()), 2));
      suspect.closestRow().ifPresent(row -> cells.addAll(List.of(row, train.label(row))));
      table.row(cells);
    }
    return table;
  }

  private static Json toJson(Suspect suspect, Dataset train) {
    Prediction votes = suspect.prediction();
    OptionalInt closest = suspect.closestRow();
    return new Json()
        .put("row", suspect.row())
        .put("label", suspect.label())
        .put("score", suspect.score())
        .put("resembles", votes.label())
        .put("share", votes.probability(votes.label()))
        .put("closestRow", closest.isPresent() ? closest.getAsInt() : null)
        .put("closestLabel", closest.isPresent() ? train.label(closest.getAsInt()) : null);
  }
}
