package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Floats;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.Sketches;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.ModelFileException;

/**
 * Ranks how strange a series looks among held-out training series. Two signs are added up, each in
 * units of its deviation among those: how far the nearest training series is, and how weakly the
 * views point to any class. The first has no bound, so that confident views cannot excuse a series
 * that is far from all.
 */
public final class Familiarity {
  private static final double VIEWS_WEIGHT = 1;

  /**
   * Keeps the logarithm of the distance to a duplicate in bounds. A usual squared distance is above
   * 1.
   */
  private static final double LEAST_DISTANCE = 0.01;

  private final References references;
  private final int[] views;
  private final ClassCodes codes;

  // The signs of each held-out series.
  private final float[] distances;
  private final float[] supports;

  private final double distanceWeight;
  private final double supportWeight;
  private final float greatestSupport;
  private final double[] heldOut;

  private Familiarity(
      References references, int[] views, ClassCodes codes, float[] distances, float[] supports) {
    this.references = references;
    this.views = views;
    this.codes = codes;
    this.distances = distances;
    this.supports = supports;
    distanceWeight = inverseDeviation(distances);
    supportWeight = VIEWS_WEIGHT * inverseDeviation(supports);
    greatestSupport = Floats.max(supports);
    heldOut =
        IntStream.range(0, distances.length)
            .mapToDouble(i -> strangeness(distances[i], supports[i]))
            .toArray();
  }

  /**
   * Takes a sample's sketches and folds, the views that were fitted on it, and its held-out scores.
   */
  static Familiarity fit(
      Sketches sketches,
      Folds folds,
      int[] views,
      float[][] scores,
      ClassCodes codes,
      Workers workers) {
    float[][] exact =
        IntStream.range(0, scores.length).mapToObj(sketches::get).toArray(float[][]::new);
    References references = References.of(exact);
    int[][] kept = IntStream.range(0, folds.count).mapToObj(folds::kept).toArray(int[][]::new);
    float[] distances = new float[exact.length];
    float[] supports = new float[exact.length];
    workers.forEach(
        exact.length,
        row -> {
          int[] others =
              folds.count > 0 && kept[folds.foldOf(row)].length > 0
                  ? kept[folds.foldOf(row)]
                  : IntStream.range(0, exact.length)
                      .filter(other -> other != row || exact.length == 1)
                      .toArray();
          distances[row] = logDistance(references, exact[row], others);
          supports[row] = support(scores[row], views, codes);
        });
    return new Familiarity(references, views, codes, distances, supports);
  }

  private static float logDistance(References references, float[] sketch, int[] rows) {
    return (float) StrictMath.log(references.nearest(sketch, rows) + LEAST_DISTANCE);
  }

  /** Returns how well the views' mean scores agree with the code of any class. */
  private static float support(float[] scores, int[] views, ClassCodes codes) {
    float[] mean = new float[codes.places];
    for (int view : views) {
      for (int place = 0; place < mean.length; place++) {
        mean[place] += scores[view * codes.places + place] / views.length;
      }
    }
    return (float)
        IntStream.range(0, codes.classes)
            .mapToDouble(c -> codes.agreement(c, mean, 0))
            .max()
            .orElseThrow();
  }

  private static double inverseDeviation(float[] values) {
    double mean = 0;
    double variance = 0;
    for (float value : values) {
      mean += (double) value / values.length;
    }
    for (float value : values) {
      variance += (value - mean) * (value - mean) / values.length;
    }
    return 1 / Math.sqrt(variance + 1e-6);
  }

  private double strangeness(float distance, float support) {
    return distanceWeight * distance - supportWeight * Math.min(support, greatestSupport);
  }

  /**
   * Returns for each prepared signal the share of held-out series that looked at least as strange.
   */
  public double[] of(Signal[] signals, Views all, Workers workers, IntConsumer scored) {
    float[][] sketches = new float[signals.length][];
    float[][] scores = all.score(signals, sketches, workers, scored);
    int[] rows = IntStream.range(0, references.size()).toArray();
    double[] shares = new double[signals.length];
    workers.forEach(
        signals.length,
        i -> {
          double own =
              strangeness(
                  logDistance(references, sketches[i], rows), support(scores[i], views, codes));
          shares[i] =
              (double) Arrays.stream(heldOut).filter(other -> other >= own).count()
                  / heldOut.length;
        });
    return shares;
  }

  void write(ModelOutput out) throws IOException {
    references.write(out);
    out.writeInts(views);
    out.writeFloats(distances);
    out.writeFloats(supports);
  }

  static Familiarity read(ModelInput in, ViewLayout layout) throws ModelFileException {
    References references = References.read(in);
    int[] views = in.readIndices(layout.kinds().size());
    return new Familiarity(
        references,
        views,
        layout.codes(),
        in.readFloats(references.size()),
        in.readFloats(references.size()));
  }
}
