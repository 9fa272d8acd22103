package org.proximityforest.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Print the tab-completion script for bash and zsh.",
    customSynopsis = "pf completion [OPTIONS]",
    footer = "  source <(pf completion)")
final class CompletionCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file instead of standard output.")
  private String outputFile = Output.STANDARD;

  @Override
  void run() throws IOException {
    Output.of(this, outputFile)
        .writeText(out -> out.write(AutoComplete.bash("pf", Commands.parserFor())));
  }
}
