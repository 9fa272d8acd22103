package org.proximityforest.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.invocation.Subcommand;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.options.Threads;
import org.proximityforest.cli.pages.Evidence;
import org.proximityforest.cli.results.ExplanationReport;
import org.proximityforest.cli.results.ResemblanceReport;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.forest.Explanation;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.regression.RegressionForest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Show why a forest gives one series its label.",
    customSynopsis = "pf explain MODEL FILE --index N [OPTIONS]",
    description =
        "Shows which stretches of the series matter most, the training series that it resembles,"
            + " and the votes. Series, training rows, channels and trees count from 0.",
    footer = {
      "  pf explain gunpoint.pf GunPoint_TEST.tsv --index 7",
      "  pf explain gunpoint.pf GunPoint_TEST.tsv --index 7 --html why.html"
    })
public final class ExplainCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A forest written by 'pf train'.")
  private Path modelFile;

  @Parameters(index = "1", paramLabel = "FILE", description = "Series, or - for standard input.")
  private String file;

  @Option(
      names = "--index",
      paramLabel = "N",
      description = "The series, as 'pf predict' numbers it. A file of one series needs none.")
  private @Nullable Long index;

  @Option(names = "--tree", paramLabel = "N", description = "Add the path through this tree.")
  private @Nullable Integer tree;

  @Option(names = "--top", paramLabel = "N", description = "Training series to list (default: 10).")
  private int top = 10;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = {PageOutput.FLAG, "-o", "--output"},
      paramLabel = "PAGE",
      description = "Also write a page with the series shaded by importance.")
  private @Nullable String pageFile;

  @Mixin private Threads threads;
  @Mixin private DataOptions data;

  @Override
  protected void run() throws IOException {
    requireAtLeast("--index", 0, position());
    requireAtLeast("--top", 1, top);
    PageOutput page = new PageOutput(this, pageFile, json, data.inputs(modelFile.toString(), file));
    TrainedModel model = Classifiers.loadAny(modelFile);
    if (model instanceof RegressionForest regression) {
      explainRegression(regression, page);
      return;
    }
    ProximityForest forest = asForest(model, modelFile);
    if (tree != null && (tree < 0 || tree >= forest.trees())) {
      throw wrongCall("--tree must be from 0 to " + (forest.trees() - 1) + ", but is " + tree);
    }
    ExplanationReport report = explain(forest);
    page.write(out -> out.write(report.html()));
    if (json) {
      report.json().print(out());
    } else if (!page.takesStandardOutput()) {
      report.print(out());
    }
  }

  private void explainRegression(RegressionForest forest, PageOutput page) throws IOException {
    refuseForRegression("--tree");
    Chosen chosen = choose(forest);
    ResemblanceReport report =
        named(() -> new ResemblanceReport(chosen.subject, forest, chosen.series, top));
    doubt(forest, chosen);
    page.write(out -> out.write(report.html()));
    if (json) {
      report.json().print(out());
    } else if (!page.takesStandardOutput()) {
      report.print(out());
    }
  }

  private ExplanationReport explain(ProximityForest forest) throws IOException {
    Chosen chosen = choose(forest);
    Explanation explanation = named(() -> forest.explain(chosen.series));
    doubt(forest, chosen);
    Evidence evidence =
        new Jobs(this, threads)
            .run(
                "Explaining",
                chosen.subject.file(),
                on -> new Evidence(forest, chosen.series, explanation, on))
            .result();
    return new ExplanationReport(chosen.subject, forest, explanation, evidence, top, tree);
  }

  private record Chosen(Series series, ExplanationReport.Subject subject) {}

  private Chosen choose(TrainedModel model) throws IOException {
    String name = DataOptions.displayName(file);
    try (SeriesReader reader = data.open(file, model)) {
      Series series = seek(reader, name);
      ExplanationReport.Subject subject =
          new ExplanationReport.Subject(
              name,
              position(),
              reader.label(),
              data.windowing(model).isPresent() ? reader.origin() : null);
      if (index == null && reader.next() != null) {
        throw wrongCall(name + " has several series; choose one with --index N, counting from 0");
      }
      SeriesCheck.requireChannels(
          model.trainingShape(), model.channelNames(), List.of(series), name);
      return new Chosen(series, subject);
    }
  }

  private void doubt(TrainedModel model, Chosen chosen) {
    new SeriesCheck(warning -> warn(chosen.subject.file() + ": " + warning))
        .startingAt(position())
        .add(model.answer(List.of(chosen.series), Set.of(), threads.execution()));
  }

  private <T> T named(Supplier<T> explanation) {
    try {
      return explanation.get();
    } catch (DataException e) {
      // The library was given one series, and so calls it series 0.
      String problem = String.valueOf(e.getMessage());
      throw new DataException(
          DataOptions.displayName(file)
              + ": "
              + problem.replace("series 0", "series " + position()),
          e);
    }
  }

  private Series seek(SeriesReader reader, String name) throws IOException {
    for (long at = 0; ; at++) {
      Series series = reader.next();
      if (series == null) {
        throw wrongCall(
            (name + " has " + Formats.count(at) + " series, so --index must be from 0 to ")
                + ((at - 1) + ", but is " + position()));
      }
      if (at == position()) {
        return series;
      }
    }
  }

  private long position() {
    return index == null ? 0 : index;
  }
}
