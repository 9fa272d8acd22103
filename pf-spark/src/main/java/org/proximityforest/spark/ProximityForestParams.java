package org.proximityforest.spark;

import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.Identifiable;

/**
 * The settings of a forest, as params of the estimator and of its models. On a model they only tell
 * how it was trained. Later releases may add to them.
 *
 * @since 1.1
 */
public interface ProximityForestParams extends Identifiable {
  /**
   * The kind of forest: {@code pf}, {@code pf+} (the default), {@code pf+adtw}, {@code pf2}, {@code
   * pf-hybrid} or {@code pf-hybrid2}.
   *
   * @return the param
   */
  default Param<String> preset() {
    return new Param<>(uid(), "preset", "the kind of forest: pf, pf+, pf+adtw, pf2 or pf-hybrid2");
  }

  /**
   * The number of trees. The default is 100.
   *
   * @return the param
   */
  default IntParam numTrees() {
    return new IntParam(uid(), "numTrees", "the number of trees");
  }

  /**
   * How many splits each node tries. Unless set, it is the preset's.
   *
   * @return the param
   */
  default IntParam numCandidates() {
    return new IntParam(uid(), "numCandidates", "how many splits each node tries");
  }

  /**
   * The share of each class that a tree is grown on. The default is 1.
   *
   * @return the param
   */
  default DoubleParam subsamplingRate() {
    return new DoubleParam(uid(), "subsamplingRate", "the share of each class that a tree sees");
  }

  /**
   * The seed of every random draw. The default is 0.
   *
   * @return the param
   */
  default LongParam seed() {
    return new LongParam(uid(), "seed", "the seed of every random draw");
  }

  /**
   * The pool of measures, such as {@code dtw,msm}. Unless set, it is the preset's.
   *
   * @return the param
   */
  default Param<String> measures() {
    return new Param<>(uid(), "measures", "the pool of measures, such as dtw,msm");
  }

  /**
   * The cost's exponents, such as {@code b} or {@code 1/2,1,2}. Unless set, the preset's.
   *
   * @return the param
   */
  default Param<String> gammas() {
    return new Param<>(uid(), "gammas", "the cost's exponents: a, b, c or a list such as 1/2,1,2");
  }

  /**
   * How each series is scaled: {@code none} (unless set), {@code z} or {@code center}.
   *
   * @return the param
   */
  default Param<String> normalize() {
    return new Param<>(uid(), "normalize", "how each series is scaled: none, z or center");
  }

  /**
   * For unequal lengths: {@code keep} (unless set), {@code resample} or {@code pad}.
   *
   * @return the param
   */
  default Param<String> lengths() {
    return new Param<>(uid(), "lengths", "for unequal lengths: keep, resample or pad");
  }

  /**
   * For NaN or null in a series: {@code interpolate} (unless set) or {@code refuse}.
   *
   * @return the param
   */
  default Param<String> missing() {
    return new Param<>(uid(), "missing", "for missing values: interpolate or refuse");
  }

  /**
   * How much the votes for each class count: {@code none} (unless set), {@code balanced}, or a list
   * such as {@code rare=5}.
   *
   * @return the param
   * @since 1.1
   */
  default Param<String> classWeights() {
    return new Param<>(uid(), "classWeights", "none, balanced, or a list such as rare=5");
  }

  /**
   * The column that says which training rows belong together, such as those of one person. {@code
   * pf-hybrid2} holds whole groups out. Unless set, there are none. Predicting does not need the
   * column.
   *
   * @return the param
   * @since 1.2
   */
  default Param<String> groupCol() {
    return new Param<>(
        uid(), "groupCol", "the column with each training row's group, such as a person");
  }

  /**
   * The column for each row's {@linkplain org.proximityforest.model.Classifier#familiarity
   * familiarity}, which needs {@code pf-hybrid2}. Unless set, there is none.
   *
   * @return the param
   * @since 1.2
   */
  default Param<String> familiarityCol() {
    return new Param<>(
        uid(),
        "familiarityCol",
        "the column for how like the training data each row is, from 0 to 1");
  }

  /**
   * The steps in a frame, if each channel is to become bands of frequency over time.
   *
   * @return the param
   * @since 1.3
   */
  default IntParam spectrogram() {
    return new IntParam(uid(), "spectrogram", "for sound and vibration: the steps in a frame");
  }

  /**
   * The most series that the views of a hybrid forest learn from: a number, or {@code all}.
   *
   * @return the param
   * @since 1.3
   */
  default Param<String> viewSample() {
    return new Param<>(uid(), "viewSample", "the most series that views learn from, or all");
  }

  /**
   * About how many rows each tree is grown on. If it is set, the data is never collected.
   *
   * @return the param
   * @since 1.3
   */
  default IntParam shardSize() {
    return new IntParam(uid(), "shardSize", "about how many rows each tree is grown on");
  }
}
