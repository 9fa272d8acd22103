package org.proximityforest.cli.jobs;

import java.util.Optional;
import java.util.function.Function;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.OutOfBag;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Trainer;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionTrainer;

/** Trains and tests for a command: timed, with a progress bar, and naming the data in an error. */
public final class Jobs {
  private final Terminal terminal;
  private final Execution execution;
  private final String stage;

  public Jobs(Subcommand command, Threads threads) {
    this(command.terminal(), threads.execution(), "");
  }

  private Jobs(Terminal terminal, Execution execution, String stage) {
    this.terminal = terminal;
    this.execution = execution;
    this.stage = stage;
  }

  /** Returns jobs whose progress bars name a stage, such as "fold 2 of 5". */
  public Jobs during(String name) {
    return new Jobs(terminal, execution, " " + name);
  }

  public Timed<Classifier> train(Trainer<?> trainer, Dataset data, String dataName) {
    return run("Training", dataName, reporting -> trainer.fit(data, reporting));
  }

  public Timed<RegressionForest> train(RegressionTrainer trainer, Dataset data, String dataName) {
    return run("Training", dataName, reporting -> trainer.fit(data, reporting));
  }

  /** Tells the user what is doubtful about training data. */
  public void warnOf(Trainer<?> trainer, Dataset data, String dataName) {
    trainer.warnings(data).forEach(warning -> terminal.warn(dataName + ": " + warning));
  }

  public void warnOf(RegressionTrainer trainer, Dataset data, String dataName) {
    trainer.warnings(data).forEach(warning -> terminal.warn(dataName + ": " + warning));
  }

  /** Returns the out-of-bag estimate of a forest whose trees left some series out. */
  public Optional<OutOfBag> outOfBag(Classifier model, Dataset train, String trainName) {
    if (!(model instanceof ProximityForest forest) || forest.sampleFraction() == 1) {
      return Optional.empty();
    }
    OutOfBag estimate = run("Out of bag", trainName, on -> forest.outOfBag(train, on)).result();
    estimate.warning().ifPresent(terminal::warn);
    boolean withheld = estimate.size() == 0 && estimate.warning().isPresent();
    if (estimate.size() < train.size() && !withheld) {
      terminal.warn(unjudged(train.size() - estimate.size(), train.size()));
    }
    return Optional.of(estimate).filter(judged -> judged.size() > 0);
  }

  public static String unjudged(int count, int total) {
    return (Formats.count(count) + " of " + Formats.count(total) + " series cannot be judged out")
        + " of bag, since every tree was grown on them. That takes more trees, a lower"
        + " --sample-fraction, or more series of their class";
  }

  public <T> Timed<T> run(String task, String dataName, Function<Execution, T> job) {
    try (ProgressBar bar = terminal.progress(task + stage)) {
      return Timed.run(() -> job.apply(execution.reportingTo(bar)));
    } catch (DataException e) {
      throw new DataException(dataName + ": " + e.getMessage(), e);
    }
  }
}
