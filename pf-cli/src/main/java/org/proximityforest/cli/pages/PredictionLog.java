package org.proximityforest.cli.pages;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.TrainingSeries;

/**
 * What was predicted for each series of a test file, and the most confident errors. It holds no
 * model, so that those of a cross-validation need not all stay in memory.
 */
public final class PredictionLog {
  private static final int MOST_ERRORS = 10;

  /** A series that got a wrong label, with the share of the votes for that label. */
  record Misclassified(int row, double confidence, Overlay comparison) {}

  private final Dataset data;
  private final String[] predicted;
  private final double[] familiarity;
  private final List<Misclassified> errors = new ArrayList<>();

  /** A fold holds the very same series as the whole data, which tells their rows. */
  private final IdentityHashMap<Series, Integer> rows = new IdentityHashMap<>();

  public PredictionLog(Dataset data) {
    this.data = data;
    predicted = new String[data.size()];
    familiarity = new double[data.size()];
    Arrays.fill(familiarity, Double.NaN);
  }

  /** Takes the predictions for all the data, of a model that was trained on other data. */
  public void addAll(Classifier model, List<Prediction> predictions) {
    add(model, data, predictions, row -> row);
  }

  /** Takes the familiarity of the data, or of a fold of it. */
  public void addFamiliarity(Dataset test, double[] values) {
    for (int i = 0; i < values.length; i++) {
      familiarity[rowOf(test.series(i))] = values[i];
    }
  }

  /** Returns NaN unless it was measured. */
  double familiarity(int row) {
    return familiarity[row];
  }

  /** Takes the predictions for one fold, of a model that was trained on other rows of the data. */
  public void addFold(Classifier model, Dataset train, Dataset test, List<Prediction> predictions) {
    add(model, test, predictions, row -> rowOf(train.series(row)));
  }

  private void add(
      Classifier model, Dataset test, List<Prediction> predictions, IntUnaryOperator trainingRow) {
    for (int i = 0; i < test.size(); i++) {
      predicted[rowOf(test.series(i))] = predictions.get(i).label();
    }
    IntStream.range(0, test.size())
        .filter(i -> !predictions.get(i).label().equals(test.label(i)))
        .boxed()
        .sorted(comparingDouble(i -> -confidence(predictions.get(i))))
        .limit(MOST_ERRORS)
        .forEach(
            i -> {
              int row = rowOf(test.series(i));
              Overlay comparison = compare(model, row, trainingRow);
              errors.add(new Misclassified(row, confidence(predictions.get(i)), comparison));
            });
    errors.sort(
        Comparator.<Misclassified>comparingDouble(error -> -error.confidence())
            .thenComparingInt(Misclassified::row));
    errors.subList(Math.min(MOST_ERRORS, errors.size()), errors.size()).clear();
  }

  private static double confidence(Prediction prediction) {
    return prediction.probability(prediction.label());
  }

  private Overlay compare(Classifier model, int row, IntUnaryOperator trainingRow) {
    Series series = data.series(row);
    List<Overlay.Match> matches = new ArrayList<>();
    BiConsumer<String, String> addNearest =
        (role, label) ->
            model
                .nearest(series, label)
                .map(
                    one ->
                        new TrainingSeries(trainingRow.applyAsInt(one.row()), label, one.series()))
                .ifPresent(one -> matches.add(new Overlay.Match(role, one)));
    addNearest.accept("Predicted class", predicted[row]);
    addNearest.accept("True class", data.label(row));
    // The model's own series are preprocessed, and so must be one that is drawn over them.
    Preparer preparer = Preparer.forDisplay(model);
    return new Overlay(preparer.prepare(series, 0).toSeries(), preparer.channelNames(), matches);
  }

  private int rowOf(Series series) {
    if (rows.isEmpty()) {
      data.series().forEach(one -> rows.put(one, rows.size()));
    }
    return Objects.requireNonNull(rows.get(series));
  }

  Dataset data() {
    return data;
  }

  String predicted(int row) {
    return predicted[row];
  }

  List<Misclassified> errors() {
    return errors;
  }
}
