package org.proximityforest.cli.commands;

import java.io.IOException;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.ParallelLines;
import org.proximityforest.cli.options.OutputOption;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.evaluation.CylinderBellFunnel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Write synthetic labelled series.",
    customSynopsis = "pf generate cbf [OPTIONS]",
    description =
        "Writes one series a line, tab-separated, with the label first. The same options always"
            + " give the same file.",
    footer = {
      "  pf generate cbf --count 300 --seed 1 -o train.tsv",
      "  pf generate cbf --count 1000000 --length 46 --seed 2 -o million.tsv"
    })
public final class GenerateCommand extends Subcommand {
  private static final int UNITS = 100_000;

  @Parameters(paramLabel = "KIND", description = "cbf: Cylinder-Bell-Funnel, three classes.")
  private String kind;

  @Option(names = "--count", paramLabel = "N", description = "Series to write (default: 300).")
  private long count = 300;

  @Option(names = "--length", paramLabel = "L", description = "Values in each (default: 128).")
  private int length = 128;

  @Option(names = "--seed", paramLabel = "S", description = "Seed of the noise (default: 0).")
  private long seed;

  @Mixin private OutputOption target;

  @Mixin private Threads threads;

  @Override
  protected void run() throws IOException {
    if (!kind.equalsIgnoreCase("cbf")) {
      throw wrongCall("cannot generate '" + kind + "'; the one kind is cbf");
    }
    if (count < 1 || length < 1) {
      throw wrongCall((count < 1 ? "--count" : "--length") + " must be at least 1");
    }
    CylinderBellFunnel generator = CylinderBellFunnel.of(length, seed);
    ParallelLines lines = new ParallelLines(count, length, index -> line(generator, index));
    try (ProgressBar bar = progress("Generating")) {
      target.checked(this).writeText(out -> lines.write(out, threads.execution(), bar));
    }
  }

  private static String line(CylinderBellFunnel generator, long index) {
    StringBuilder line = new StringBuilder(generator.label(index));
    for (double value : generator.series(index).values(0)) {
      appendRounded(line.append('\t'), value);
    }
    return line.toString();
  }

  /** Five decimals by integer arithmetic: much faster than a formatter, and alike on every JDK. */
  public static void appendRounded(StringBuilder line, double value) {
    long units = Math.round(value * UNITS);
    if (units < 0) {
      line.append('-');
      units = -units;
    }
    int point = line.append(units / UNITS).length();
    // The added 1 keeps the leading zeros, and then makes way for the point.
    line.append(UNITS + units % UNITS).setCharAt(point, '.');
  }
}
