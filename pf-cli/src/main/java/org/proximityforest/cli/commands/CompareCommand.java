package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.StudyLog;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.ReportOptions;
import org.proximityforest.cli.options.SettingOptions;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.report.PaperReport;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.study.internal.ClassifierList;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.Study;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.SummaryReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Compare classifiers on the datasets of an archive.",
    customSynopsis = "pf compare ARCHIVE --classifiers pf,pf+ -o DIR [OPTIONS]",
    description =
        "Each result is saved at once, so after an interruption the same command does only what is"
            + " missing. A setting such as --trees goes to each classifier that takes it and has"
            + " no value of its own.",
    footer = {
      "  pf compare UCRArchive_2018 --classifiers pf,pf+ --paper-datasets -o results",
      "  pf compare ucr --classifiers pf,Three=pf+:gammas=1/2,1,2 --resamples 5 -o out"
    })
public final class CompareCommand extends Subcommand {
  @Parameters(
      paramLabel = "ARCHIVE",
      description =
          "A folder with Name_TRAIN and Name_TEST files, or with a subfolder for each dataset.")
  private Path archive;

  @Option(
      names = "--classifiers",
      paramLabel = "LIST",
      defaultValue = "pf,pf+",
      description =
          "One or more of [NAME=]CLASSIFIER[:KEY=VALUE]..., between commas (default: pf,pf+).")
  private List<String> classifiers;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results and the report.")
  private Path folder;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "Run resamples 0 to N - 1, where 0 is the archive's own split (default: 1).")
  private int resamples = 1;

  @Option(
      names = "--noise",
      paramLabel = "F",
      description = "Add Gaussian noise of F times each series' standard deviation.")
  private double noise;

  @Option(
      names = "--paper-datasets",
      description =
          "Leave out datasets with variable lengths, missing values, or a class with a single"
              + " training series.")
  private boolean paperOnly;

  @Mixin private ReportOptions options;
  @Mixin private SettingOptions settings;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    Study study = study(options.datasets());
    List<Column> published = options.published(this);
    ReadOptions reading = data.readOptions();
    PaperReport.refuseToReplace(folder);
    StudyLog log = new StudyLog(this, threads.execution());
    try (Plan plan = log.plan(study, folder, reading)) {
      log.run(List.of(plan), reading);
      Summary summary =
          SummaryReader.read(
              plan.folder(), study.classifiers().keySet(), plan.datasets(), resamples);
      options.report(this, summary, published, folder, folder);
    }
    log.failIfAnyFailed();
  }

  private Study study(List<String> datasets) {
    try {
      var specifications = ClassifierList.parse(classifiers, settings.given());
      ClassifierList.warnings(classifiers, settings.given()).forEach(this::warn);
      return new Study(archive, datasets, paperOnly, specifications, resamples, noise);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }
}
