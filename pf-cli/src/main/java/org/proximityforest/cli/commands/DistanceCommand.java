package org.proximityforest.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.ParallelLines;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.MeasureOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.OutputOption;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.terminal.ProgressBar;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.distances.Distance;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    header = "Print the distances between series.",
    customSynopsis = "pf distance MEASURE FILE_A [FILE_B] [OPTIONS]",
    description =
        "Prints a matrix as CSV with no header: a row for each series of FILE_A, and a column for"
            + " each of FILE_B. The distances of several channels are added up.",
    footer = {
      "  pf distance dtw GunPoint_TEST.tsv GunPoint_TRAIN.tsv --window 15 --gamma 1/2",
      "  pf distance msm series.csv --no-labels --cost 0.1 -o matrix.csv"
    })
public final class DistanceCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "MEASURE",
      completionCandidates = MeasureOptions.Names.class,
      description =
          "One of ${COMPLETION-CANDIDATES}, or a distance of your own. An extra d means on the derivative.")
  private String measure;

  @Parameters(index = "1", paramLabel = "FILE_A", description = "Series, or - for standard input.")
  private String rowFile;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "FILE_B",
      description = "Other series (default: those of FILE_A).")
  private @Nullable String columnFile;

  @Mixin private OutputOption target;

  @Mixin private MeasureOptions parameters;
  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  /** The first names met, whose order all channels then take. */
  private List<String> channelNames = List.of();

  @Override
  protected void run() throws IOException {
    MeasureOptions.Chosen chosen = parameters.choose(measure);
    Distance distance = chosen.limits();
    String other = columnFile == null ? rowFile : columnFile;
    Output output = target.checked(this, data.inputs(rowFile, other));
    List<Signal> rows = read(rowFile, distance);
    List<Signal> columns = columnFile == null ? rows : read(columnFile, distance);
    if (rows.get(0).channels() != columns.get(0).channels()) {
      throw new DataException(
          DataOptions.displayName(rowFile)
              + " has "
              + Formats.count(rows.get(0).channels(), "channel", "channels")
              + ", but "
              + DataOptions.displayName(other)
              + " has "
              + columns.get(0).channels());
    }
    DistanceRows.refuseUnderflow(rows, columns, distance);
    ParallelLines lines =
        new ParallelLines(
            rows.size(),
            columns.size(),
            row -> line(chosen.row().apply(rows.get((int) row), columns)));
    try (ProgressBar bar = progress("Measuring")) {
      output.writeText(out -> lines.write(out, threads.execution(), bar));
    }
  }

  /** Reads a whole file, and fills in its missing values. */
  private List<Signal> read(String file, Distance distance) throws IOException {
    List<Signal> signals = new ArrayList<>();
    try (SeriesReader reader = data.open(file)) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        channelNames = channelNames.isEmpty() ? series.channelNames() : channelNames;
        try {
          signals.add(DistanceRows.prepare(series, signals.size(), channelNames, distance));
        } catch (DataException e) {
          throw new DataException(
              DataOptions.displayName(file) + ", line " + reader.line() + ": " + e.getMessage(), e);
        }
      }
    }
    return signals;
  }

  private static String line(double[] distances) {
    return Arrays.stream(distances).mapToObj(Formats::exact).collect(Collectors.joining(","));
  }
}
