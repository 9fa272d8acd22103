package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.ClassifierOptions;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.LongTraining;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.results.EvaluationReport;
import org.proximityforest.cli.results.ModelInspection;
import org.proximityforest.cli.results.ViewInspection;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.DiskDataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.Training;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.model.Trainer;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Train a classifier or a regression, and save the model.",
    customSynopsis = "pf train TRAIN -o MODEL [OPTIONS]",
    footer = {
      "  pf train GunPoint_TRAIN.tsv -o gunpoint.pf",
      "  pf train beats.csv -o beats.pf --classifier pf2 --trees 200 --normalize z",
      "  pf train clips -o clips.pf --classifier pf-hybrid2 --spectrogram 256",
      "  pf train huge.csv -o huge.pf --shard-size 100000",
      "  pf train beats.csv -o beats.pf --trees 500 --time-limit 5m --checkpoint",
      "  pf train beats.csv -o beats.pf --trees 500 --resume beats.pf"
    })
public final class TrainCommand extends Subcommand {
  @Parameters(paramLabel = "TRAIN", description = "Labelled series, or - for standard input.")
  private String trainFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private String modelFile;

  @Mixin private ClassifierOptions classifier;
  @Mixin private LongTraining longTraining;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    if (data.asksForRegression()) {
      RegressionTrainer regressor = regressor();
      Path output = Output.checkedFile(this, modelFile, data.inputs(trainFile));
      trainRegression(regressor, data.read(trainFile), output);
      return;
    }
    Trainer<?> trainer =
        longTraining.isAskedFor() ? longTraining.trainer(classifier) : classifier.trainer();
    Path output = Output.checkedFile(this, modelFile, data.inputs(trainFile));
    String name = DataOptions.displayName(trainFile);
    Jobs jobs = new Jobs(this, threads);
    if (trainer instanceof ForestTrainer forest
        && ForestSettings.parse(forest.specification()).isSharded()) {
      try (DiskDataset train = data.readToDisk(trainFile)) {
        forest.warnings(train).forEach(warning -> warn(name + ": " + warning));
        grow(forest, forest.training(train), jobs, output);
      }
      return;
    }
    Dataset train = data.read(trainFile);
    if (ReadingSummary.hasTargets(train.description())) {
      trainRegression(regressor(), train, output);
      return;
    }
    jobs.warnOf(trainer, train, name);
    Classifier model =
        trainer instanceof ForestTrainer forest
            ? grow(forest, forest.training(train), jobs, output)
            : save(jobs.train(trainer, train, name), output);
    out().flush();
    jobs.outOfBag(model, train, name)
        .map(EvaluationReport::describe)
        .ifPresent(accuracy -> out().println("Out-of-bag accuracy: " + accuracy));
  }

  private ProximityForest grow(ForestTrainer trainer, Training plain, Jobs jobs, Path output)
      throws IOException {
    Training training = longTraining.plan(plain, output);
    ProximityForest forest =
        save(jobs.run("Training", DataOptions.displayName(trainFile), training::run), output);
    if (longTraining.isAskedFor()) {
      longTraining.printOutcome(trainer, forest, output);
    }
    ViewInspection.printFindings(forest, out());
    return forest;
  }

  private RegressionTrainer regressor() {
    refuseForRegression("--time-limit", "--checkpoint", "--checkpoint-every", "--resume");
    return classifier.regressor();
  }

  private void trainRegression(RegressionTrainer trainer, Dataset train, Path output)
      throws IOException {
    String name = DataOptions.displayName(trainFile);
    Jobs jobs = new Jobs(this, threads);
    jobs.warnOf(trainer, train, name);
    RegressionForest forest = save(jobs.train(trainer, train, name), output);
    out().println("Held-out RMSE: " + ModelInspection.heldOutError(forest));
  }

  private <M extends TrainedModel> M save(Timed<M> model, Path output) throws IOException {
    model.result().save(output);
    out()
        .println(
            "Trained "
                + model.result().name()
                + " on "
                + Formats.count(model.result().trainingSize())
                + (model.result() instanceof Classifier classes
                    ? " series of " + Formats.count(classes.classes().size(), "class", "classes")
                    : " series for regression")
                + " in "
                + Formats.seconds(model.seconds())
                + ", and saved it as "
                + Formats.printable(modelFile));
    return model.result();
  }
}
