package org.proximityforest.cli.options;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.model.Execution;
import org.proximityforest.regression.RegressionForest;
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

  @Option(
      names = "--interval",
      paramLabel = "F",
      description = "Regression: give intervals that hold this share of targets, such as 0.9.")
  private @Nullable Double interval;

  /**
   * Returns the share that intervals are to hold, if they are wanted, and refuses what is for
   * classes.
   */
  public OptionalDouble interval(Subcommand command) {
    command.refuseForRegression("--smooth", "--unknown-below");
    if (interval != null && !(interval > 0 && interval < 1)) {
      throw command.wrongCall(
          "--interval must be above 0 and below 1, such as 0.9, but is " + interval);
    }
    return interval == null ? OptionalDouble.empty() : OptionalDouble.of(interval);
  }

  /** Returns how many windows a classifier averages, which is 1 without the option. */
  public int smooth(Subcommand command, boolean hasWindows) {
    if (interval != null) {
      throw command.wrongCall("--interval is for regression, and this is a classifier");
    }
    if (smooth != null) {
      command.requireAtLeast("--smooth", 1, smooth);
      requireWindows(command, "--smooth", hasWindows);
    }
    return smooth == null ? 1 : smooth;
  }

  /** Refuses an interval that a forest has too few held-out errors for. */
  public static void requireInterval(
      Subcommand command, RegressionForest forest, OptionalDouble interval) {
    try {
      if (interval.isPresent()) {
        var unused =
            forest.predict(List.of(), Execution.onThreads(1)).upper(interval.getAsDouble());
      }
    } catch (IllegalArgumentException e) {
      throw command.wrongCall(String.valueOf(e.getMessage()));
    }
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
