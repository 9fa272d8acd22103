package org.proximityforest.cli;

import java.io.PrintWriter;
import org.proximityforest.cli.internal.Formats;

/**
 * Where a command prints.
 *
 * @param out standard output, for results
 * @param err standard error, for progress and warnings
 */
record Terminal(PrintWriter out, PrintWriter err) {
  void note(String message) {
    err.println("pf: note: " + Formats.printable(message));
  }

  void warn(String message) {
    err.println("pf: warning: " + Formats.printable(message));
  }

  ProgressBar progress(String task) {
    return ProgressBar.onStandardError(task, err);
  }
}
