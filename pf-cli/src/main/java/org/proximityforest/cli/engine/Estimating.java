package org.proximityforest.cli.engine;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.proximityforest.cli.results.ExplanationReport;
import org.proximityforest.cli.results.ResemblanceReport;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Execution;
import org.proximityforest.regression.Estimates;
import org.proximityforest.regression.RegressionForest;
import org.proximityforest.regression.RegressionImportance;
import org.proximityforest.regression.RegressionTrainer;

/** The calls in which Python has a regression forest trained, or asks it for numbers. */
record Estimating(
    RegressionForest forest,
    List<Series> series,
    Request request,
    Execution execution,
    Consumer<String> notes) {
  private static final int NEAREST_SHOWN = 10;

  static RegressionForest fit(Request request, Execution execution, Consumer<String> notes) {
    Specification specification = Specification.parse(request.text("classifier"));
    for (Map.Entry<String, String> setting : request.map("settings", String.class).entrySet()) {
      specification = specification.with(setting.getKey(), setting.getValue());
    }
    RegressionTrainer trainer = RegressionTrainer.of(specification.text());
    Dataset data = WireSeries.dataset(request, trainer.getPreprocessing(), notes);
    trainer.warnings(data).forEach(notes);
    return trainer.fit(data, execution);
  }

  /** Returns the numbers or, if an interval is asked for, its lower and upper ends. */
  double[][] estimates() {
    Estimates estimates = forest.predict(series, execution);
    estimates.warnings().forEach(this::doubt);
    if (!request.has("interval")) {
      return new double[][] {estimates.values()};
    }
    double coverage = request.get("interval", Double.class);
    return new double[][] {estimates.lower(coverage), estimates.upper(coverage)};
  }

  List<List<Object>> importance() {
    Dataset test = Dataset.ofExactLabels(series, request.list("y", String.class));
    List<RegressionImportance> channels =
        RegressionImportance.of(forest, test, request.get("seed", Long.class), execution);
    forest.answer(series, Set.of(), execution).warnings().forEach(this::doubt);
    return Lists.transform(
        channels, one -> List.of(one.channel(), one.name(), one.loss(), one.spread()));
  }

  Map<String, Object> resemblance() throws IOException {
    int index = request.integer("index");
    ResemblanceReport report =
        new ResemblanceReport(
            new ExplanationReport.Subject("X", index, null, null),
            forest,
            series.get(index),
            NEAREST_SHOWN);
    new SeriesCheck(this::doubt)
        .startingAt(index)
        .add(forest.answer(series.subList(index, index + 1), Set.of(), execution));
    return Map.of(
        "predicted", report.predicted(),
        "nearest", Lists.transform(report.nearest(), RegressionForest.Example::row),
        "targets", Lists.transform(report.nearest(), RegressionForest.Example::target),
        "html", report.html());
  }

  private void doubt(String warning) {
    notes.accept("X: " + warning);
  }
}
