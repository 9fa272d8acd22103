package org.proximityforest.cli;

import java.io.IOException;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.OutputOption;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    header = "Print the tab-completion script for bash and zsh.",
    customSynopsis = "pf completion [OPTIONS]",
    footer = "  source <(pf completion)")
final class CompletionCommand extends Subcommand {
  @Mixin private OutputOption target;

  @Override
  protected void run() throws IOException {
    target.checked(this).writeText(out -> out.write(AutoComplete.bash("pf", Commands.parserFor())));
  }
}
