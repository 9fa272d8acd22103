package org.proximityforest.cli.commands;

import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.StudyLog;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.report.PaperReport;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.study.internal.DatasetList;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.paper.Experiment;
import org.proximityforest.study.internal.paper.PaperTable;
import org.proximityforest.study.internal.paper.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Repeat the experiments of the PF+ paper, and check its claims.",
    customSynopsis = "pf reproduce ARCHIVE -o FOLDER [OPTIONS]",
    description =
        "Writes report.html and claims.csv, on all that the folder holds. Each result is saved at once, so after an"
            + " interruption the same command does only what is missing.",
    footer = {
      "  pf reproduce UCRArchive_2018 -o paper --experiments forests",
      "  pf reproduce UCRArchive_2018 -o paper --datasets Coffee,ECG200,GunPoint"
    })
public final class ReproduceCommand extends Subcommand {
  @Parameters(
      paramLabel = "ARCHIVE",
      description = "The folder of the UCR archive, or of a part of it.")
  private Path archive;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "The folder for the results and the report.")
  private Path folder;

  @Option(
      names = "--datasets",
      paramLabel = "A,B|@LIST",
      description =
          "Run only these datasets (default: those of the paper's 109 that the archive has).")
  private List<String> datasets = new ArrayList<>();

  @Option(
      names = "--experiments",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = Names.class,
      description = "Run only these, of ${COMPLETION-CANDIDATES} (default: all).")
  private List<String> experiments = new ArrayList<>();

  @Mixin private Threads threads;

  @Override
  protected void run() throws IOException {
    List<Experiment> chosen = chosenExperiments();
    Reproduction reproduction = new Reproduction(folder);
    StudyLog log = new StudyLog(this, threads.execution());
    ReadOptions reading = ReadOptions.defaults().onNotice(log::onNote);
    try (Closer locks = Closer.create()) {
      List<Plan> plans = new ArrayList<>();
      for (var study : reproduction.studies(archive, chosenDatasets(), chosen).entrySet()) {
        plans.add(locks.register(log.plan(study.getValue(), study.getKey(), reading)));
      }
      log.run(plans, reading);
      PaperReport report = new PaperReport(reproduction.outcomes());
      report.notes().forEach(terminal()::note);
      report.save(folder);
      report.print(out());
    }
    out().println("Report: " + Formats.printable(folder.resolve(ResultsFolder.PAGE).toString()));
    log.failIfAnyFailed();
  }

  private List<Experiment> chosenExperiments() {
    try {
      return Experiment.named(experiments);
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private List<String> chosenDatasets() throws IOException {
    if (!datasets.isEmpty()) {
      return DatasetList.parse(datasets);
    }
    List<String> found = Reproduction.datasetsIn(archive);
    terminal()
        .note(
            archive
                + " has "
                + found.size()
                + " of the paper's "
                + PaperTable.datasets().size()
                + " datasets");
    return found;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Experiment.ids().iterator();
    }
  }
}
