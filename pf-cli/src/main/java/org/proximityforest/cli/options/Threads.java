package org.proximityforest.cli.options;

import org.proximityforest.model.Execution;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --threads} option. */
public final class Threads {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private Execution execution = Execution.onAllCores();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work on (default: all cores). Never changes a result.")
  void set(int count) {
    if (count < 1) {
      throw new ParameterException(
          command.commandLine(), "--threads must be at least 1, but is " + count);
    }
    execution = Execution.onThreads(count);
  }

  public Execution execution() {
    return execution;
  }
}
