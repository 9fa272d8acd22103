package org.proximityforest.cli.commands;

import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.Timed;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Classifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Run PF, PF+ and the hybrid forest on generated data.",
    customSynopsis = "pf demo [OPTIONS]",
    description = "Needs no files: the data is Cylinder-Bell-Funnel, made from its formula.",
    footer = "  pf demo")
public final class DemoCommand extends Subcommand {
  // The sizes of CBF in the UCR archive.
  private static final int LENGTH = 128;
  private static final int TRAIN_SIZE = 30;
  private static final int TEST_SIZE = 900;

  @Mixin private Threads threads;

  @Override
  protected void run() {
    Dataset train = CylinderBellFunnel.of(LENGTH, 1).dataset(TRAIN_SIZE);
    Dataset test = CylinderBellFunnel.of(LENGTH, 2).dataset(TEST_SIZE);
    out().println("Cylinder-Bell-Funnel: three shapes in noise, each " + LENGTH + " steps long.");
    out().println("Training on " + TRAIN_SIZE + " series and testing on " + TEST_SIZE + ".");
    out().println();
    out().flush();

    TextTable table =
        TextTable.withHeader("Classifier", "Accuracy", "Errors", "Training", "Testing");
    for (String name : new String[] {"pf", "pf+", "pf-hybrid2"}) {
      Jobs jobs = new Jobs(this, threads).during(name);
      Timed<Classifier> model = jobs.train(Classifiers.trainer(name), train, "generated data");
      Timed<Evaluation> tested =
          jobs.run("Testing", "generated data", on -> Evaluation.of(model.result(), test, on));
      table.row(
          name,
          Formats.share(tested.result().accuracy()),
          TEST_SIZE - tested.result().correct(),
          Formats.seconds(model.seconds()),
          Formats.seconds(tested.seconds()));
    }
    table.print(out());
    out().println();
    out().println("pf+ is pf with the exponent of the cost |a - b|^gamma drawn at each split.");
    out()
        .println(
            "pf-hybrid2 adds measures learned from convolutions, shapelets, quantiles and words.");
    out().println("On your own data: pf evaluate TRAIN TEST. All commands: pf --help.");
  }
}
