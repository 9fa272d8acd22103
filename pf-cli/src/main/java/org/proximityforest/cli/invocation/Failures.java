package org.proximityforest.cli.invocation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.proximityforest.cli.terminal.StandardOutput;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.search.CustomDistanceFailure;
import org.proximityforest.internal.settings.SettingMentions;
import org.proximityforest.model.ModelFileException;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
public final class Failures {
  private static final int BAD_INPUT = 1;
  private static final int WRONG_CALL = 2;
  // What a shell reports of a program ended by SIGINT and by SIGPIPE.
  private static final int INTERRUPTED = 130;
  private static final int CLOSED_PIPE = 141;

  private Failures() {}

  /** Prints the message and returns the exit status. */
  public static int report(Throwable thrown, PrintWriter err) {
    Throwable failure =
        thrown instanceof ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (failure instanceof StandardOutput.Failure output && output.isClosedPipe()) {
      return CLOSED_PIPE;
    }
    if (failure instanceof CancellationException) {
      return INTERRUPTED;
    }
    if (failure instanceof ParameterException wrongCall) {
      reportWrongCall(wrongCall, err);
      return WRONG_CALL;
    }
    if (CustomDistanceFailure.marks(failure)) {
      err.println("pf: a custom distance failed: " + describe(failure));
      err.println("It arose in " + failure.getStackTrace()[0]);
    } else if (isExpected(failure)) {
      err.println("pf: " + describe(failure));
      if (thrown instanceof ExecutionException call
          && namesReadingOption(describe(failure), call.getCommandLine())) {
        err.println("See 'pf help reading'.");
      }
    } else {
      err.println(
          "pf: this is a fault in pf, not in your input. Please report it with this trace:");
      failure.printStackTrace(err);
    }
    return BAD_INPUT;
  }

  private static boolean isExpected(Throwable failure) {
    return failure instanceof DataException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof InvalidPathException
        || failure instanceof OutOfMemoryError;
  }

  private static void reportWrongCall(ParameterException wrongCall, PrintWriter err) {
    err.println("pf: " + describe(wrongCall));
    if (wrongCall instanceof UnmatchedArgumentException unmatched) {
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        err.println(
            "Did you mean " + String.join(" or ", similar.stream().limit(3).toList()) + "?");
      }
    }
    CommandLine command = wrongCall.getCommandLine();
    err.println(
        namesReadingOption(describe(wrongCall), command)
            ? "See 'pf help reading'."
            : "See '" + command.getCommandSpec().qualifiedName() + " --help'.");
  }

  private static boolean namesReadingOption(String message, CommandLine command) {
    return command.getCommandSpec().options().stream()
        .anyMatch(
            option ->
                option.order() >= Subcommand.FIRST_READING_OPTION
                    && message.contains(option.longestName()));
  }

  /** Returns one line that names the cause of a failure. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory(Runtime.getRuntime().maxMemory() >> 20);
    }
    if (failure instanceof ModelFileException model
        && model.reason() == ModelFileException.Reason.MISSING_DISTANCE) {
      return Formats.printable(model.getMessage() + ", with " + CustomDistances.VARIABLE + "=JAR");
    }
    if (failure instanceof UncheckedIOException unchecked
        && unchecked.getCause() instanceof FileSystemException cause) {
      return describe(cause);
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      return Formats.printable(file.getFile() + ": " + reason(file));
    }
    return Formats.printable(
        failure.getMessage() == null
            ? failure.toString()
            : SettingMentions.asFlags(failure.getMessage()));
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NotDirectoryException) {
      return "not a folder";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "something of that name is in the way";
    }
    return "cannot be used";
  }

  private static String outOfMemory(long megabytes) {
    return "out of memory: Java may use "
        + megabytes
        + " MB. Give it more, for example with JAVA_OPTS=-Xmx"
        + Math.max(1, (2 * megabytes + 1023) / 1024)
        + "g. pf train can also take more data than fits, with --shard-size";
  }
}
