package org.proximityforest.spark;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.ml.classification.ProbabilisticClassificationModel;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.Preprocessing;
import scala.Tuple3;

/**
 * A trained Proximity Forest as a stage of a Spark ML pipeline. It adds the columns {@code
 * rawPrediction} and {@code probability}, which both hold the probability of each of the {@link
 * #labels()}, and {@code prediction}, a position among them.
 *
 * @since 1.0
 */
public final class ProximityForestModel
    extends ProbabilisticClassificationModel<Vector, ProximityForestModel>
    implements ProximityForestParams, MLWritable {
  private static final long serialVersionUID = 1;

  /** What Spark knows this stage by. */
  private final String uid;

  /** The model file. */
  private final ForestBytes forest;

  /** The position of each class in a probability vector. */
  private final Classes classes;

  ProximityForestModel(String uid, ForestBytes forest, Classes classes) {
    this(EarlyUid.announce(uid), forest, classes);
  }

  private ProximityForestModel(EarlyUid early, ForestBytes forest, Classes classes) {
    this.uid = early.claim();
    this.forest = forest;
    this.classes = classes;
  }

  /**
   * Wraps a forest, such as one from {@link ProximityForest#load(java.nio.file.Path)}. If its
   * labels are whole numbers from 0 to 65,535, they are predicted as themselves; if not, as their
   * positions in label order.
   *
   * @param forest a trained forest
   * @return the pipeline stage
   * @throws IllegalArgumentException if it normalises by recording
   */
  public static ProximityForestModel of(ProximityForest forest) {
    return new ProximityForestModel(
            Identifiable.randomUID("proximityForest"),
            ForestBytes.writtenBy(forest::save),
            Classes.predictedBy(forest))
        .trainedWith(ForestSettings.parse(forest.specification()));
  }

  /**
   * Makes the params tell the forest's settings, which a model file has even if no estimator does.
   */
  ProximityForestModel trainedWith(ForestSettings settings) {
    requireRowsAlone(settings);
    set(preset(), settings.name());
    set(numTrees(), settings.trees());
    set(numCandidates(), settings.candidates());
    set(subsamplingRate(), settings.sampleFraction());
    set(seed(), settings.seed());
    Map<String, String> texts = settings.specification().settings();
    for (Param<String> param : List.of(measures(), gammas(), normalize(), lengths(), missing())) {
      set(param, Objects.requireNonNull(texts.get(param.name())));
    }
    set(classWeights(), settings.classWeights().text());
    settings.preprocessing().spectrogram().ifPresent(frame -> set(spectrogram(), frame));
    Optional.ofNullable(texts.get("view-sample")).ifPresent(most -> set(viewSample(), most));
    if (settings.isSharded()) {
      set(shardSize(), settings.limits().shardSize());
    }
    return this;
  }

  /** Refuses settings under which a row's prediction would depend on other rows. */
  static void requireRowsAlone(ForestSettings settings) {
    if (settings.preprocessing().normalization() == Preprocessing.Normalization.RECORDING) {
      throw new IllegalArgumentException(
          "normalize cannot be recording in a pipeline, which predicts each row by itself; standardise each recording in the DataFrame, and train without it");
    }
  }

  /** {@return a reader of saved models} */
  public static MLReader<ProximityForestModel> read() {
    return new ModelFolder.Reader();
  }

  /**
   * Reads a model that {@link #save} wrote.
   *
   * @param path the folder that it was saved in
   * @return the model
   */
  public static ProximityForestModel load(String path) {
    return read().load(path);
  }

  /** {@return the forest, which predicts without Spark and saves an ordinary model file} */
  public ProximityForest forest() {
    return forest.get();
  }

  /**
   * Sets {@link #familiarityCol()}.
   *
   * @param value the new value
   * @return this model
   * @since 1.2
   */
  public ProximityForestModel setFamiliarityCol(String value) {
    set(familiarityCol(), value);
    return this;
  }

  /** {@return the label that each position of the probability vector stands for} */
  public List<String> labels() {
    return classes.names();
  }

  @Override
  public String uid() {
    return EarlyUid.orAnnounced(uid);
  }

  /**
   * {@return the number of values in each training series, or −1 if their lengths differed}
   *
   * @since 1.1
   */
  @Override
  public int numFeatures() {
    Shape shape = forest().trainingShape();
    return shape.minLength() == shape.maxLength() ? shape.channels() * shape.maxLength() : -1;
  }

  @Override
  public int numClasses() {
    return labels().size();
  }

  @Override
  public ProximityForestModel copy(ParamMap extra) {
    return copyValues(new ProximityForestModel(uid, forest, classes), extra).setParent(parent());
  }

  @Override
  public MLWriter write() {
    return new ModelFolder.Writer(this, forest);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    SeriesColumn.check(schema, getFeaturesCol());
    return outputs().appendedTo(schema);
  }

  @Override
  public Dataset<Row> transform(Dataset<?> frame) {
    StructType result = transformSchema(frame.schema());
    OutputColumns.checkFamiliarity(
        this,
        OutputColumns.familiarityName(this).isEmpty() || forest().hasFamiliarity(),
        getOrDefault(preset()));
    return BatchPredictor.transform(frame, getFeaturesCol(), forest, outputs(), result);
  }

  @Override
  public double predict(Vector features) {
    return outputs()
        .decide(
            forest().predict(SeriesColumn.series(features.toArray())),
            classes.positionsOf(forest()));
  }

  @Override
  public Vector predictRaw(Vector features) {
    return classes.probabilities(
        forest().predict(SeriesColumn.series(features.toArray())), classes.positionsOf(forest()));
  }

  @Override
  public Vector raw2probabilityInPlace(Vector raw) {
    return raw;
  }

  /**
   * Not supported. It is private to Spark, and declared only because Java cannot inherit it.
   *
   * @return never
   */
  @Override
  @SuppressWarnings({"rawtypes", "unchecked", "DoNotCallSuggester"})
  public Tuple3 findSummaryModel() {
    throw new UnsupportedOperationException("a forest has no training summary");
  }

  private OutputColumns outputs() {
    if (isDefined(thresholds())) {
      classes.checkThresholds(getThresholds());
    }
    return OutputColumns.of(this, classes);
  }
}
