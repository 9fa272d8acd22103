package org.proximityforest.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.classification.ProbabilisticClassifier;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.settings.Specification;

/**
 * Trains a Proximity Forest on a DataFrame, one tree to a task. The same rows in the same order,
 * with the same settings, give exactly the forest that {@link
 * org.proximityforest.forest.ForestTrainer} does.
 *
 * <p>The features are a vector, an array of numbers, or an array of such arrays with one for each
 * channel. The labels are 0, 1, 2 and so on, as a {@code StringIndexer} makes them. Without a
 * {@link #shardSize()}, the training data must fit in the memory of the driver and of each
 * executor; {@code fit} throws {@link org.proximityforest.data.DataException} if it does not, or is
 * otherwise of no use.
 *
 * @since 1.0
 */
public final class ProximityForestClassifier
    extends ProbabilisticClassifier<Vector, ProximityForestClassifier, ProximityForestModel>
    implements ProximityForestParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  /** What Spark knows this stage by. */
  private final String uid;

  /** Makes an estimator for PF⁺ with 100 trees. */
  public ProximityForestClassifier() {
    this(Identifiable.randomUID("proximityForest"));
  }

  /**
   * Makes an estimator with a given uid, as Spark does when it copies or loads one.
   *
   * @param uid the identifier
   */
  public ProximityForestClassifier(String uid) {
    this(EarlyUid.announce(uid));
  }

  private ProximityForestClassifier(EarlyUid early) {
    uid = early.claim();
    ForestSettings defaults = ForestPreset.PLUS.settings();
    setDefault(preset(), defaults.name());
    setDefault(numTrees(), defaults.trees());
    setDefault(numCandidates(), defaults.candidates());
    setDefault(subsamplingRate(), defaults.sampleFraction());
    setDefault(seed(), defaults.seed());
  }

  /** {@return a reader of saved estimators} */
  public static MLReader<ProximityForestClassifier> read() {
    return new DefaultParamsReadable<ProximityForestClassifier>() {}.read();
  }

  /**
   * Reads a saved estimator.
   *
   * @param path the folder that it was saved in
   * @return the estimator
   */
  public static ProximityForestClassifier load(String path) {
    return read().load(path);
  }

  /**
   * Sets {@link #classWeights()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.1
   */
  public ProximityForestClassifier setClassWeights(String value) {
    return with(classWeights(), value);
  }

  /**
   * Sets {@link #familiarityCol()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.2
   */
  public ProximityForestClassifier setFamiliarityCol(String value) {
    return with(familiarityCol(), value);
  }

  /**
   * Sets {@link #groupCol()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.2
   */
  public ProximityForestClassifier setGroupCol(String value) {
    return with(groupCol(), value);
  }

  /**
   * Sets {@link #preset()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setPreset(String value) {
    return with(preset(), value);
  }

  /**
   * Sets {@link #numTrees()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setNumTrees(int value) {
    return with(numTrees(), value);
  }

  /**
   * Sets {@link #numCandidates()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setNumCandidates(int value) {
    return with(numCandidates(), value);
  }

  /**
   * Sets {@link #subsamplingRate()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setSubsamplingRate(double value) {
    return with(subsamplingRate(), value);
  }

  /**
   * Sets {@link #seed()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setSeed(long value) {
    return with(seed(), value);
  }

  /**
   * Sets {@link #measures()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setMeasures(String value) {
    return with(measures(), value);
  }

  /**
   * Sets {@link #gammas()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setGammas(String value) {
    return with(gammas(), value);
  }

  /**
   * Sets {@link #normalize()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setNormalize(String value) {
    return with(normalize(), value);
  }

  /**
   * Sets {@link #lengths()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setLengths(String value) {
    return with(lengths(), value);
  }

  /**
   * Sets {@link #missing()}.
   *
   * @param value the new value
   * @return this estimator
   */
  public ProximityForestClassifier setMissing(String value) {
    return with(missing(), value);
  }

  /**
   * Sets {@link #spectrogram()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.3
   */
  public ProximityForestClassifier setSpectrogram(int value) {
    return with(spectrogram(), value);
  }

  /**
   * Sets {@link #viewSample()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.3
   */
  public ProximityForestClassifier setViewSample(String value) {
    return with(viewSample(), value);
  }

  /**
   * Sets {@link #shardSize()}.
   *
   * @param value the new value
   * @return this estimator
   * @since 1.3
   */
  public ProximityForestClassifier setShardSize(int value) {
    return with(shardSize(), value);
  }

  /**
   * {@return all the settings, as {@link org.proximityforest.forest.ForestTrainer#of} takes them}
   *
   * @throws IllegalArgumentException naming a setting that is unknown or out of range
   */
  public String specification() {
    return settings().specification().text();
  }

  private ForestSettings settings() {
    Specification settings =
        Specification.parse(getOrDefault(preset()))
            .with("trees", getOrDefault(numTrees()))
            .with("sample-fraction", getOrDefault(subsamplingRate()))
            .with("seed", getOrDefault(seed()));
    // Unless set, the number of candidates is the preset's.
    settings =
        isSet(numCandidates())
            ? settings.with("candidates", getOrDefault(numCandidates()))
            : settings;
    for (Param<String> param : List.of(measures(), gammas(), normalize(), lengths(), missing())) {
      settings = isSet(param) ? settings.with(param.name(), getOrDefault(param)) : settings;
    }
    for (Map.Entry<String, Param<?>> optional :
        Map.<String, Param<?>>of(
                "class-weights",
                classWeights(),
                "spectrogram",
                spectrogram(),
                "view-sample",
                viewSample(),
                "shard-size",
                shardSize())
            .entrySet()) {
      Param<?> param = optional.getValue();
      settings = isSet(param) ? settings.with(optional.getKey(), getOrDefault(param)) : settings;
    }
    return ForestSettings.of(settings);
  }

  private <T> ProximityForestClassifier with(Param<T> param, T value) {
    set(param, value);
    return this;
  }

  @Override
  public String uid() {
    return EarlyUid.orAnnounced(uid);
  }

  @Override
  public ProximityForestClassifier copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    SeriesColumn.check(schema, getFeaturesCol());
    Classes classes = Classes.declaredBy(schema.apply(getLabelCol()));
    return OutputColumns.of(this, classes).appendedTo(schema);
  }

  @Override
  public ProximityForestModel train(Dataset<?> frame) {
    ForestSettings settings = settings();
    ProximityForestModel.requireRowsAlone(settings);
    OutputColumns.checkFamiliarity(
        this, settings.recipe().measuresFamiliarity() && settings.hasViews(), settings.name());
    String group = isSet(groupCol()) ? getOrDefault(groupCol()) : null;
    if (settings.isSharded()) {
      Classes declared = Classes.declaredBy(frame.schema().apply(getLabelCol()));
      return ShardTasks.onKept(
          TrainingFrame.rows(frame, getFeaturesCol(), getLabelCol(), group),
          rows -> trainOnShards(rows, declared, settings));
    }
    TrainingFrame training =
        TrainingFrame.collect(frame, getFeaturesCol(), getLabelCol(), group, settings);
    ForestTrainer.of(specification()).warnings(training.data()).forEach(log()::warn);
    checkThresholds(training.classes());
    ForestBytes forest = TreeTasks.grow(frame.sparkSession(), training.data(), settings);
    return new ProximityForestModel(uid(), forest, training.classes()).trainedWith(settings);
  }

  private ProximityForestModel trainOnShards(
      JavaRDD<Row> rows, Classes declared, ForestSettings settings) {
    ShardTasks tasks = new ShardTasks(rows, declared, settings);
    tasks.warnings(rows).forEach(log()::warn);
    checkThresholds(tasks.classes());
    try {
      return new ProximityForestModel(uid(), tasks.grow(rows), tasks.classes())
          .trainedWith(settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkThresholds(Classes classes) {
    if (isDefined(thresholds())) {
      classes.checkThresholds(getThresholds());
    }
  }
}
