package org.proximityforest.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.proximityforest.cli.engine.Engine;
import org.proximityforest.cli.invocation.CustomDistances;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.cli.terminal.StandardOutput;

/** The entry point of the {@code pf} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) throws IOException {
    // The Python package starts its engine with the launcher, so that both have the same Java.
    Long pythonId = Long.getLong("pf.python");
    if (pythonId != null) {
      Engine.serve(pythonId, System.getProperty("pf.answers"));
    }
    // The form of the library's warning that the vector path is missing.
    System.setProperty("java.util.logging.SimpleFormatter.format", "pf: warning: %5$s%n");
    // Spares picocli loading classes for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    String rehearsalFolder = System.getProperty("pf.rehearsal");
    if (rehearsalFolder != null) {
      System.exit(Rehearsal.run(rehearsalFolder));
    }
    // System.out would hide a failed write.
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = utf8(new StandardOutput(stdout), false);
    PrintWriter err = utf8(stderr, true);
    try {
      try {
        String classPath = System.getenv(CustomDistances.VARIABLE);
        if (classPath != null) {
          CustomDistances.install(classPath);
        }
        Commands.execute(args, out, err);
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

  private static PrintWriter utf8(OutputStream stream, boolean flushLines) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), flushLines);
  }
}
