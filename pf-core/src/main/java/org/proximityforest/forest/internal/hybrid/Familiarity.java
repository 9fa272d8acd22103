package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.Sketches;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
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

  /**
   * A series that is judged beside its copy looks less strange than any new one. Up to this share
   * of them, false alarms rise only from 5% to 6%.
   */
  private static final double MOST_COPIES = 0.2;

  private final StoredSketches references;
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
      StoredSketches references,
      int[] views,
      ClassCodes codes,
      float[] distances,
      float[] supports) {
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
   * Takes a sample's sketches and folds, and the views that were fitted on it.
   *
   * @param scoring gives the sample's held-out scores by those folds or, if copies call for them,
   *     by others
   */
  static Familiarity fit(
      Sketches sketches,
      Folds given,
      int[] views,
      Function<Folds, float[][]> scoring,
      ClassCodes codes,
      Workers workers) {
    float[][] exact = sketches.all();
    StoredSketches references = StoredSketches.of(exact);
    float[][] between = new float[exact.length][];
    workers.forEach(exact.length, row -> between[row] = references.distances(exact[row]));
    int[] firstCopies = firstCopies(between);
    Folds folds =
        areOftenBesideCopies(between, given) && Ints.max(firstCopies) > 0
            ? given.keepingTogether(firstCopies)
            : given;
    float[] distances = nearestKept(between, folds);
    float[][] scores = scoring.apply(folds);
    float[] supports = new float[exact.length];
    for (int row = 0; row < exact.length; row++) {
      distances[row] = logarithm(distances[row]);
      supports[row] = support(scores[row], views, codes);
    }
    return new Familiarity(references, views, codes, distances, supports);
  }

  private static boolean areOftenBesideCopies(float[][] between, Folds folds) {
    int count = 0;
    for (float distance : nearestKept(between, folds)) {
      count += distance < LEAST_DISTANCE ? 1 : 0;
    }
    return count > MOST_COPIES * between.length;
  }

  /** Returns each series' distance to the nearest that is not held out with it. */
  private static float[] nearestKept(float[][] between, Folds folds) {
    int size = between.length;
    int[][] kept = IntStream.range(0, folds.count).mapToObj(folds::kept).toArray(int[][]::new);
    float[] nearest = new float[size];
    for (int row = 0; row < size; row++) {
      int[] others = folds.count > 0 ? kept[folds.foldOf(row)] : new int[0];
      nearest[row] = Float.POSITIVE_INFINITY;
      for (int other : others) {
        nearest[row] = Math.min(nearest[row], between[row][other]);
      }
      for (int other = 0; others.length == 0 && other < size; other++) {
        if (other != row || size == 1) {
          nearest[row] = Math.min(nearest[row], between[row][other]);
        }
      }
    }
    return nearest;
  }

  /** Returns for each series the first of its copies, which may be itself. */
  private static int[] firstCopies(float[][] between) {
    int[] first = new int[between.length];
    for (int row = 0; row < first.length; row++) {
      int copy = 0;
      while (copy < row && between[row][copy] >= LEAST_DISTANCE) {
        copy++;
      }
      first[row] = copy == row ? row : first[copy];
    }
    return first;
  }

  private static float logarithm(float distance) {
    return (float) StrictMath.log(distance + LEAST_DISTANCE);
  }

  /** Returns how well the views' mean scores agree with the code of any class. */
  private static float support(float[] scores, int[] views, ClassCodes codes) {
    float[] mean = new float[codes.dimensions];
    for (int view : views) {
      for (int dimension = 0; dimension < mean.length; dimension++) {
        mean[dimension] += scores[view * codes.dimensions + dimension] / views.length;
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
   * Returns for each series, given its sketch and its scores, the share of held-out series that
   * looked at least as strange.
   */
  public double[] of(float[][] sketches, float[][] scores, Workers workers) {
    double[] shares = new double[sketches.length];
    workers.forEach(
        sketches.length,
        i -> {
          float nearest = Floats.min(references.distances(sketches[i]));
          double own = strangeness(logarithm(nearest), support(scores[i], views, codes));
          int stranger = 0;
          for (double other : heldOut) {
            stranger += other >= own ? 1 : 0;
          }
          shares[i] = (double) stranger / heldOut.length;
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
    StoredSketches references = StoredSketches.read(in);
    int[] views = in.readIndices(layout.kinds().size());
    return new Familiarity(
        references,
        views,
        layout.codes(),
        in.readFloats(references.size()),
        in.readFloats(references.size()));
  }
}
