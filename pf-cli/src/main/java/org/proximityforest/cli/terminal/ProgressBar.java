package org.proximityforest.cli.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.LongSupplier;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.model.ProgressListener;

/** One line that shows a task's progress and time left, and is wiped when the task ends. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final int LINE_WIDTH = 79;
  private static final long REDRAW_NANOS = 200_000_000;
  private static final boolean ON_TERMINAL = standardErrorIsTerminal();

  private final String task;
  private final PrintWriter terminal;
  private final boolean visible;
  private final LongSupplier nanoClock;
  private final long start;
  private long lastDrawn;
  private int drawnWidth;

  ProgressBar(String task, PrintWriter terminal, boolean visible, LongSupplier nanoClock) {
    this.task = task;
    this.terminal = terminal;
    this.visible = visible;
    this.nanoClock = nanoClock;
    start = nanoClock.getAsLong();
    lastDrawn = start;
  }

  /** Returns a bar that draws only if standard error is a terminal. */
  static ProgressBar onStandardError(String task, PrintWriter err) {
    return new ProgressBar(task, err, ON_TERMINAL, System::nanoTime);
  }

  private static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    // Java cannot ask about standard error alone, so the Unix launcher tells it.
    String told = System.getProperty("pf.terminal");
    return told != null ? Boolean.parseBoolean(told) : StandardStream.ERR.isTerminal();
  }

  /** Shows the share done and the time left or, if {@code total} is 0 for unknown, the count. */
  @Override
  public synchronized void onProgress(long done, long total) {
    long now = nanoClock.getAsLong();
    if (!visible || now - lastDrawn < REDRAW_NANOS) {
      return;
    }
    lastDrawn = now;
    draw(task + " " + (total > 0 ? bar(done, total, (now - start) / 1e9) : Formats.count(done)));
  }

  private static String bar(long done, long total, double seconds) {
    double share = Math.min(1, (double) done / total);
    int filled = (int) (share * BAR_WIDTH);
    String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] ";
    long secondsLeft = (long) Math.ceil(seconds * (1 - share) / share);
    String left = done == 0 ? "" : ", " + Formats.wholeSeconds(secondsLeft) + " left";
    return bar + (int) (100 * share) + "%" + left;
  }

  /** Prints a line that stays, above the bar. It is printed even where the bar is not. */
  public synchronized void println(String line) {
    wipe();
    terminal.println(line);
  }

  private void draw(String text) {
    String line = text.substring(Math.max(0, text.length() - LINE_WIDTH));
    terminal.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    terminal.flush();
    drawnWidth = line.length();
  }

  /** Clears the line before a write to standard output, which may share the terminal. */
  public synchronized void makeWayFor(Writer out) {
    if (out instanceof PrintWriter) {
      wipe();
    }
  }

  private void wipe() {
    if (drawnWidth > 0) {
      draw("");
      terminal.print('\r');
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    wipe();
  }
}
