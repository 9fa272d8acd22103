package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.report.Report;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.DatasetList;
import org.proximityforest.study.internal.PublishedTable;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;
import picocli.CommandLine.Option;

/** What {@code compare} and {@code report} share: the choice of datasets, and the report. */
public final class ReportOptions {
  @Option(
      names = "--datasets",
      paramLabel = "A,B|@LIST",
      description = "Only these datasets, or those that the file LIST names, one on each line.")
  private List<String> datasets = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "TABLE.csv",
      description = "Add published accuracies: a column of datasets, then one for each classifier.")
  private @Nullable Path table;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description = "The columns to take from that table (default: all).")
  private List<String> columns = new ArrayList<>();

  /** Returns the chosen datasets, or none if all are wanted. */
  public List<String> datasets() throws IOException {
    return DatasetList.parse(datasets);
  }

  public List<Column> published(Subcommand command) throws IOException {
    if (table == null && !columns.isEmpty()) {
      throw command.wrongCall("--columns picks from the table of --with, which is not given");
    }
    return table == null ? List.of() : PublishedTable.read(table, columns);
  }

  /** Saves the report in a folder, and prints it. */
  public static void report(
      Subcommand command, Summary measured, List<Column> published, Path folder)
      throws IOException {
    Summary summary = published.isEmpty() ? measured : measured.with(published);
    summary.notes().forEach(command::warn);
    Report report = new Report(summary);
    report.save(folder);
    report.print(command.out());
    command
        .out()
        .println("Figures: " + Formats.printable(folder.resolve(ResultsFolder.PAGE).toString()));
  }
}
