package org.proximityforest.neighbour;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.prediction.Predictor;
import org.proximityforest.internal.prediction.Results;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainingSeries;

/**
 * A trained nearest-neighbour classifier. A series gets the class of the nearest training series,
 * with probability 1; of equally near ones, the first. It is immutable and safe to share between
 * threads.
 *
 * <pre>{@code
 * NearestNeighbour model = NearestNeighbour.adtwPlus().fit(train);
 * String label = model.predict(values).label();
 * }</pre>
 *
 * @since 1.0
 */
public final class NearestNeighbour implements Classifier {
  private final NeighbourModel model;
  private final Predictor predictor;

  NearestNeighbour(NeighbourModel model) {
    this.model = model;
    predictor =
        new Predictor(
            model.references().preparer(),
            Arrays.asList(model.references().signals()),
            Set.of(),
            (series, wanted, execution) -> new Results(model.predict(series, execution)));
  }

  /**
   * The Euclidean distance: direct alignment with γ = 2. Nothing is tuned.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer euclidean() {
    return NeighbourTrainer.of("nn-ed");
  }

  /**
   * DTW without a window, with γ = 2. Nothing is tuned.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer fullDtw() {
    return NeighbourTrainer.of("nn-dtw-full");
  }

  /**
   * DTW with γ = 2, and its window chosen by leave-one-out cross-validation.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer dtw() {
    return NeighbourTrainer.of("nn-dtw");
  }

  /**
   * ADTW with γ = 2, and its penalty chosen by leave-one-out cross-validation.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer adtw() {
    return NeighbourTrainer.of("nn-adtw");
  }

  /**
   * DTW⁺ (Herrmann, Tan and Webb, 2023): chooses the window, and γ from {1/2, 2/3, 1, 3/2, 2}.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer dtwPlus() {
    return NeighbourTrainer.of("nn-dtw+");
  }

  /**
   * ADTW⁺, from the same paper: chooses the penalty, and γ from the same set.
   *
   * @return the preset's settings
   */
  public static NeighbourTrainer adtwPlus() {
    return NeighbourTrainer.of("nn-adtw+");
  }

  /**
   * Reads a model file.
   *
   * @param file the file to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if it is not a whole file of this kind
   */
  public static NearestNeighbour load(Path file) throws IOException {
    return ModelFile.read(file, NearestNeighbour::load);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open just after them.
   *
   * @param in the stream to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if they are not a whole model of this kind
   */
  public static NearestNeighbour load(InputStream in) throws IOException {
    return new NearestNeighbour(NeighbourCodec.read(in));
  }

  /** {@return the exponent that it predicts with} */
  public double gamma() {
    return model.chosen().gamma();
  }

  /** {@return the chosen window in time steps, or empty if no window is tuned} */
  public OptionalInt window() {
    return measure().window(model.chosen().parameter());
  }

  /** {@return the chosen penalty ω, or empty if the distance is not ADTW} */
  public OptionalDouble penalty() {
    return measure().penalty(model.chosen().parameter());
  }

  /**
   * {@return what was found for each γ, in rising order; nothing if there was nothing to choose}
   */
  public List<Tuning> tunings() {
    return model.settings().isTuned()
        ? model.choices().stream().map(this::describe).toList()
        : List.of();
  }

  private Tuning describe(Choice choice) {
    return new Tuning(
        choice.gamma(),
        measure().window(choice.parameter()),
        measure().penalty(choice.parameter()),
        (double) choice.correct() / trainingSize());
  }

  private TunedMeasure measure() {
    return model.settings().measure();
  }

  @Override
  public String name() {
    return model.settings().name();
  }

  @Override
  public String specification() {
    return model.settings().specification();
  }

  @Override
  public List<String> classes() {
    return model.references().classes();
  }

  @Override
  public int trainingSize() {
    return model.references().size();
  }

  @Override
  public String labelType() {
    return model.references().preparer().form().labelType();
  }

  @Override
  public Shape trainingShape() {
    return model.references().preparer().form().shape();
  }

  @Override
  public List<String> channelNames() {
    return model.references().preparer().form().channelNames();
  }

  @Override
  public Optional<Windowing> windowing() {
    return Optional.ofNullable(model.references().preparer().form().windowing());
  }

  @Override
  public ReadOptions readOptions() {
    return Classifier.super
        .readOptions()
        .remembering(model.references().preparer().form().reading());
  }

  @Override
  public Preprocessing preprocessing() {
    return model.settings().preprocessing();
  }

  @Override
  public List<MeasureCount> measureCounts() {
    return List.of(new MeasureCount(measure().measureName, OptionalDouble.of(gamma()), 1));
  }

  @Override
  public Answers answer(List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    return predictor.answer(this, series, wanted, execution);
  }

  @Override
  public List<Prediction> predict(List<Series> series, Execution execution) {
    return answer(series, Set.of(Answers.Kind.PROBABILITIES), execution).predictions();
  }

  @Override
  public Optional<TrainingSeries> nearest(Series series, String label) {
    return model.nearest(series, Labels.indexOf(classes(), label));
  }

  @Override
  public void save(Path file) throws IOException {
    AtomicFiles.write(file, this::save);
  }

  @Override
  public void save(OutputStream out) throws IOException {
    NeighbourCodec.write(model, out);
  }

  @Override
  public String toString() {
    return "NearestNeighbour[" + specification() + "]";
  }
}
