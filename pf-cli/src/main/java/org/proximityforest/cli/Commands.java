package org.proximityforest.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.proximityforest.cli.commands.CompareCommand;
import org.proximityforest.cli.commands.DemoCommand;
import org.proximityforest.cli.commands.DistanceCommand;
import org.proximityforest.cli.commands.EvaluateCommand;
import org.proximityforest.cli.commands.ExplainCommand;
import org.proximityforest.cli.commands.GenerateCommand;
import org.proximityforest.cli.commands.InspectCommand;
import org.proximityforest.cli.commands.MapCommand;
import org.proximityforest.cli.commands.PredictCommand;
import org.proximityforest.cli.commands.ReportCommand;
import org.proximityforest.cli.commands.ReproduceCommand;
import org.proximityforest.cli.commands.SuspectsCommand;
import org.proximityforest.cli.commands.TestCommand;
import org.proximityforest.cli.commands.TrainCommand;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.OptionSections;
import org.proximityforest.distances.Vectorization;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The list of subcommands, and the parser built from it. */
final class Commands {
  /** In the order of {@code pf --help}. */
  private static final List<String> NAMES =
      List.of(
          "demo",
          "train",
          "test",
          "predict",
          "evaluate",
          "explain",
          "suspects",
          "map",
          "compare",
          "report",
          "reproduce",
          "inspect",
          "distance",
          "generate",
          "completion");

  private static final Set<String> TOPICS = Set.of("reading", "settings");

  private Commands() {}

  private static Subcommand create(String name) {
    return switch (name) {
      case "demo" -> new DemoCommand();
      case "train" -> new TrainCommand();
      case "test" -> new TestCommand();
      case "predict" -> new PredictCommand();
      case "evaluate" -> new EvaluateCommand();
      case "explain" -> new ExplainCommand();
      case "suspects" -> new SuspectsCommand();
      case "map" -> new MapCommand();
      case "compare" -> new CompareCommand();
      case "report" -> new ReportCommand();
      case "reproduce" -> new ReproduceCommand();
      case "inspect" -> new InspectCommand();
      case "distance" -> new DistanceCommand();
      case "generate" -> new GenerateCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static void execute(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length == 2 && args[0].equals("help") && TOPICS.contains(args[1])) {
      out.print(OptionSections.topic(args[1], new CommandLine(new TrainCommand()).getHelp()));
      return;
    }
    new CommandLine.RunLast().execute(parserFor(args).setOut(out).setErr(err).parseArgs(args));
  }

  /** Reading a command's annotations is slow, so a call that names one builds only that one. */
  static CommandLine parserFor(String... args) {
    boolean named = args.length > 0 && NAMES.contains(args[0]);
    CommandLine parser =
        named ? new CommandLine(CommandSpec.create().name("pf")) : new CommandLine(new Overview());
    for (String name : named ? List.of(args[0]) : NAMES) {
      CommandLine command = new CommandLine(create(name));
      command
          .getHelpSectionMap()
          .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
      parser.addSubcommand(name, command);
    }
    if (!named) {
      parser.addSubcommand(new CommandLine.HelpCommand());
    }
    // An argument such as @LIST belongs to its option.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Command(
      name = "pf",
      header = "Classifies time series with Proximity Forest and PF+.",
      description = "A model is trained on labelled series, and then labels new ones.",
      synopsisSubcommandLabel = "COMMAND",
      footer = {
        "  pf demo",
        "  pf evaluate GunPoint_TRAIN.tsv GunPoint_TEST.tsv",
        "  pf train GunPoint_TRAIN.tsv -o gunpoint.pf",
        "  pf predict gunpoint.pf new.csv --no-labels",
        "",
        "'pf COMMAND --help' describes a command. 'pf help reading' and 'pf help",
        "settings' list the options that many of them share."
      })
  private static final class Overview extends Subcommand {
    @Option(
        names = {"-V", "--version"},
        description = "Show the version, and whether distances use the vector path.")
    private boolean version;

    @Override
    protected void run() {
      if (!version) {
        spec().commandLine().usage(out());
        return;
      }
      String release = Main.class.getPackage().getImplementationVersion();
      out().println("pf " + Objects.requireNonNullElse(release, "(not packaged)"));
      out().println("Java " + Runtime.version() + ", " + System.getProperty("os.arch"));
      out().println("Distances: " + Vectorization.describe());
    }
  }
}
