package org.proximityforest.regression;

import com.google.common.collect.Maps;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.Stack;
import org.proximityforest.forest.internal.hybrid.TargetRange;
import org.proximityforest.forest.internal.training.TrainingSet;
import org.proximityforest.forest.internal.tree.Averaging;
import org.proximityforest.forest.internal.tree.Averaging.Estimate;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.settings.Decimals;
import org.proximityforest.model.ModelFileException;

/**
 * The errors on training series of the views or trees that did not see them, from which intervals
 * follow as in conformal prediction (Lei and others, 2018). Each error counts in units that grow
 * where the views or trees disagree. All is at the scale that the forest was trained at.
 *
 * @param unit what was held out together
 * @param rmse 0 if nothing could be held out
 * @param floor the unit where all agree
 * @param ratios each error in its unit, in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record HeldOutErrors(Folds.Unit unit, double rmse, double floor, float[] ratios) {

  /** In root mean squares of the held-out spreads. */
  private static final double FLOOR = 0.5;

  /** Keeps a ratio finite where nothing ever disagrees. */
  private static final double LEAST_FLOOR = 1e-6;

  /**
   * A quarter of the trees judge a series, and fewer of those would spread far less than all do.
   */
  private static final int FEWEST_TREES_TO_SPREAD = 40;

  /** A floor that dwarfs any spread, so that all intervals are as wide. */
  private static final double FLAT = 1e6;

  static HeldOutErrors of(
      Forest forest, TrainingSet training, double[] numbers, Folds.Unit unit, Workers workers) {
    Hybrid.Fitted fitted = training.fitted;
    Map<Integer, Estimate> byRow =
        fitted == null ? ofTrees(forest, training, workers) : ofViews(fitted, numbers);
    double spreads = 0;
    double squares = 0;
    for (Map.Entry<Integer, Estimate> one : byRow.entrySet()) {
      double error = one.getValue().value() - numbers[one.getKey()];
      squares += error * error / byRow.size();
      spreads += one.getValue().spread() * one.getValue().spread() / byRow.size();
    }
    double floor =
        fitted == null && forest.trees().size() < FEWEST_TREES_TO_SPREAD
            ? FLAT
            : Math.max(LEAST_FLOOR, FLOOR * Math.sqrt(spreads));
    float[] ratios = new float[byRow.size()];
    int at = 0;
    for (Map.Entry<Integer, Estimate> one : byRow.entrySet()) {
      ratios[at++] =
          (float)
              (Math.abs(one.getValue().value() - numbers[one.getKey()])
                  / unit(floor, one.getValue()));
    }
    Arrays.sort(ratios);
    return new HeldOutErrors(unit, Math.sqrt(squares), floor, ratios);
  }

  /** Trees on views have seen every target through them, so their small share is not judged. */
  private static Map<Integer, Estimate> ofViews(Hybrid.Fitted fitted, double[] numbers) {
    Stack stack = Objects.requireNonNull(fitted.hybrid().stack());
    TargetRange range = TargetRange.around(numbers);
    Map<Integer, Estimate> byRow = new TreeMap<>();
    fitted
        .scores()
        .judged()
        .forEach((row, scores) -> byRow.put(row, Averaging.ofViews(stack, range, scores)));
    return byRow;
  }

  private static Map<Integer, Estimate> ofTrees(
      Forest forest, TrainingSet training, Workers workers) {
    int[][] rows = new int[forest.trees().size()][];
    int[][] leaves = new int[rows.length][0];
    workers.forEach(
        rows.length,
        t -> {
          rows[t] = training.heldOut(t);
          Signal[] unseen =
              Arrays.stream(rows[t]).mapToObj(row -> training.signals[row]).toArray(Signal[]::new);
          if (unseen.length > 0) {
            leaves[t] = forest.leaves(forest.trees().get(t), unseen, workers);
          }
        });
    Map<Integer, DoubleArrayList> values = new TreeMap<>();
    for (int t = 0; t < rows.length; t++) {
      for (int i = 0; i < rows[t].length; i++) {
        values
            .computeIfAbsent(rows[t][i], row -> new DoubleArrayList())
            .add(Averaging.valueAt(forest.trees().get(t), leaves[t][i]));
      }
    }
    return new TreeMap<>(
        Maps.transformValues(values, some -> Averaging.ofTrees(some.toDoubleArray())));
  }

  private static double unit(double floor, Estimate estimate) {
    return floor + estimate.spread();
  }

  /** Returns the ratio that a new error stays within, with at least this probability. */
  double ratio(double coverage) {
    if (!(coverage > 0 && coverage < 1)) {
      throw new IllegalArgumentException(
          "`interval` must be above 0 and below 1, such as 0.9, but is " + coverage);
    }
    // Without the allowance 0.9 · 10 could round up to 10.
    int rank = Math.max(1, (int) Math.ceil(coverage * (ratios.length + 1) - 1e-9));
    if (rank > ratios.length) {
      throw new IllegalArgumentException(
          "`interval="
              + Decimals.plain(coverage)
              + "` needs the held-out errors of at least "
              + Math.max(1, (long) Math.ceil(coverage / (1 - coverage) - 1e-6))
              + " training series, but the model has "
              + ratios.length
              + "; ask for less, or train on more");
    }
    return ratios[rank - 1];
  }

  double margin(double ratio, Estimate estimate) {
    return ratio * unit(floor, estimate);
  }

  void write(ModelOutput out) throws IOException {
    out.writeChoice(unit);
    out.writeDouble(rmse);
    out.writeDouble(floor);
    out.writeInt(ratios.length);
    out.writeFloats(ratios);
  }

  static HeldOutErrors read(ModelInput in) throws ModelFileException {
    HeldOutErrors errors =
        new HeldOutErrors(
            in.readChoice(Folds.Unit.values()),
            in.readDouble(),
            in.readDouble(),
            in.readFloats(in.readCount(Float.BYTES)));
    for (int i = 0; i < errors.ratios.length; i++) {
      in.require(
          errors.ratios[i] >= (i == 0 ? 0 : errors.ratios[i - 1]), "its errors are out of order");
    }
    in.require(errors.rmse >= 0 && errors.floor > 0, "its errors have no scale");
    return errors;
  }
}
