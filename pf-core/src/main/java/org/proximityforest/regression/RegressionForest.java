package org.proximityforest.regression;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.forest.internal.codec.ForestCodec;
import org.proximityforest.forest.internal.explanation.NearestExemplars;
import org.proximityforest.forest.internal.hybrid.TargetRange;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.forest.internal.tree.Averaging;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.SplitCounts;
import org.proximityforest.forest.internal.tree.Voting;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.PayloadKind;
import org.proximityforest.internal.prediction.AnswerSource;
import org.proximityforest.internal.prediction.Predictor;
import org.proximityforest.internal.prediction.Results;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.ModelFileException;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainedModel;

/**
 * A Proximity Forest that predicts a number. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * RegressionForest forest = RegressionForest.hybrid2().fit(Targets.dataset(series, targets));
 * Estimates estimates = forest.predict(fresh, Execution.onAllCores());
 * double[] values = estimates.values();
 * double[] lower = estimates.lower(0.9);
 * }</pre>
 *
 * @since 1.3
 */
public final class RegressionForest implements TrainedModel {
  private static final int FORMAT_VERSION = 5;

  /**
   * A training series that the forest holds.
   *
   * @param row its position in the training data, counted from 0
   * @param target its target
   * @param series its values after the forest's preprocessing
   */
  public record Example(int row, double target, Series series) {}

  private final Forest forest;
  private final double[] targets;
  private final HeldOutErrors errors;
  private final TargetScale scale;
  private final TargetRange range;
  private final Predictor predictor;

  RegressionForest(Forest forest, double[] targets, HeldOutErrors errors) {
    this.forest = forest;
    this.targets = targets;
    this.errors = errors;
    scale = new TargetScale(targets);
    range = TargetRange.around(scale.standardized(targets));
    predictor =
        new Predictor(
            forest.preparer(),
            Iterables.transform(forest.exemplars().values(), Forest.Exemplar::signal),
            Set.of(Answers.Kind.LEAVES),
            (series, wanted, execution) ->
                wanted.isEmpty()
                    ? new Results(null, null, null, null, null)
                    : Voting.answer(forest, series, wanted, execution));
  }

  /** {@return the settings of the hybrid forest, whose learned views make it the most accurate} */
  public static RegressionTrainer hybrid2() {
    return RegressionTrainer.of(ForestPreset.HYBRID_2.id());
  }

  /** {@return the settings of PF⁺, which has elastic distances alone} */
  public static RegressionTrainer plus() {
    return RegressionTrainer.of(ForestPreset.PLUS.id());
  }

  /**
   * Reads a model file.
   *
   * @param file the file to read
   * @return the model
   * @throws IOException if reading fails
   * @throws ModelFileException if it is not a whole regression forest's file
   */
  public static RegressionForest load(Path file) throws IOException {
    return ModelFile.read(file, RegressionForest::load);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open just after them.
   *
   * @param in the stream to read
   * @return the model
   * @throws IOException if reading fails
   * @throws ModelFileException if they are not a whole regression forest's
   */
  public static RegressionForest load(InputStream in) throws IOException {
    return ModelFile.read(in, PayloadKind.REGRESSION_FOREST, RegressionForest::readPayload);
  }

  private static RegressionForest readPayload(ModelInput in, int version)
      throws ModelFileException {
    Forest forest = ForestCodec.readPayload(in, version, /* regression= */ true);
    in.require(forest.trainingSize() > 0, "it has no targets");
    in.requireRoom(forest.trainingSize(), Double.BYTES);
    double[] targets = new double[forest.trainingSize()];
    for (int row = 0; row < targets.length; row++) {
      targets[row] = in.readDouble();
    }
    return new RegressionForest(forest, targets, HeldOutErrors.read(in));
  }

  @Override
  public void save(Path file) throws IOException {
    AtomicFiles.write(file, this::save);
  }

  @Override
  public void save(OutputStream out) throws IOException {
    ModelFile.write(
        out,
        PayloadKind.REGRESSION_FOREST,
        FORMAT_VERSION,
        payload -> {
          ForestCodec.writePayload(forest, FORMAT_VERSION, payload);
          for (double target : targets) {
            payload.writeDouble(target);
          }
          errors.write(payload);
        });
  }

  /**
   * Predicts the number of one series, on the calling thread.
   *
   * @param series the series
   * @return its number
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   */
  public double predict(Series series) {
    return predict(List.of(series), Execution.onThreads(1)).values()[0];
  }

  /**
   * Predicts the numbers of many series, which is much faster than one at a time.
   *
   * @param series the series
   * @param execution the threads to use, and who hears of the progress
   * @return their numbers, with intervals
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public Estimates predict(List<Series> series, Execution execution) {
    Answers checked = answer(series, Set.of(), execution);
    return new Estimates(
        Averaging.of(forest, range, AnswerSource.series(checked), execution),
        scale,
        errors,
        checked);
  }

  /**
   * It can tell only the leaves, from which {@link org.proximityforest.forest.Proximities} follow.
   */
  @Override
  public Answers answer(List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    for (Answers.Kind kind : wanted) {
      if (kind != Answers.Kind.LEAVES) {
        throw new UnsupportedOperationException(
            "a regression forest gives no " + kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return predictor.answer(this, series, wanted, execution);
  }

  /**
   * Finds the training series that look most like a series, on the calling thread. It searches the
   * forest's exemplars as {@link org.proximityforest.model.Classifier#nearest} does.
   *
   * @param series the series to match
   * @param count the most to return
   * @return them, the nearest first
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   */
  public List<Example> nearest(Series series, int count) {
    Signal query = forest.preparer().prepare(series, 0);
    return NearestExemplars.of(
            forest, query, any -> true, count, Workers.of(Execution.onThreads(1)))
        .stream()
        .map(row -> new Example(row, targets[row], forest.signalOf(row).toSeries()))
        .toList();
  }

  /** {@return the mean of the training targets} */
  public double meanTarget() {
    return scale.target(0);
  }

  /**
   * {@return the root mean squared error on training series of the views or, without any, the trees
   * that did not see them; NaN if there are none}
   */
  public double heldOutRmse() {
    return errors.ratios().length == 0 ? Double.NaN : scale.difference(errors.rmse());
  }

  /**
   * {@return what was held out together for that and for the intervals} {@code STRATIFIED} stands
   * for single series.
   */
  public CrossValidation.Method heldOutBy() {
    return errors.unit() == Folds.Unit.SERIES
        ? CrossValidation.Method.STRATIFIED
        : CrossValidation.Method.valueOf(errors.unit().name());
  }

  /** {@return the settings that made it, from which a like forest can be trained} */
  public RegressionTrainer trainer() {
    return new RegressionTrainer(forest.settings());
  }

  @Override
  public String name() {
    return forest.settings().name();
  }

  @Override
  public String specification() {
    return trainer().specification();
  }

  @Override
  public int trainingSize() {
    return targets.length;
  }

  @Override
  public Shape trainingShape() {
    return form().shape();
  }

  @Override
  public List<String> channelNames() {
    return form().channelNames();
  }

  @Override
  public Optional<Windowing> windowing() {
    return Optional.ofNullable(form().windowing());
  }

  @Override
  public ReadOptions readOptions() {
    return TrainedModel.super
        .readOptions()
        .remembering(form().reading())
        .task(ReadOptions.Task.REGRESSION);
  }

  private DataForm form() {
    return forest.preparer().form();
  }

  @Override
  public Preprocessing preprocessing() {
    return forest.settings().preprocessing();
  }

  @Override
  public List<MeasureCount> measureCounts() {
    return SplitCounts.of(forest);
  }

  @Override
  public String toString() {
    return "RegressionForest[" + specification() + "]";
  }
}
