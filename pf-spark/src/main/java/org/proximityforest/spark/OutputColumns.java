package org.proximityforest.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.classification.ProbabilisticClassifierParams;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;

/** The columns that a model adds. As everywhere in Spark ML, an empty name leaves one out. */
final class OutputColumns implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] vectorNames;
  private final String predictionName;
  private final String familiarityName;
  private final double @Nullable [] thresholds;
  private final Classes classes;

  private OutputColumns(
      ProbabilisticClassifierParams params, String familiarityName, Classes classes) {
    this.familiarityName = familiarityName;
    vectorNames =
        List.of(params.getRawPredictionCol(), params.getProbabilityCol()).stream()
            .filter(name -> !name.isEmpty())
            .toArray(String[]::new);
    predictionName = params.getPredictionCol();
    thresholds = params.isDefined(params.thresholds()) ? params.getThresholds().clone() : null;
    this.classes = classes;
  }

  /** Takes the params as they are now. There may be no classes, if they are not yet known. */
  static <P extends ProbabilisticClassifierParams & ProximityForestParams> OutputColumns of(
      P params, Classes classes) {
    return new OutputColumns(params, familiarityName(params), classes);
  }

  static <P extends Params & ProximityForestParams> String familiarityName(P params) {
    return params.isSet(params.familiarityCol())
        ? params.getOrDefault(params.familiarityCol())
        : "";
  }

  static <P extends Params & ProximityForestParams> void checkFamiliarity(
      P params, boolean available, String preset) {
    if (!available && !familiarityName(params).isEmpty()) {
      throw new IllegalArgumentException(
          "familiarityCol needs the preset pf-hybrid2 with its views, but this is " + preset);
    }
  }

  boolean hasFamiliarity() {
    return !familiarityName.isEmpty();
  }

  StructType appendedTo(StructType schema) {
    StructType result = schema;
    for (String name : vectorNames) {
      result = append(result, vectorField(name));
    }
    result = predictionName.isEmpty() ? result : append(result, predictionField());
    return hasFamiliarity()
        ? append(result, DataTypes.createStructField(familiarityName, DataTypes.DoubleType, false))
        : result;
  }

  private StructField vectorField(String name) {
    return classes.count() == 0
        ? DataTypes.createStructField(name, SQLDataTypes.VectorType(), false)
        : new AttributeGroup(name, classes.count()).toStructField();
  }

  /** Lists the labels in the metadata, where an IndexToString looks for them. */
  private StructField predictionField() {
    return NominalAttribute.defaultAttr()
        .withName(predictionName)
        .withValues(classes.names().toArray(String[]::new))
        .toStructField();
  }

  private static StructType append(StructType schema, StructField field) {
    if (Arrays.asList(schema.fieldNames()).contains(field.name())) {
      throw new IllegalArgumentException(
          "the column '"
              + field.name()
              + "' already exists; drop it, or name the output otherwise");
    }
    return schema.add(field);
  }

  int[] positionsOf(Classifier model) {
    return classes.positionsOf(model);
  }

  List<Object> values(Prediction prediction, int[] positions, double familiarity) {
    List<Object> values = new ArrayList<>();
    Vector probabilities = classes.probabilities(prediction, positions);
    for (int i = 0; i < vectorNames.length; i++) {
      values.add(probabilities);
    }
    if (!predictionName.isEmpty()) {
      values.add(decide(prediction, positions));
    }
    if (hasFamiliarity()) {
      values.add(familiarity);
    }
    return values;
  }

  /** Without thresholds the forest decides, since it breaks a tie by its own order of labels. */
  double decide(Prediction prediction, int[] positions) {
    if (thresholds == null) {
      return classes.indexOf(prediction.label());
    }
    double[] scores = classes.probabilities(prediction, positions).toArray();
    for (int c = 0; c < scores.length; c++) {
      // As in Spark, a class without votes is not chosen even at a threshold of 0.
      scores[c] = scores[c] == 0 ? 0 : scores[c] / thresholds[c];
    }
    return Vectors.dense(scores).argmax();
  }
}
