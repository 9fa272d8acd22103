package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.Output;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.pages.DataSample;
import org.proximityforest.cli.results.DataInspection;
import org.proximityforest.cli.results.ModelInspection;
import org.proximityforest.data.SeriesReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Describe a model, or show how a data file is understood.",
    customSynopsis = "pf inspect MODEL|DATA [OPTIONS]",
    footer = {
      "  pf inspect gunpoint.pf",
      "  pf inspect beats.csv --label-column last --html beats.html"
    })
public final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL|DATA", description = "A file, or - for data on standard input.")
  private String file;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = PageOutput.FLAG,
      paramLabel = "PAGE",
      description = "Also write a page that draws the data.")
  private @Nullable String pageFile;

  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    if (!file.equals(Output.STANDARD) && Classifiers.isModel(Path.of(file))) {
      if (pageFile != null) {
        throw wrongCall("--html draws data, but " + file + " is a model");
      }
      new ModelInspection(Classifiers.loadAny(Path.of(file))).print(json, out());
    } else {
      inspectData();
    }
  }

  private void inspectData() throws IOException {
    PageOutput page = new PageOutput(this, pageFile, json, data.inputs(file));
    DataSample sample = new DataSample(data.cutsWindows());
    DataInspection inspection;
    try (SeriesReader reader = data.open(file)) {
      inspection = new DataInspection(reader, page.isWanted() ? sample : null);
    }
    page.write(out -> out.write(inspection.html(DataOptions.displayName(file), sample)));
    if (json) {
      inspection.toJson().print(out());
    } else if (!page.takesStandardOutput()) {
      inspection.print(out());
    }
  }
}
