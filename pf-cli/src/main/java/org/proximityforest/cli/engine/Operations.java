package org.proximityforest.cli.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.proximityforest.Classifiers;
import org.proximityforest.cli.options.MeasureOptions;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.neighbour.DistanceMatrix;
import org.proximityforest.regression.RegressionForest;

/** What Python can ask for. Calls that need a model take the one that was selected last. */
final class Operations {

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
      case "describe" -> ModelFacts.of(models.latest());
      case "write" -> write(Path.of(request.text("path")), request.get("content", byte[].class));
      case "fit" -> fit(request);
      case "fitRegression" ->
          keep(request, Estimating.fit(request, execution(request), this::note), Map.of());
      case "estimates" -> estimating(request).estimates();
      case "regressionImportance" -> estimating(request).importance();
      case "resemblance" -> estimating(request).resemblance();
      case "suspects" -> fitting(request).suspects();
      case "probabilities" -> predicting(request).probabilities();
      case "labels" -> predicting(request).labels();
      case "familiarity" -> predicting(request).familiarity();
      case "leaves" -> predicting(request).leaves();
      case "embedding" -> predicting(request).embedding();
      case "proximities" -> predicting(request).proximities();
      case "timeline" -> predicting(request).timeline();
      case "windows" -> predicting(request).windows();
      case "smooth" -> Predicting.smooth(request);
      case "importance" -> predicting(request).importance();
      case "explain" -> predicting(request).explain();
      case "distances" -> distances(request);
      case "read" ->
          Reading.read(request, request.has("forModel") ? models.latest() : null, this::note);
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
    TrainedModel model = Classifiers.loadAny(new ByteArrayInputStream(bytes));
    models.add(request.text("key"), model, bytes.length);
    return ModelFacts.of(model);
  }

  private static String write(Path file, byte[] content) throws IOException {
    AtomicFiles.write(file, stream -> stream.write(content));
    return "";
  }

  private Map<String, Object> fit(Request request) throws IOException {
    Fitting fitting = fitting(request);
    Classifier model = fitting.fit();
    return keep(request, model, fitting.outOfBag(model));
  }

  private Map<String, Object> keep(
      Request request, TrainedModel model, Map<String, Object> outOfBag) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    model.save(bytes);
    models.add(request.text("key"), model, bytes.size());
    return Map.of(
        "facts", ModelFacts.of(model), "model", bytes.toByteArray(), "outOfBag", outOfBag);
  }

  private Fitting fitting(Request request) {
    return new Fitting(request, execution(request), this::note);
  }

  private Predicting predicting(Request request) {
    return new Predicting(models.latest(), request, execution(request), this::note);
  }

  private Estimating estimating(Request request) {
    return new Estimating(
        (RegressionForest) models.latest(),
        predicting(request).series,
        request,
        execution(request),
        this::note);
  }

  private double[][] distances(Request request) {
    MeasureOptions parameters = Flags.parse(new Flags.Measuring(), request).options;
    return DistanceMatrix.of(
        parameters.distance(request.text("measure")),
        WireSeries.named(request.part("X")),
        WireSeries.named(request.part(request.has("Y") ? "Y" : "X")),
        execution(request));
  }
}
