package org.proximityforest.cli.jobs;

import java.io.IOException;
import java.io.Writer;
import java.util.function.LongFunction;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;

/** Computes lines of numbers on several threads, a block at a time, and writes them in order. */
public record ParallelLines(long count, int numbersInLine, LongFunction<String> lineAt) {
  private static final int NUMBERS_IN_BLOCK = 1 << 16;

  public void write(Writer out, Execution execution, ProgressBar bar) throws IOException {
    Workers workers = Workers.of(execution);
    int block = Math.max(workers.threads(), NUMBERS_IN_BLOCK / numbersInLine);
    for (long done = 0; done < count; ) {
      long first = done;
      String[] lines = new String[(int) Math.min(block, count - first)];
      workers.forEach(lines.length, i -> lines[i] = lineAt.apply(first + i));
      bar.makeWayFor(out);
      out.append(String.join("\n", lines)).append('\n').flush();
      done += lines.length;
      bar.onProgress(done, count);
    }
  }
}
