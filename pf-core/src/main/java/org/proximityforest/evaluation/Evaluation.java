package org.proximityforest.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * How a classifier's predictions compare with the true labels. It is immutable.
 *
 * <p>A series whose label the classifier never saw in training counts as an error.
 *
 * @since 1.0
 */
public final class Evaluation {
  // By true label, then predicted label. Sparse, since classes can number in the thousands.
  private final Map<String, Map<String, Integer>> confusion;
  private final Set<String> unseenLabels;
  private final List<ClassScore> scores;

  private Evaluation(Map<String, Map<String, Integer>> confusion, Set<String> unseenLabels) {
    this.confusion = confusion;
    this.unseenLabels = unseenLabels;
    this.scores = score(confusion);
  }

  /**
   * Classifies the test series on all cores, and scores the predictions.
   *
   * @param model the classifier to score
   * @param test labelled series that it was not trained on
   * @return the scores
   */
  public static Evaluation of(Classifier model, Dataset test) {
    return of(model, test, Execution.onAllCores());
  }

  /**
   * Classifies the test series, and scores the predictions.
   *
   * @param model the classifier to score
   * @param test labelled series that it was not trained on
   * @param execution the threads to use, and who hears of the progress
   * @return the scores
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Evaluation of(Classifier model, Dataset test, Execution execution) {
    return ofLabels(model.classes(), test, model.labels(test.series(), execution));
  }

  /**
   * Scores predictions that were made already.
   *
   * @param knownClasses the classifier's {@linkplain Classifier#classes classes}
   * @param test labelled series that it was not trained on
   * @param predictions its prediction for each of them, in the same order
   * @return the scores
   * @throws IllegalArgumentException if there is not one prediction for each series, or one is of
   *     an unknown class
   * @since 1.1
   */
  public static Evaluation of(
      List<String> knownClasses, Dataset test, List<Prediction> predictions) {
    return ofLabels(knownClasses, test, predictions.stream().map(Prediction::label).toList());
  }

  /**
   * Scores labels that were predicted already.
   *
   * @param knownClasses the classifier's {@linkplain Classifier#classes classes}
   * @param test labelled series that it was not trained on
   * @param predictions its label for each of them, in the same order
   * @return the scores
   * @throws IllegalArgumentException if there is not one label for each series, or one is of an
   *     unknown class
   * @since 1.2
   */
  public static Evaluation ofLabels(
      List<String> knownClasses, Dataset test, List<String> predictions) {
    if (predictions.size() != test.size()) {
      throw new IllegalArgumentException(
          test.size() + " series came with " + predictions.size() + " predictions");
    }
    Set<String> known = new HashSet<>(knownClasses);
    Set<String> unseen = new LinkedHashSet<>(test.classes());
    unseen.removeAll(known);
    Map<String, Map<String, Integer>> confusion = new LinkedHashMap<>();
    for (String label : knownClasses) {
      row(confusion, label);
    }
    for (String label : unseen) {
      row(confusion, label);
    }
    for (int i = 0; i < test.size(); i++) {
      String predicted = predictions.get(i);
      if (!known.contains(predicted)) {
        throw new IllegalArgumentException(
            "prediction " + i + " is '" + predicted + "', which is none of the known classes");
      }
      row(confusion, test.label(i)).merge(predicted, 1, Integer::sum);
    }
    return new Evaluation(confusion, unseen);
  }

  /**
   * Adds up the counts of several evaluations, such as the folds of a {@link CrossValidation}.
   *
   * @param parts the evaluations
   * @return their sum
   * @throws IllegalArgumentException if there are none
   */
  public static Evaluation pooled(List<Evaluation> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("there are no evaluations to pool");
    }
    Map<String, Map<String, Integer>> confusion = new LinkedHashMap<>();
    Set<String> unseen = new LinkedHashSet<>();
    for (Evaluation part : parts) {
      part.confusion.forEach((actual, counts) -> add(counts, row(confusion, actual)));
      unseen.addAll(part.unseenLabels);
    }
    return new Evaluation(confusion, unseen);
  }

  private static Map<String, Integer> row(
      Map<String, Map<String, Integer>> confusion, String actual) {
    return confusion.computeIfAbsent(actual, label -> new HashMap<>());
  }

  private static void add(Map<String, Integer> counts, Map<String, Integer> totals) {
    counts.forEach((label, count) -> totals.merge(label, count, Integer::sum));
  }

  private static List<ClassScore> score(Map<String, Map<String, Integer>> confusion) {
    Map<String, Integer> predicted = new HashMap<>();
    confusion.values().forEach(counts -> add(counts, predicted));
    List<ClassScore> scores = new ArrayList<>();
    confusion.forEach(
        (label, counts) ->
            scores.add(
                new ClassScore(
                    label,
                    counts.values().stream().mapToInt(Integer::intValue).sum(),
                    predicted.getOrDefault(label, 0),
                    counts.getOrDefault(label, 0))));
    return List.copyOf(scores);
  }

  /** {@return the number of test series} */
  public int size() {
    return scores.stream().mapToInt(ClassScore::actual).sum();
  }

  /** {@return the number of test series that got their true label} */
  public int correct() {
    return scores.stream().mapToInt(ClassScore::correct).sum();
  }

  /** {@return the share of test series that got their true label} */
  public double accuracy() {
    return (double) correct() / size();
  }

  /** {@return the mean recall over the classes that occur in the test data} */
  public double balancedAccuracy() {
    return scores.stream()
        .filter(score -> score.actual() > 0)
        .mapToDouble(ClassScore::recall)
        .average()
        .orElseThrow();
  }

  /** {@return the figures of the classifier's classes in label order, then of unseen labels} */
  public List<ClassScore> scores() {
    return scores;
  }

  /**
   * {@return a cell of the confusion matrix: how many series of one class got another's label}
   *
   * @param actual the true label
   * @param predicted the predicted label
   */
  public int count(String actual, String predicted) {
    return confusion.getOrDefault(classOf(actual), Map.of()).getOrDefault(classOf(predicted), 0);
  }

  private String classOf(String label) {
    return confusion.containsKey(label) ? label : Labels.canonical(label);
  }

  /** {@return the labels of test series that the classifier never saw in training} */
  public List<String> unseenLabels() {
    return List.copyOf(unseenLabels);
  }

  @Override
  public String toString() {
    return "Evaluation[" + correct() + " of " + size() + " correct]";
  }
}
