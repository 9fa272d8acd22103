package org.proximityforest.cli.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.forest.Proximities;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;

/**
 * The folds of a map's series, and their proximities in forests that were trained without pairs of
 * those.
 */
final class FoldPairs {

  /** Trains a forest on some rows, and returns the leaves of others. */
  interface Fit {
    Answers leaves(int[] kept, int[] rows, Execution execution);
  }

  /** The proximities among some rows, which are in order. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Part(int[] rows, Proximities proximities) {}

  final Folds folds;
  private final int size;

  FoldPairs(Dataset data, long seed) {
    size = data.size();
    Folds ofRelatives = Folds.of(data, seed);
    folds =
        ofRelatives.count > 0
            ? ofRelatives
            : Folds.stratified(data, seed).keepingTogether(firstCopies(data));
  }

  private static int[] firstCopies(Dataset data) {
    Map<Series, Integer> first = new HashMap<>();
    return IntStream.range(0, data.size())
        .map(row -> first.computeIfAbsent(data.series(row), one -> row))
        .toArray();
  }

  /** Returns what is left out together, such as "groups". */
  String unit() {
    return folds.unit.name().toLowerCase(Locale.ROOT);
  }

  static Dataset toTrainOn(Dataset data, int[] rows) {
    if (rows.length == 0) {
      throw new DataException(
          "a map of training series leaves some out in turn, and then none is left to train on;"
              + " it takes more series, or windows that overlap less");
    }
    return data.select(rows);
  }

  /** Two series must both be new to the trees that compare them, so each pair of folds has some. */
  Similarity byLeaves(Fit fit, Execution execution) {
    List<Part> parts = new ArrayList<>();
    for (int a = 0; a < folds.count; a++) {
      for (int b = 0; b < a; b++) {
        Execution stage = stage(execution, parts.size(), folds.count * (folds.count - 1) / 2);
        int[] keptByB = folds.kept(b);
        int[] kept =
            Arrays.stream(folds.kept(a))
                .filter(row -> Arrays.binarySearch(keptByB, row) >= 0)
                .toArray();
        int[] rows =
            IntStream.concat(Arrays.stream(folds.judged(a)), Arrays.stream(folds.judged(b)))
                .sorted()
                .toArray();
        parts.add(new Part(rows, Proximities.among(fit.leaves(kept, rows, stage))));
      }
    }
    return Similarity.ofProximities(row -> meanProximities(parts, row));
  }

  private double[] meanProximities(List<Part> parts, int row) {
    double[] means = new double[size];
    for (Part part : parts) {
      int place = Arrays.binarySearch(part.rows(), row);
      double[] proximities = place < 0 ? new double[0] : part.proximities().row(place);
      for (int i = 0; i < proximities.length; i++) {
        int other = part.rows()[i];
        int forests = folds.foldOf(other) == folds.foldOf(row) ? folds.count - 1 : 1;
        // Among more series, each gets less.
        means[other] += proximities[i] * proximities.length / forests;
      }
    }
    return means;
  }

  static Execution stage(Execution whole, int number, int count) {
    return Progress.stage(whole, (double) number / count, (number + 1.0) / count);
  }
}
