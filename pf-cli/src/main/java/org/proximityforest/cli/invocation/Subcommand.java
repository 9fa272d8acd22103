package org.proximityforest.cli.invocation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.TrainedModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What every command shares. A command's {@code header} is its one-line summary and its {@code
 * footer} holds examples. It fails by throwing: {@link Failures} words the message and picks the
 * exit status.
 */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand implements Callable<Integer> {
  /** Options of this order or more say how data is read. */
  public static final int FIRST_READING_OPTION = 100;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      // After a command's own options, and before those that read data.
      order = 99,
      description = "Show this help.")
  boolean help;

  protected abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }

  public final CommandSpec spec() {
    return spec;
  }

  /** Standard output, for results. A failed write ends the command. */
  public final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Standard error, for progress and notices. */
  public final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  public final Terminal terminal() {
    return new Terminal(out(), err());
  }

  public final void warn(String message) {
    terminal().warn(message);
  }

  /** Returns a bar for a task such as "Training"; close it before printing results. */
  public final ProgressBar progress(String task) {
    return terminal().progress(task);
  }

  /** Loads a model for a job that only a forest can do. */
  public final ProximityForest loadForest(Path file) throws IOException {
    return asForest(Classifiers.load(file), file);
  }

  /** Does the same for one that is loaded already. */
  public final ProximityForest asForest(TrainedModel model, Path file) {
    if (model instanceof ProximityForest forest) {
      return forest;
    }
    throw wrongCall("this call needs a forest, but " + file + " holds " + model.name());
  }

  /** Refuses any of these options that the call has. */
  public final void refuseForRegression(String... options) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw wrongCall(option + " does not apply to regression");
      }
    }
  }

  public final void requireAtLeast(String option, long least, long value) {
    if (value < least) {
      throw wrongCall(option + " must be at least " + least + ", but is " + value);
    }
  }

  /** Returns the exception to throw for a wrong call, which exits with status 2. */
  public final ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
