package org.proximityforest.internal.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Series;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.TrainedModel;

/**
 * A model's results, with what it takes to doubt them. That work is left until it is asked for.
 *
 * @param given the series as they came
 * @param series the same, each with its recording if the model needs that
 */
record BatchAnswers(
    TrainedModel model,
    Predictor predictor,
    List<Series> given,
    List<Series> series,
    Results results)
    implements Answers {
  @Override
  public List<String> labels() {
    return results.predictions() == null
        ? wanted(results.labels(), Kind.LABELS)
        : results.predictions().stream().map(Prediction::label).toList();
  }

  @Override
  public List<Prediction> predictions() {
    return wanted(results.predictions(), Kind.PROBABILITIES);
  }

  @Override
  public double[] familiarity() {
    return wanted(results.familiarity(), Kind.FAMILIARITY).clone();
  }

  @Override
  public int[][] leaves() {
    return Arrays.stream(wanted(results.leaves(), Kind.LEAVES))
        .map(int[]::clone)
        .toArray(int[][]::new);
  }

  @Override
  public float[][] embedding() {
    return Arrays.stream(wanted(results.embedding(), Kind.EMBEDDING))
        .map(float[]::clone)
        .toArray(float[][]::new);
  }

  /** Returns the number of classes, which is 1 for a regression. */
  int classes() {
    return model instanceof Classifier classifier ? classifier.classes().size() : 1;
  }

  int trainingSeries() {
    return predictor.trainingSeriesAmong(series, model.trainingSize());
  }

  private static <T> T wanted(@Nullable T result, Kind kind) {
    if (result == null) {
      throw new IllegalStateException(kind + " was not asked for");
    }
    return result;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    SeriesCheck seriesCheck = new SeriesCheck(warnings::add);
    FamiliarityCheck familiarityCheck = new FamiliarityCheck(warnings::add);
    seriesCheck.add(this);
    familiarityCheck.add(this);
    familiarityCheck.finish();
    int seen = results.embedding() == null ? 0 : trainingSeries();
    if (seen > 0) {
      warnings.add(
          String.format(
                  Locale.ROOT,
                  "the model was trained on about %,d of these series, so the last ",
                  seen)
              + classes()
              + " numbers of their embedding give away their labels. To cluster them or train on"
              + " them, take the numbers before those, or a model that has not seen them");
    }
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return "Answers[size=" + series.size() + "]";
  }
}
