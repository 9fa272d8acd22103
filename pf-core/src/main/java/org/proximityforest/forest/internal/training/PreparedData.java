package org.proximityforest.forest.internal.training;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.TrainingSignals;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Underflow;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;

/** Training data that has been checked and preprocessed, before anything is learned from it. */
public final class PreparedData {
  /** About how much of a job's time goes to fitting views, if there are any. */
  private static final double VIEWS_SHARE = 0.8;

  final ForestSettings settings;
  final Preparer preparer;
  final List<String> classes;
  final List<Double> classWeights;
  final Signal[] signals;
  final int[] classOf;
  final TreeTarget target;

  private final Folds folds;
  private final double @Nullable [] numbers;

  public PreparedData(Dataset data, ForestSettings settings) {
    this(data, settings, null);
  }

  /**
   * Takes the number that each series is to be given, at a scale of about 1, or null for classes.
   * With numbers, the data must all have one label.
   */
  public PreparedData(Dataset data, ForestSettings settings, double @Nullable [] numbers) {
    this.settings = settings;
    this.numbers = numbers;
    preparer = settings.preparer(DataForm.of(data));
    classes = numbers == null ? data.classes() : List.of();
    signals = preparer.prepare(data.series(), 0);
    // Some measures square a difference whatever the exponents.
    Underflow.check(signals, Math.max(2, preparer.maxGamma()));
    classOf = new int[data.size()];
    Arrays.setAll(classOf, data::classIndex);
    classWeights = settings.classWeights().resolve(classes, classOf);
    folds =
        numbers == null
            ? settings.recipe().folds(data, settings.seed())
            : Folds.of(data, settings.seed());
    target =
        numbers == null
            ? new ClassTarget(settings, classOf, classes.size())
            : new NumberTarget(settings, numbers, folds);
  }

  /** Takes a shard, whose views and class weights come from all the data. */
  public PreparedData(
      ForestSettings settings,
      Preparer preparer,
      List<String> classes,
      Signal[] signals,
      int[] classOf) {
    this.settings = settings;
    this.preparer = preparer;
    this.classes = classes;
    this.signals = signals;
    this.classOf = classOf;
    Underflow.check(signals, Math.max(2, preparer.maxGamma()));
    classWeights = List.of();
    folds = Folds.NONE;
    numbers = null;
    target = new ClassTarget(settings, classOf, classes.size());
  }

  /** Returns what is held out together. */
  public Folds.Unit heldOut() {
    return folds.unit;
  }

  /** Fits any views that the pool needs, as the first stage of a job. */
  public TrainingSet fitViews(Execution whole) {
    if (!settings.hasViews()) {
      return new TrainingSet(this, null);
    }
    return new TrainingSet(
        this,
        Hybrid.fit(
            settings.recipe(),
            numbers == null
                ? new TrainingSignals(signals, classOf, classes.size(), folds)
                : TrainingSignals.ofNumbers(signals, numbers, folds),
            // The check of level goes by classes.
            numbers == null && preparer.keepsLevel(),
            settings.seed(),
            Progress.stage(whole, 0, VIEWS_SHARE)));
  }

  /** Returns the execution for the rest of such a job. */
  public Execution treeStage(Execution whole) {
    return settings.hasViews() ? Progress.stage(whole, VIEWS_SHARE, 1) : whole;
  }

  /** Returns a hash of the prepared values, their classes and any folds, in order. */
  long fingerprint() {
    long hash = 0;
    for (int row = 0; row < signals.length; row++) {
      hash = RandomStream.combine(RandomStream.combine(hash, signals[row].hash()), classOf[row]);
    }
    return folds.addTo(hash);
  }
}
