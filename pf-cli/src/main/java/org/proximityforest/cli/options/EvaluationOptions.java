package org.proximityforest.cli.options;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.invocation.Subcommand;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code test} and {@code evaluate} measure, and the forms in which they give it. */
public final class EvaluationOptions {
  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = PageOutput.FLAG,
      paramLabel = "PAGE",
      description = "Also write a page that draws the errors.")
  private @Nullable String pageFile;

  @Option(
      names = "--importance",
      description =
          "Give the accuracy lost, or the error gained, when each channel is shuffled among the series.")
  private boolean importance;

  @Mixin private AnswerOptions answers;

  public boolean importance() {
    return importance;
  }

  public AnswerOptions answers() {
    return answers;
  }

  public boolean json() {
    return json;
  }

  /** Returns where the page goes, once that is known to be writable and none of the inputs. */
  public PageOutput page(Subcommand command, String... inputs) throws IOException {
    return new PageOutput(command, pageFile, json, inputs);
  }
}
