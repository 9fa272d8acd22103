package org.proximityforest.distances.internal.batches;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmark} with any JMH options given, and prints a row for each kernel. */
public final class KernelReport {
  private KernelReport() {}

  public static void main(String[] args) throws RunnerException, CommandLineOptionException {
    Map<String, String> rows = new LinkedHashMap<>();
    var options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(args))
            .addProfiler(GCProfiler.class)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    for (RunResult result : new Runner(options).run()) {
      double length = Double.parseDouble(result.getParams().getParam("length"));
      String cell =
          String.format(
              Locale.ROOT,
              "  %s %6.3f ns/cell %4.0f B",
              result.getParams().getParam("path"),
              result.getPrimaryResult().getScore() / (KernelBenchmark.PAIRS * length * length),
              result.getSecondaryResults().get("gc.alloc.rate.norm").getScore()
                  / KernelBenchmark.PAIRS);
      rows.merge(result.getParams().getParam("kernel"), cell, String::concat);
    }
    System.out.println("Time for each cell, and bytes allocated for each pair of series");
    rows.forEach((kernel, cells) -> System.out.printf("%-9s%s%n", kernel, cells));
  }
}
