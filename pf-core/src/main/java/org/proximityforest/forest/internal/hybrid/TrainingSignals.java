package org.proximityforest.forest.internal.hybrid;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.preprocessing.Adjustment;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * The series that views are fitted to, with their classes, any numbers to predict, and the folds
 * that keep relatives together.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record TrainingSignals(
    Signal[] signals, int[] classOf, int classes, double @Nullable [] numbers, Folds folds) {

  private static final int STRATA = 8;
  private static final int LEAST_STRATUM = 5;

  public TrainingSignals(Signal[] signals, int[] classOf, int classes, Folds folds) {
    this(signals, classOf, classes, null, folds);
  }

  /**
   * Takes numbers to predict. Their strata stand in for classes where series are sampled and
   * channels screened.
   */
  public static TrainingSignals ofNumbers(Signal[] signals, double[] numbers, Folds folds) {
    int strata = Math.max(1, Math.min(STRATA, numbers.length / LEAST_STRATUM));
    int[] ranked = IntStream.range(0, numbers.length).toArray();
    IntArrays.mergeSort(ranked, (a, b) -> Double.compare(numbers[a], numbers[b]));
    int[] stratumOf = new int[ranked.length];
    for (int rank = 0; rank < ranked.length; rank++) {
      stratumOf[ranked[rank]] = (int) ((long) rank * strata / ranked.length);
    }
    return new TrainingSignals(signals, stratumOf, strata, numbers, folds);
  }

  ClassCodes codes() {
    return new ClassCodes(numbers == null ? classes : 0);
  }

  int size() {
    return signals.length;
  }

  int[] classSizes() {
    int[] sizes = new int[classes];
    for (int c : classOf) {
      sizes[c]++;
    }
    return sizes;
  }

  TrainingSignals select(int[] rows) {
    Signal[] some = new Signal[rows.length];
    int[] theirClasses = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      some[i] = signals[rows[i]];
      theirClasses[i] = classOf[rows[i]];
    }
    double[] all = numbers;
    return new TrainingSignals(
        some,
        theirClasses,
        classes,
        all == null ? null : Arrays.stream(rows).mapToDouble(row -> all[row]).toArray(),
        folds.select(rows));
  }

  TrainingSignals adjusted(Adjustment adjustment) {
    return new TrainingSignals(adjustment.apply(signals), classOf, classes, numbers, folds);
  }
}
