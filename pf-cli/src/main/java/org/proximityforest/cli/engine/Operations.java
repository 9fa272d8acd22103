package org.proximityforest.cli.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.jobs.FamiliarityCheck;
import org.proximityforest.cli.jobs.Jobs;
import org.proximityforest.cli.jobs.ShapeCheck;
import org.proximityforest.cli.options.MeasureOptions;
import org.proximityforest.cli.pages.Evidence;
import org.proximityforest.cli.results.ExplanationReport;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.evaluation.ChannelImportance;
import org.proximityforest.forest.Explanation;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.Suspect;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Timelines;
import org.proximityforest.model.Trainer;
import org.proximityforest.model.TrainingSeries;
import org.proximityforest.neighbour.DistanceMatrix;

/** What Python can ask for. Calls that need a model take the one that was selected last. */
final class Operations {
  private static final int EXEMPLARS_SHOWN = 5;
  private static final int PROGRESS_STEPS = 200;

  private final WireOutput out;
  private final Models models = new Models();

  Operations(WireOutput out) {
    this.out = out;
  }

  Object run(Request request) throws IOException {
    if (request.refusal() != null) {
      throw request.refusal();
    }
    return switch (request.text("call")) {
      case "hello" -> Vectorization.describe();
      case "select" -> models.select(request.text("key")) ? 1 : 0;
      case "load" -> load(request);
      case "save" -> save(Path.of(request.text("path")));
      case "fit" -> fit(request);
      case "probabilities" -> models.latest().probabilities(queries(request), execution(request));
      case "labels" -> models.latest().labels(queries(request), execution(request));
      case "familiarity" -> familiarity(request);
      case "timeline" -> timeline(request);
      case "importance" -> importance(request);
      case "explain" -> explain(request);
      case "suspects" -> suspects(request);
      case "distances" -> distances(request);
      case "read" ->
          FileReading.read(request, request.has("forModel") ? models.latest() : null, this::note);
      default -> throw new IllegalStateException(request.text("call"));
    };
  }

  private void note(String text) {
    out.send("note", text);
  }

  private Execution execution(Request request) {
    Execution execution =
        request.has("threads")
            ? Execution.onThreads(request.integer("threads"))
            : Execution.onAllCores();
    AtomicLong reported = new AtomicLong(-1);
    return !request.has("progress")
        ? execution
        : execution.reportingTo(
            (done, total) -> {
              long step = (long) (PROGRESS_STEPS * (double) done / total);
              if (reported.getAndSet(step) != step) {
                out.send("progress", (double) step / PROGRESS_STEPS);
              }
            });
  }

  private Map<String, Object> load(Request request) throws IOException {
    byte[] bytes = request.get("model_file", byte[].class);
    Classifier model = Classifiers.load(new ByteArrayInputStream(bytes));
    models.add(request.text("key"), model, bytes.length);
    return Map.of(
        "classes",
        model.classes(),
        "specification",
        model.specification(),
        "shortest",
        model.trainingShape().minLength(),
        "longest",
        model.trainingShape().maxLength());
  }

  private String save(Path file) throws IOException {
    models.latest().save(file);
    return "";
  }

  private Map<String, Object> fit(Request request) throws IOException {
    Classifier model = train(trainer(request), request.dataset(), request);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    model.save(bytes);
    models.add(request.text("key"), model, bytes.size());
    return Map.of("classes", model.classes(), "model", bytes.toByteArray());
  }

  private <M extends Classifier> M train(Trainer<M> trainer, Dataset data, Request request) {
    trainer.warnings(data).forEach(this::note);
    return trainer.fit(data, execution(request));
  }

  /** A seed is passed over where nothing is drawn, as scikit-learn's tools set one everywhere. */
  private static Trainer<?> trainer(Request request) {
    Specification specification = Specification.parse(request.text("classifier"));
    Set<String> accepted = Classifiers.settings(specification.name());
    Map<String, Double> weights = request.map("weights", Double.class);
    Map<String, String> settings = request.map("settings", String.class);
    if (!weights.isEmpty()) {
      settings.put("class-weights", "none");
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (accepted.contains(setting.getKey())) {
        specification = specification.with(setting.getKey(), setting.getValue());
      } else if (!setting.getKey().equals("seed")) {
        throw new IllegalArgumentException(
            "`" + setting.getKey() + "` does not apply to " + specification.name());
      }
    }
    Trainer<?> trainer = Classifiers.trainer(specification.text());
    return trainer instanceof ForestTrainer forest && !weights.isEmpty()
        ? forest.classWeights(weights)
        : trainer;
  }

  private List<Series> queries(Request request) {
    Classifier model = models.latest();
    List<Series> series = request.series("X");
    new ShapeCheck(model.trainingShape(), model.channelNames(), "X", this::note).check(series);
    return model.preprocessing().normalization() == Preprocessing.Normalization.RECORDING
        ? Series.ofOneRecording(series)
        : series;
  }

  private double[][] familiarity(Request request) {
    double[] shares = models.latest().familiarity(queries(request), execution(request));
    FamiliarityCheck check = new FamiliarityCheck(this::note);
    check.add(models.latest(), shares);
    check.finish("X");
    return new double[][] {shares};
  }

  private Map<String, Object> timeline(Request request) {
    List<String> ids = request.list("ids", String.class);
    List<Prediction> windows =
        Timelines.smooth(
            models.latest().predict(queries(request), execution(request)),
            ids,
            request.integer("smooth"));
    return Map.of(
        "labels",
        windows.stream().map(Prediction::label).toList(),
        "probabilities",
        windows.stream().map(Prediction::probabilities).toArray(double[][]::new),
        "segments",
        Timelines.segments(windows, ids).stream()
            .map(one -> List.of(one.label(), one.first(), one.last(), one.probability()))
            .toList());
  }

  private List<List<Object>> importance(Request request) {
    Dataset test = Dataset.ofExactLabels(queries(request), request.list("y", String.class));
    return ChannelImportance.of(
            models.latest(), test, request.get("seed", Long.class), execution(request))
        .stream()
        .map(one -> List.<Object>of(one.channel(), one.name(), one.loss(), one.spread()))
        .toList();
  }

  private Map<String, Object> explain(Request request) throws IOException {
    if (!(models.latest() instanceof ProximityForest forest)) {
      throw needsForest();
    }
    int index = request.integer("index");
    Series series = queries(request).get(index);
    Explanation explanation = forest.explain(series);
    Evidence evidence = new Evidence(forest, series, explanation, execution(request));
    return Map.of(
        "label",
        explanation.prediction().label(),
        "probabilities",
        new double[][] {explanation.prediction().probabilities()},
        "importance",
        IntStream.range(0, evidence.channels())
            .mapToObj(evidence::importance)
            .toArray(double[][]::new),
        "nearest",
        evidence.nearest().stream().map(TrainingSeries::row).toList(),
        "html",
        new ExplanationReport(
                new ExplanationReport.Subject("X", index, null, null),
                forest,
                explanation,
                evidence,
                EXEMPLARS_SHOWN,
                null)
            .html());
  }

  private List<List<Object>> suspects(Request request) {
    if (!(trainer(request) instanceof ForestTrainer asked)) {
      throw needsForest();
    }
    Dataset data = request.dataset();
    ForestTrainer trainer = asked.getSampleFraction() < 1 ? asked : asked.sampleFraction(0.5);
    List<Suspect> suspects = train(trainer, data, request).suspects(data, execution(request));
    if (suspects.size() < data.size()) {
      note(Jobs.unjudged(data.size() - suspects.size(), data.size()));
    }
    return suspects.stream()
        .map(
            one ->
                List.<Object>of(
                    one.row(),
                    one.label(),
                    one.score(),
                    one.prediction().label(),
                    one.closestRow().orElse(-1)))
        .toList();
  }

  private static IllegalArgumentException needsForest() {
    return new IllegalArgumentException("this needs a forest, and `classifier` names none");
  }

  private double[][] distances(Request request) {
    MeasureOptions parameters = Flags.parse(new Flags.Measuring(), request).options;
    return DistanceMatrix.of(
        parameters.distance(request.text("measure")),
        request.series("X"),
        request.series(request.has("Y") ? "Y" : "X"),
        execution(request));
  }
}
