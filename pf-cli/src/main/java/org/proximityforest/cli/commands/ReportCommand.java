package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.ReportOptions;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.SummaryReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Report on the results of a comparison, running nothing again.",
    customSynopsis = "pf report DIR [OPTIONS]",
    description =
        "Prints the tables and the verdict, and writes accuracy.csv, report.html and figures/*.svg."
            + " It works on an unfinished run too.",
    footer = {"  pf report results", "  pf report results --with paper"})
public final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder that pf compare has filled.")
  private Path folder;

  @Option(
      names = "--classifiers",
      paramLabel = "LIST",
      description = "Only the classifiers with these names, in this order.")
  private List<String> classifiers = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where the report's files go (default: DIR).")
  private @Nullable Path output;

  @Mixin private ReportOptions options;

  @Override
  protected void run() throws IOException {
    List<Column> published = options.published(this);
    Summary summary =
        SummaryReader.read(
            ResultsFolder.open(folder), classifiers, options.datasets(), Integer.MAX_VALUE);
    options.report(this, summary, published, folder, output == null ? folder : output);
  }
}
