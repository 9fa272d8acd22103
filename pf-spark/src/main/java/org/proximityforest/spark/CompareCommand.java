package org.proximityforest.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.model.Execution;
import org.proximityforest.study.internal.ClassifierList;
import org.proximityforest.study.internal.DatasetList;
import org.proximityforest.study.internal.Plan;
import org.proximityforest.study.internal.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments of {@link Compare}, which are those of {@code pf compare}. */
@Command(
    customSynopsis = "spark-submit pf-spark.jar ARCHIVE -o DIR [OPTIONS]",
    sortOptions = false,
    description =
        "Compares classifiers on the datasets of an archive, as pf compare does. The same command"
            + " does only what is missing. Afterwards, run pf report DIR.")
final class CompareCommand {
  /** Does the jobs of a plan. Spark need not start before there are some. */
  @FunctionalInterface
  interface Runner {
    void run(Plan plan, CompareLog log) throws IOException;
  }

  private static final int BAD_INPUT = 1;
  private static final int WRONG_CALL = 2;

  @Parameters(paramLabel = "ARCHIVE", description = "A folder of datasets, on the driver.")
  private Path archive;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results, on the driver.")
  private Path folder;

  @Option(
      names = "--classifiers",
      paramLabel = "LIST",
      defaultValue = "pf,pf+",
      description = "Each is [NAME=]CLASSIFIER[:KEY=VALUE]... (default: pf,pf+).")
  private List<String> classifiers;

  @Option(names = "--datasets", paramLabel = "A,B|@LIST", description = "Only these datasets.")
  private List<String> datasets = new ArrayList<>();

  @Option(names = "--paper-datasets", description = "Only the kinds that the paper uses.")
  private boolean paperOnly;

  @Option(names = "--resamples", paramLabel = "N", description = "How many (default: 1).")
  private int resamples = 1;

  @Option(names = "--noise", paramLabel = "F", description = "Noise, in standard deviations.")
  private double noise;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /** Returns the exit status. */
  static int run(String[] args, Runner runner, PrintWriter out, PrintWriter err) {
    CompareCommand command = new CompareCommand();
    CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
    settingKeys().forEach(key -> parser.getCommandSpec().addOption(optionFor(key)));
    CompareLog log = new CompareLog(err);
    try {
      parser.parseArgs(args);
      if (command.help) {
        parser.usage(out);
        return 0;
      }
      command.compare(command.study(parser, log), runner, log);
      return log.hasFailures() ? BAD_INPUT : 0;
    } catch (ParameterException e) {
      log.error(e);
      return WRONG_CALL;
    } catch (IOException | DataException e) {
      log.error(e);
      return BAD_INPUT;
    }
  }

  private static SortedSet<String> settingKeys() {
    SortedSet<String> keys = new TreeSet<>();
    Classifiers.names().forEach(name -> keys.addAll(Classifiers.settings(name)));
    return keys;
  }

  private static OptionSpec optionFor(String key) {
    return OptionSpec.builder("--" + key)
        .type(String.class)
        .paramLabel("VALUE")
        .description("See pf compare --help.")
        .build();
  }

  private Study study(CommandLine parser, CompareLog log) throws IOException {
    CommandSpec spec = parser.getCommandSpec();
    Map<String, String> settings = new LinkedHashMap<>();
    for (String key : settingKeys()) {
      String value = spec.findOption("--" + key).getValue();
      if (value != null) {
        settings.put(key, value);
      }
    }
    List<String> names = DatasetList.parse(datasets);
    try {
      var specifications = ClassifierList.parse(classifiers, settings);
      ClassifierList.warnings(classifiers, settings).forEach(log::warn);
      return new Study(archive, names, paperOnly, specifications, resamples, noise);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(parser, SettingMentions.asFlags(String.valueOf(e.getMessage())));
    }
  }

  private void compare(Study study, Runner runner, CompareLog log) throws IOException {
    ReadOptions reading = ReadOptions.defaults().onNotice(log::onNote);
    try (Plan plan = Plan.of(study, folder, reading, Execution.onAllCores(), log)) {
      if (plan.datasets().isEmpty()) {
        throw new DataException("no dataset of " + archive + " is left to compare on");
      }
      log.start(plan);
      if (!plan.jobs().isEmpty()) {
        runner.run(plan, log);
      }
    }
    log.finish(folder);
  }
}
