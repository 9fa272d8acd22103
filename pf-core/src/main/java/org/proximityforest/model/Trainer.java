package org.proximityforest.model;

import java.util.List;
import org.proximityforest.data.Dataset;

/**
 * Immutable settings from which models are trained. The same settings and data give the same model,
 * byte for byte.
 *
 * <p>Only this library implements the interface; later releases may add methods.
 *
 * @param <M> the kind of model
 * @since 1.0
 */
public interface Trainer<M extends Classifier> {
  /**
   * Trains a model on all cores.
   *
   * @param train the labelled series to learn from
   * @return the model
   */
  default M fit(Dataset train) {
    return fit(train, Execution.onAllCores());
  }

  /**
   * Trains a model.
   *
   * @param train the labelled series to learn from
   * @param execution the threads to use, and who hears of the progress
   * @return the model
   * @throws org.proximityforest.data.DataException if the data cannot be used
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  M fit(Dataset train, Execution execution);

  /**
   * {@return the classifier's name and every setting that decides the model, in the form {@code
   * name:key=value:key=value} that {@code Classifiers.trainer} reads}
   */
  String specification();

  /**
   * {@return what is done to each series first}
   *
   * @since 1.2
   */
  default Preprocessing getPreprocessing() {
    return Preprocessing.defaults();
  }

  /**
   * Looks for what would harm the model without stopping its training, such as a value far beyond
   * the rest of its channel. Later releases may word the warnings differently, and add others.
   *
   * @param train the labelled series to learn from
   * @return sentences for people to read, or none
   * @since 1.2
   */
  default List<String> warnings(Dataset train) {
    return DataWarnings.of(train, getPreprocessing());
  }
}
