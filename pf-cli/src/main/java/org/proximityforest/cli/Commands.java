package org.proximityforest.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The list of subcommands, and the parser built from it. */
final class Commands {
  /** In the order of {@code pf --help}. */
  private static final List<String> NAMES = List.of("compare", "report", "help");

  private Commands() {}

  private static Object create(String name) {
    return switch (name) {
      case "compare" -> new CompareCommand();
      case "report" -> new ReportCommand();
      case "help" -> new CommandLine.HelpCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Reading a command's annotations is slow, so a call that names one builds only that one. */
  static CommandLine parserFor(String... args) {
    boolean named = args.length > 0 && NAMES.contains(args[0]);
    CommandLine parser =
        named ? new CommandLine(CommandSpec.create().name("pf")) : new CommandLine(new Overview());
    for (String name : named ? List.of(args[0]) : NAMES) {
      parser.addSubcommand(name, create(name));
    }
    // An argument such as @LIST belongs to its option.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Command(
      name = "pf",
      header = "Classifies time series with Proximity Forest and PF+.",
      synopsisSubcommandLabel = "COMMAND",
      footer = {
        "  pf demo",
        "  pf evaluate GunPoint_TRAIN.tsv GunPoint_TEST.tsv",
        "  pf train GunPoint_TRAIN.tsv -o gunpoint.pf",
        "  pf predict gunpoint.pf new.csv --no-labels",
        "",
        "'pf COMMAND --help' describes a command."
      })
  private static final class Overview extends Subcommand {
    @Override
    void run() {
      spec().commandLine().usage(out());
    }
  }
}
