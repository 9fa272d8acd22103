package org.proximityforest.cli.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import picocli.CommandLine.Option;

/** The options that change a model's answers, for all commands that ask for many. */
public final class AnswerOptions {
  @Option(
      names = "--smooth",
      paramLabel = "N",
      description = "Average the probabilities of N neighbouring windows of a recording.")
  private @Nullable Integer smooth;

  @Option(
      names = "--unknown-below",
      paramLabel = "F",
      description =
          "pf-hybrid2: give no label to a series whose familiarity is below F, such as 0.05.")
  private @Nullable Double unknownBelow;

  /** Returns how many windows are averaged, which is 1 without the option. */
  public int smooth(Subcommand command, boolean hasWindows) {
    if (smooth != null) {
      command.requireAtLeast("--smooth", 1, smooth);
      requireWindows(command, "--smooth", hasWindows);
    }
    return smooth == null ? 1 : smooth;
  }

  public static void requireWindows(Subcommand command, String option, boolean hasWindows) {
    if (!hasWindows) {
      throw command.wrongCall(
          option + " needs the windows of a recording; cut it with --window-size");
    }
  }

  public OptionalDouble unknownBelow(Subcommand command) {
    if (unknownBelow != null && !(unknownBelow >= 0 && unknownBelow <= 1)) {
      throw command.wrongCall("--unknown-below must be from 0 to 1, but is " + unknownBelow);
    }
    return unknownBelow == null ? OptionalDouble.empty() : OptionalDouble.of(unknownBelow);
  }

  public static void requireFamiliarity(Subcommand command, boolean has, String classifier) {
    if (!has) {
      throw command.wrongCall(
          "familiarity needs pf-hybrid2 with its views, but this model is "
              + classifier
              + "; train with --classifier pf-hybrid2");
    }
  }
}
