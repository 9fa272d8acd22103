package org.proximityforest.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** The {@code -o} of a command that otherwise prints its result. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file instead of standard output.")
  private String name = Output.STANDARD;

  /** Returns the output, once it is known to be writable and none of the inputs. */
  Output checked(Subcommand command, String... inputs) throws IOException {
    return Output.of(command, name, inputs);
  }
}
