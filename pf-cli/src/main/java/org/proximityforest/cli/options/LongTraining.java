package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.Training;
import org.proximityforest.internal.io.Destination;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code pf train} with which a forest's training stops early and goes on later. */
public final class LongTraining {
  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(30);

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description = "Stop after a time such as 90s, 5m or 2h, and keep the finished trees.")
  private @Nullable Duration timeLimit;

  @Option(names = "--checkpoint", description = "Save the finished trees to MODEL every 30 s.")
  private boolean checkpoint;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description = "The same, at another interval.")
  private @Nullable Duration interval;

  @Option(
      names = "--resume",
      paramLabel = "MODEL",
      description =
          "Keep this forest's trees and settings, and grow it to --trees N in all, or by"
              + " --trees +N.")
  private @Nullable Path resumedFile;

  private @Nullable ProximityForest resumed;

  public boolean isAskedFor() {
    return timeLimit != null || savesCheckpoints() || resumedFile != null;
  }

  private boolean savesCheckpoints() {
    return checkpoint || interval != null;
  }

  /** Returns the trainer of the whole forest. Call it first: it loads the forest to resume. */
  public ForestTrainer trainer(ClassifierOptions options) throws IOException {
    if (resumedFile == null) {
      return options.forestTrainer(ClassifierOptions.DEFAULT);
    }
    resumed = command().loadForest(resumedFile);
    int kept = resumed.trees();
    ForestTrainer trainer =
        options.forestTrainer(resumed.trainer().trees(ProximityForest.plus().getTrees()));
    List<String> written = spec.findOption("--trees").originalStringValues();
    if (!written.isEmpty() && written.get(0).startsWith("+")) {
      try {
        return trainer.trees(kept + trainer.getTrees());
      } catch (IllegalArgumentException e) {
        throw cannotResume(e.getMessage());
      }
    }
    if (trainer.getTrees() <= kept) {
      throw cannotResume(
          ("it has " + Formats.count(kept, "tree", "trees") + " already, and --trees is the total")
              + (". To add " + trainer.getTrees() + ", give --trees +" + trainer.getTrees()));
    }
    return trainer;
  }

  /** Returns the run that the options describe. */
  public Training plan(Training plain, Path output) throws IOException {
    Training training = plain;
    if (resumed != null) {
      try {
        training = training.resuming(resumed);
      } catch (IllegalArgumentException e) {
        throw cannotResume(e.getMessage());
      }
    }
    if (timeLimit != null) {
      training = training.timeLimit(timeLimit);
    }
    if (!savesCheckpoints()) {
      return training;
    }
    if (Destination.of(output).isStream()) {
      throw command().wrongCall("--checkpoint needs -o to be a file, but " + output + " is not");
    }
    return training.checkpoints(
        interval == null ? USUAL_INTERVAL : interval, part -> save(part, output));
  }

  /** A disk that is full now may have room by the end, so a failure does not stop the training. */
  private void save(ProximityForest part, Path output) {
    try {
      part.save(output);
    } catch (IOException e) {
      command().warn("no checkpoint was saved, but training goes on: " + Failures.describe(e));
    }
  }

  /** Says how many trees there are, and how to get those that the time limit cut off. */
  public void printOutcome(ForestTrainer trainer, ProximityForest forest, Path output) {
    String outcome = "It has " + Formats.count(forest.trees(), "tree", "trees");
    if (resumed != null) {
      outcome += ", " + Formats.count(forest.trees() - resumed.trees()) + " of them new";
    }
    if (forest.trees() < trainer.getTrees()) {
      outcome +=
          ". The time ran out; to go on, give --resume "
              + output
              + " --trees "
              + trainer.getTrees();
    }
    command().out().println(Formats.printable(outcome));
  }

  private RuntimeException cannotResume(@Nullable String reason) {
    return command().wrongCall("cannot resume " + resumedFile + ": " + reason);
  }

  private Subcommand command() {
    return (Subcommand) spec.userObject();
  }
}
