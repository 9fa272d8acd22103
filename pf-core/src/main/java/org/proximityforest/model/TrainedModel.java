package org.proximityforest.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;

/**
 * What classifiers and regression forests have in common. A model is immutable and safe to share
 * between threads.
 *
 * <p>Only this library implements the interface; later releases may add methods.
 *
 * @since 1.3
 */
public interface TrainedModel {

  /** {@return the kind of model, such as {@code pf+} or {@code nn-dtw}} */
  String name();

  /** {@return the settings that made it, as {@link Trainer#specification()} gives them} */
  String specification();

  /** {@return the number of training series} */
  int trainingSize();

  /** {@return the shape of the training data} */
  Shape trainingShape();

  /**
   * {@return the names of the training data's channels, or none if they go by position}
   *
   * @since 1.1
   */
  default List<String> channelNames() {
    return List.of();
  }

  /**
   * {@return how the training series were cut from recordings, if they were}
   *
   * @since 1.1
   */
  default Optional<Windowing> windowing() {
    return Optional.empty();
  }

  /** {@return what is done to every series before it is compared} */
  Preprocessing preprocessing();

  /** {@return how often training chose each measure with each γ} */
  List<MeasureCount> measureCounts();

  /**
   * Writes the model file. A file already there is replaced whole or not at all.
   *
   * @param file the file to write
   * @throws IOException if writing fails
   */
  void save(Path file) throws IOException;

  /**
   * Writes the bytes of the model file, and leaves the stream open.
   *
   * @param out where the bytes go
   * @throws IOException if writing fails
   */
  void save(OutputStream out) throws IOException;

  /** {@return the options that read a file as its training data was read} */
  default ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults().expecting(trainingShape(), List.of());
    ReadOptions cut = windowing().map(options::windows).orElse(options);
    return preprocessing().normalization() == Preprocessing.Normalization.RECORDING
        ? cut.wholeRecordings()
        : cut;
  }

  /**
   * Says all that is wanted of many series in one pass, and what is doubtful about them. The
   * methods that classify are short for this one.
   *
   * @param series what to ask about
   * @param wanted what to find out
   * @param execution the threads to use, and who hears of the progress
   * @return the answers
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   * @throws UnsupportedOperationException if the model cannot tell what is wanted
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  default Answers answer(List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    throw new UnsupportedOperationException("only the library's own models can answer");
  }
}
