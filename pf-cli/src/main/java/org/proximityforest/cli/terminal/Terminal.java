package org.proximityforest.cli.terminal;

import java.io.PrintWriter;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.internal.settings.SettingMentions;

/**
 * Where a command prints.
 *
 * @param out standard output, for results
 * @param err standard error, for progress and warnings
 */
public record Terminal(PrintWriter out, PrintWriter err) {
  public void note(String message) {
    err.println("pf: note: " + Formats.printable(SettingMentions.asFlags(message)));
  }

  public void warn(String message) {
    err.println("pf: warning: " + Formats.printable(SettingMentions.asFlags(message)));
  }

  public ProgressBar progress(String task) {
    return ProgressBar.onStandardError(task, err);
  }
}
