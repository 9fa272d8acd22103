package org.proximityforest.cli.options;

import java.io.IOException;
import org.proximityforest.cli.invocation.Subcommand;
import picocli.CommandLine.Option;

/** The {@code -o} of a command that otherwise prints its result. */
public final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file instead of standard output.")
  private String name = Output.STANDARD;

  /** Returns the output, once it is known to be writable and none of the inputs. */
  public Output checked(Subcommand command, String... inputs) throws IOException {
    return Output.of(command, name, inputs);
  }
}
