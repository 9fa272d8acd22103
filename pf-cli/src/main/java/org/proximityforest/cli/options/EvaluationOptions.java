package org.proximityforest.cli.options;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import picocli.CommandLine.Option;

/** The forms in which {@code test} and {@code evaluate} give their result. */
public final class EvaluationOptions {
  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = PageOutput.FLAG,
      paramLabel = "PAGE",
      description = "Also write a page that draws the errors.")
  private @Nullable String pageFile;

  public boolean json() {
    return json;
  }

  /** Returns where the page goes, once that is known to be writable and none of the inputs. */
  public PageOutput page(Subcommand command, String... inputs) throws IOException {
    return new PageOutput(command, pageFile, json, inputs);
  }
}
