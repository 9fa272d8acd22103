package org.proximityforest.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The entry point of the {@code pf} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // System.out would hide a failed write.
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = utf8(new StandardOutput(stdout), false);
    PrintWriter err = utf8(stderr, true);
    try {
      try {
        execute(Commands.parserFor(args).setOut(out).setErr(err), args);
      } finally {
        out.flush();
      }
      return 0;
    } catch (Exception | OutOfMemoryError failure) {
      return Failures.report(failure, err);
    } finally {
      err.flush();
    }
  }

  private static void execute(CommandLine parser, String[] args) {
    new CommandLine.RunLast().execute(parser.parseArgs(args));
  }

  private static PrintWriter utf8(OutputStream stream, boolean flushLines) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), flushLines);
  }
}
