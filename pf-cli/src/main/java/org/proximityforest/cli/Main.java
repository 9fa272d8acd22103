package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.proximityforest.cli.engine.Engine;
import org.proximityforest.cli.invocation.CustomDistances;
import org.proximityforest.cli.invocation.Failures;
import org.proximityforest.cli.invocation.WindowsArguments;
import org.proximityforest.cli.terminal.StandardOutput;
import org.proximityforest.cli.terminal.StandardStream;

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
    OutputStream stdout = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    System.exit(
        run(
            WindowsArguments.recover(args),
            writer(stdout, StandardStream.OUT.charset(), false),
            writer(System.err, StandardStream.ERR.charset(), true)));
  }

  /** Runs one command and returns its exit status. */
  static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    return run(args, writer(new StandardOutput(stdout), UTF_8, false), writer(stderr, UTF_8, true));
  }

  private static int run(String[] args, PrintWriter out, PrintWriter err) {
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

  private static PrintWriter writer(OutputStream stream, Charset charset, boolean flushLines) {
    return new PrintWriter(new OutputStreamWriter(stream, charset)) {
      /** Ends a line as CSV rows do, so that output is the same on every system. */
      @Override
      public void println() {
        write('\n');
        if (flushLines) {
          flush();
        }
      }
    };
  }
}
