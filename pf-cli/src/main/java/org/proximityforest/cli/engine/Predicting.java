package org.proximityforest.cli.engine;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.proximityforest.cli.answers.Answering;
import org.proximityforest.cli.pages.Evidence;
import org.proximityforest.cli.results.ExplanationReport;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.evaluation.ChannelImportance;
import org.proximityforest.forest.Explanation;
import org.proximityforest.forest.Proximities;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Timelines;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.model.TrainingSeries;

/** The calls in which Python asks a model about some series. */
final class Predicting {
  private static final int EXEMPLARS_SHOWN = 5;

  private final TrainedModel model;
  private final Request request;
  private final Execution execution;
  private final Consumer<String> notes;
  final List<Series> series;

  /** In Python's order, by which its columns go and its ties are broken. */
  private final List<String> classes;

  Predicting(TrainedModel model, Request request, Execution execution, Consumer<String> notes) {
    this.model = model;
    this.request = request;
    this.execution = execution;
    this.notes = notes;
    classes =
        request.has("classes")
            ? request.list("classes", String.class)
            : model instanceof Classifier classifier ? classifier.classes() : List.of();
    series = calibrated("X");
  }

  private Classifier classifier() {
    return (Classifier) model;
  }

  private List<Series> calibrated(String name) {
    List<Series> given = suitable(name);
    return request.has("calibration") ? Series.calibrated(given, suitable("calibration")) : given;
  }

  private List<Series> suitable(String name) {
    List<Series> decoded = WireSeries.decode(request.part(name), model.preprocessing());
    SeriesCheck.requireChannels(model.trainingShape(), model.channelNames(), decoded, name);
    List<String> readings = request.part(name).list("readings", String.class);
    if (!readings.isEmpty()) {
      SeriesCheck.differentRates(
              model.answer(List.of(), Set.of(), execution.reportingTo((done, total) -> {})),
              readings)
          .ifPresent(warning -> notes.accept(name + ": " + warning));
    }
    return decoded;
  }

  private Answers ask(List<Series> some, Set<Answers.Kind> wanted) {
    return ask("X", some, wanted);
  }

  private Answers ask(String name, List<Series> some, Set<Answers.Kind> wanted) {
    Answers answers = model.answer(some, wanted, execution);
    answers.warnings().forEach(warning -> notes.accept(name + ": " + warning));
    return answers;
  }

  /** Returns the model's position of each of Python's classes. */
  private int[] classOrder() {
    Map<String, Integer> positions = new HashMap<>();
    classifier().classes().forEach(label -> positions.put(label, positions.size()));
    return classes.stream().mapToInt(positions::get).toArray();
  }

  private List<Prediction> inOrder(List<Prediction> predictions) {
    if (classes.equals(classifier().classes())) {
      return predictions;
    }
    int[] order = classOrder();
    List<String> shared = List.copyOf(classes);
    return predictions.stream()
        .map(Prediction::probabilities)
        .map(row -> Prediction.of(shared, Arrays.stream(order).mapToDouble(c -> row[c]).toArray()))
        .toList();
  }

  private List<Prediction> predictions() {
    return inOrder(ask(series, Set.of(Answers.Kind.PROBABILITIES)).predictions());
  }

  private static double[][] matrix(List<Prediction> predictions) {
    return predictions.stream().map(Prediction::probabilities).toArray(double[][]::new);
  }

  List<String> labels() {
    return classes.equals(classifier().classes())
        ? ask(series, Set.of(Answers.Kind.LABELS)).labels()
        : Lists.transform(predictions(), Prediction::label);
  }

  double[][] probabilities() {
    return matrix(predictions());
  }

  double[][] familiarity() {
    return new double[][] {ask(series, Set.of(Answers.Kind.FAMILIARITY)).familiarity()};
  }

  double[][] leaves() {
    return Arrays.stream(ask(series, Set.of(Answers.Kind.LEAVES)).leaves())
        .map(row -> Arrays.stream(row).asDoubleStream().toArray())
        .toArray(double[][]::new);
  }

  double[][] embedding() {
    int[] order = classOrder();
    return Arrays.stream(ask(series, Set.of(Answers.Kind.EMBEDDING)).embedding())
        .map(
            row -> {
              double[] vector = Doubles.toArray(Floats.asList(row));
              int firstScore = row.length - order.length;
              for (int c = 0; c < order.length; c++) {
                vector[firstScore + c] = row[firstScore + order[c]];
              }
              return vector;
            })
        .toArray(double[][]::new);
  }

  /** Returns the whole matrix or, with k, the entries of a sparse one and its shape. */
  Object proximities() {
    List<Series> others = request.has("Y") ? calibrated("Y") : series;
    if (!request.has("k")) {
      WireProximities.requireRoom(series.size(), others.size());
    }
    Set<Answers.Kind> leaves = Set.of(Answers.Kind.LEAVES);
    Answers rows = ask(series, leaves);
    Proximities proximities =
        request.has("Y")
            ? Proximities.between(rows, ask("Y", others, leaves))
            : Proximities.among(rows);
    return request.has("k")
        ? List.of(
            WireProximities.nearest(proximities, request.integer("k"), execution),
            series.size(),
            others.size())
        : WireProximities.whole(proximities, series.size(), execution);
  }

  /** Returns the probabilities and any familiarity of a stream's next windows. */
  List<double[][]> windows() {
    boolean familiarity = request.has("familiarity");
    Answers answers = ask(series, Answering.kinds(/* probabilities= */ true, familiarity));
    return List.of(
        matrix(inOrder(answers.predictions())),
        new double[][] {familiarity ? answers.familiarity() : new double[0]});
  }

  Map<String, Object> timeline() {
    return timeline(predictions(), request);
  }

  /** The same for probabilities that Python has kept. */
  static Map<String, Object> smooth(Request request) {
    List<String> classes = List.copyOf(request.list("classes", String.class));
    return timeline(
        request.list("probabilities", Series.class).stream()
            .map(row -> Prediction.of(classes, row.values(0)))
            .toList(),
        request);
  }

  private static Map<String, Object> timeline(List<Prediction> predictions, Request request) {
    List<String> ids = request.list("ids", String.class);
    List<Prediction> windows = Timelines.smooth(predictions, ids, request.integer("smooth"));
    return Map.of(
        "labels",
        Lists.transform(windows, Prediction::label),
        "probabilities",
        matrix(windows),
        "segments",
        Timelines.segments(windows, ids).stream()
            .map(one -> List.of(one.label(), one.first(), one.last(), one.probability()))
            .toList());
  }

  List<List<Object>> importance() {
    Dataset test = Dataset.ofExactLabels(series, request.list("y", String.class));
    List<ChannelImportance> channels =
        ChannelImportance.of(classifier(), test, request.get("seed", Long.class), execution);
    ask(series, Set.of());
    return Lists.transform(
        channels, one -> List.of(one.channel(), one.name(), one.loss(), one.spread()));
  }

  Map<String, Object> explain() throws IOException {
    if (!(model instanceof ProximityForest forest)) {
      throw Fitting.needsForest();
    }
    int index = request.integer("index");
    Series one = series.get(index);
    Explanation explanation = forest.explain(one);
    new SeriesCheck(warning -> notes.accept("X: " + warning))
        .startingAt(index)
        .add(model.answer(List.of(one), Set.of(), execution));
    Evidence evidence = new Evidence(forest, one, explanation, execution);
    return Map.of(
        "label",
        explanation.prediction().label(),
        "probabilities",
        matrix(inOrder(List.of(explanation.prediction()))),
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
}
