package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.results.DataInspection;
import org.proximityforest.cli.results.ModelInspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Describe a model, or show how a data file is understood.",
    customSynopsis = "pf inspect MODEL|DATA [OPTIONS]",
    footer = {"  pf inspect gunpoint.pf", "  pf inspect beats.csv --label-column last --json"})
public final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL|DATA", description = "A file, or - for data on standard input.")
  private String file;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    if (!file.equals(Output.STANDARD) && Classifiers.isModel(Path.of(file))) {
      new ModelInspection(Classifiers.load(Path.of(file))).print(json, out());
    } else {
      DataInspection.print(data, file, json, out());
    }
  }
}
