package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.proximityforest.cli.internal.Formats;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Trainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Train a classifier and save the model.",
    customSynopsis = "pf train TRAIN -o MODEL [OPTIONS]",
    footer = {
      "  pf train GunPoint_TRAIN.tsv -o gunpoint.pf",
      "  pf train beats.csv -o beats.pf --classifier pf2 --trees 200 --normalize z"
    })
final class TrainCommand extends Subcommand {
  @Parameters(paramLabel = "TRAIN", description = "Labelled series, or - for standard input.")
  private String trainFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private String modelFile;

  @Mixin private ClassifierOptions classifier;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  void run() throws IOException {
    Trainer<?> trainer = classifier.trainer();
    Path output = Output.checkedFile(this, modelFile, trainFile);
    Dataset train = data.read(trainFile);
    Timed<Classifier> model =
        new Jobs(this, threads).train(trainer, train, DataOptions.displayName(trainFile));
    model.result().save(output);
    out()
        .println(
            "Trained "
                + model.result().name()
                + " on "
                + Formats.count(train.size())
                + " series of "
                + Formats.count(train.classes().size(), "class", "classes")
                + " in "
                + Formats.seconds(model.seconds())
                + ", and saved it as "
                + Formats.printable(modelFile));
  }
}
