package org.proximityforest.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;

/** Translates between Spark's labels, which count from 0, and a forest's, which are text. */
final class Classes implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each row gets a vector as long as the largest label, so a label cannot be any number. */
  static final int MAX_COUNT = 1 << 16;

  static final String ADVICE = "number the classes with a StringIndexer";

  private final String[] names;
  private final HashMap<String, Integer> indexByClass = new HashMap<>();

  Classes(List<String> names) {
    this.names = names.toArray(String[]::new);
    if (!names.isEmpty()) {
      // A dataset respells some labels, such as 1.0.
      Dataset spellings = Dataset.of(Collections.nCopies(names.size(), Series.of(0)), names);
      for (int index = 0; index < names.size(); index++) {
        indexByClass.put(spellings.label(index), index);
      }
    }
  }

  static Classes numbered(int count) {
    return new Classes(IntStream.range(0, count).mapToObj(Integer::toString).toList());
  }

  /**
   * Returns the classes that a column's metadata lists, or none. With the names that a
   * StringIndexer leaves there, the forest is the one that the original labels would give.
   */
  static Classes declaredBy(StructField label) {
    if (!(label.dataType() instanceof NumericType)) {
      throw new IllegalArgumentException(
          "the label column '%s' holds %s, not numbers; %s"
              .formatted(label.name(), label.dataType().simpleString(), ADVICE));
    }
    if (!(Attribute.fromStructField(label) instanceof NominalAttribute nominal)
        || nominal.getNumValues().isEmpty()) {
      return numbered(0);
    }
    int count = (Integer) nominal.getNumValues().get();
    Classes named =
        new Classes(nominal.values().isDefined() ? List.of(nominal.values().get()) : List.of());
    return named.indexByClass.size() == count ? named : numbered(count);
  }

  static Classes predictedBy(Classifier model) {
    List<String> labels = model.classes();
    if (labels.stream().allMatch(label -> label.matches("0|[1-9]\\d{0,8}"))) {
      int largest = Integer.parseInt(labels.get(labels.size() - 1));
      if (largest < MAX_COUNT) {
        return numbered(largest + 1);
      }
    }
    return new Classes(labels);
  }

  int count() {
    return names.length;
  }

  List<String> names() {
    return List.of(names);
  }

  String name(int index) {
    return names[index];
  }

  int indexOf(String forestLabel) {
    return indexByClass.getOrDefault(forestLabel, -1);
  }

  /** Returns where each of a model's classes stands among these. */
  int[] positionsOf(Classifier model) {
    return model.classes().stream().mapToInt(this::indexOf).toArray();
  }

  Vector probabilities(Prediction prediction, int[] positions) {
    double[] known = prediction.probabilities();
    double[] probabilities = new double[names.length];
    for (int c = 0; c < known.length; c++) {
      probabilities[positions[c]] = known[c];
    }
    return Vectors.dense(probabilities);
  }

  void checkThresholds(double[] thresholds) {
    if (thresholds.length != count()) {
      throw new IllegalArgumentException(
          "there are " + thresholds.length + " thresholds for " + count() + " classes");
    }
  }
}
