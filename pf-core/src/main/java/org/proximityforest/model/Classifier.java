package org.proximityforest.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;

/**
 * A trained model. It is immutable and safe to share between threads, and a prediction depends on
 * the model and that one series alone, or on its recording too if the model normalises by that.
 *
 * <p>Only this library implements the interface; later releases may add methods.
 *
 * @since 1.0
 */
public interface Classifier extends TrainedModel {

  /** {@return the labels that it can predict, in label order} */
  List<String> classes();

  /**
   * {@return the {@linkplain org.proximityforest.data.Dataset#withLabelType type of the training
   * labels}, or ""}
   *
   * @since 1.3
   */
  default String labelType() {
    return "";
  }

  /**
   * {@return the options that read a file for this model: they expect its training data's shape and
   * classes, remember how it was read, cut its windows, and read whole recordings if it normalises
   * by them}
   *
   * @since 1.1
   */
  @Override
  default ReadOptions readOptions() {
    return TrainedModel.super.readOptions().expecting(trainingShape(), classes());
  }

  /**
   * Classifies a series of one channel, on the calling thread.
   *
   * @param values the values, in time order
   * @return the prediction
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   */
  default Prediction predict(double[] values) {
    return predict(Series.of(values));
  }

  /**
   * Classifies a series, on the calling thread.
   *
   * @param series what to classify
   * @return the prediction
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   */
  default Prediction predict(Series series) {
    return predict(List.of(series), Execution.onThreads(1)).get(0);
  }

  /**
   * Classifies many series on all cores, which is much faster than one at a time.
   *
   * @param series what to classify
   * @return a prediction for each series
   */
  default List<Prediction> predict(List<Series> series) {
    return predict(series, Execution.onAllCores());
  }

  /**
   * Classifies many series, and returns the predictions in the same order.
   *
   * @param series what to classify
   * @param execution the threads to use, and who hears of the progress
   * @return a prediction for each series
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  List<Prediction> predict(List<Series> series, Execution execution);

  /**
   * Classifies many series, and returns their probabilities as a matrix.
   *
   * @param series what to classify
   * @param execution the threads to use, and who hears of the progress
   * @return a row for each series, and a column for each of {@link #classes()}
   * @since 1.2
   */
  default double[][] probabilities(List<Series> series, Execution execution) {
    return predict(series, execution).stream()
        .map(Prediction::probabilities)
        .toArray(double[][]::new);
  }

  /**
   * Classifies many series, and returns only their labels: those of {@link #predict(List,
   * Execution)}. A forest is quicker at this, since it asks no more trees than could change a
   * label.
   *
   * @param series what to classify
   * @param execution the threads to use, and who hears of the progress
   * @return a label for each series
   * @since 1.2
   */
  default List<String> labels(List<Series> series, Execution execution) {
    return predict(series, execution).stream().map(Prediction::label).toList();
  }

  /**
   * {@return whether it can tell {@link #familiarity}, as {@code pf-hybrid2} can}
   *
   * @since 1.2
   */
  default boolean hasFamiliarity() {
    return false;
  }

  /**
   * Tells how like the training data each series is: the share of held-out training series that
   * looked stranger. About 5% of ordinary new series get less than 0.05. With n training series the
   * values go in steps of 1/n, and about one ordinary series in n + 1 gets 0. No value depends on
   * the other series.
   *
   * @param series what to judge
   * @param execution the threads to use, and who hears of the progress
   * @return a number from 0 to 1 for each series
   * @throws UnsupportedOperationException unless it {@link #hasFamiliarity}
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   * @since 1.2
   */
  default double[] familiarity(List<Series> series, Execution execution) {
    return answer(series, Set.of(Answers.Kind.FAMILIARITY), execution).familiarity();
  }

  /**
   * Finds the training series of one class that is most like a series, on the calling thread. A
   * nearest-neighbour classifier goes by its own distance. A forest searches its exemplars by DTW,
   * with a window of a tenth of the length, on series averaged down to about 128 steps at most.
   *
   * @param series the series to match
   * @param label the class to search
   * @return the nearest, or empty if the model holds no series of that class
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   * @since 1.1
   */
  default Optional<TrainingSeries> nearest(Series series, String label) {
    return Optional.empty();
  }
}
