package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.EvaluationOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.results.GroupScores;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.regression.RegressionForest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Score a saved model on labelled series.",
    customSynopsis = "pf test MODEL TEST [OPTIONS]",
    description =
        "Shows accuracy, balanced accuracy, figures for each class, the confusion matrix and the"
            + " time taken. For a regression it shows RMSE, MAE and R2.",
    footer = {
      "  pf test gunpoint.pf GunPoint_TEST.tsv",
      "  pf test gunpoint.pf GunPoint_TEST.tsv --html errors.html"
    })
public final class TestCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A file written by 'pf train'.")
  private Path modelFile;

  @Parameters(
      index = "1",
      paramLabel = "TEST",
      description = "Labelled series, or - for standard input.")
  private String testFile;

  @Mixin private EvaluationOptions output;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    PageOutput page = output.page(this, data.inputs(modelFile.toString(), testFile));
    TrainedModel model = Classifiers.loadAny(modelFile);
    String name = DataOptions.displayName(testFile);
    Dataset test = data.read(testFile, model);
    SeriesCheck.requireChannels(model.trainingShape(), model.channelNames(), test.series(), name);
    if (model instanceof RegressionForest forest) {
      RegressionAssessment assessment = new RegressionAssessment(this, output, page, threads, test);
      assessment.test(forest, name);
      return;
    }
    Assessment assessment = new Assessment(this, output, page, test, GroupScores.ofGroups());
    assessment.add(new Jobs(this, threads), (Classifier) model, null, test, name);
    assessment.print(assessment.report(), name);
  }
}
