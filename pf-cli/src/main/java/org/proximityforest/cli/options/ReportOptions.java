package org.proximityforest.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.report.AccuracyTable;
import org.proximityforest.cli.report.PaperReport;
import org.proximityforest.cli.report.Report;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.DatasetList;
import org.proximityforest.study.internal.PublishedTable;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.paper.PaperTable;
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
      description =
          "Add other accuracies: a column of datasets, then one for each classifier. The word paper gives the published PF and PF+.")
  private @Nullable Path table;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description = "The columns to take from that table (default: all).")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object in place of the tables.")
  private boolean json;

  /** Returns the chosen datasets, or none if all are wanted. */
  public List<String> datasets() throws IOException {
    return DatasetList.parse(datasets);
  }

  public List<Column> published(Subcommand command) throws IOException {
    if (table == null && !columns.isEmpty()) {
      throw command.wrongCall("--columns picks from the table of --with, which is not given");
    }
    if (table == null) {
      return List.of();
    }
    // A file of that name has always been read as a table.
    return table.toString().equals("paper") && !Files.isRegularFile(table)
        ? PaperTable.columns(columns)
        : PublishedTable.read(table, columns);
  }

  /** Saves the report on a results folder in the output folder, and prints it. */
  public void report(
      Subcommand command, Summary measured, List<Column> published, Path results, Path output)
      throws IOException {
    PaperReport.refuseToReplace(output);
    Summary summary = published.isEmpty() ? measured : measured.with(published);
    summary.notes().forEach(command::warn);
    AccuracyTable.lossOnReplacing(output, summary, results).ifPresent(command::warn);
    Report report = new Report(summary);
    report.save(output);
    if (json) {
      report.json().print(command.out());
    } else {
      report.print(command.out());
      command
          .out()
          .println("Figures: " + Formats.printable(output.resolve(ResultsFolder.PAGE).toString()));
    }
  }
}
