package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.file.Path;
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

  /** Returns whether another output, which may be standard output, goes to the same place. */
  public boolean isSameAs(String other) {
    return Path.of(name)
        .toAbsolutePath()
        .normalize()
        .equals(Path.of(other).toAbsolutePath().normalize());
  }
}
