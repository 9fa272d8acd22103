package org.proximityforest.distances;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * An elastic distance with its parameters, made by {@link Distances}. It is an immutable value,
 * safe to share between threads.
 *
 * <p>A result is the same to the last bit on every machine, in every method, and with the series in
 * either order. Series may differ in length. Calls use memory linear in the length. A long call
 * heeds an interruption of its thread by throwing {@link
 * java.util.concurrent.CancellationException}, and leaves the flag set.
 *
 * <p>Every method throws {@link IllegalArgumentException} for a series that is empty, has more than
 * ten million values, or holds NaN, an infinity or values so large that a cost could overflow.
 *
 * @since 1.0
 */
public final class Distance {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Measure measure;
  private final boolean onDerivative;

  Distance(Measure measure, boolean onDerivative) {
    this.measure = measure;
    this.onDerivative = onDerivative;
  }

  /** {@return this distance between the series' {@linkplain Derivative derivatives}, as in DDTW} */
  public Distance onDerivative() {
    return new Distance(measure, true);
  }

  /**
   * {@return the distance between two series}
   *
   * @param x a series
   * @param y the other series
   */
  public double between(double[] x, double[] y) {
    return between(x, y, INFINITY);
  }

  /**
   * {@return the distance between two series if it is at most the cutoff, and ∞ otherwise} A low
   * cutoff saves most of the work.
   *
   * @param x a series
   * @param y the other series
   * @param cutoff the greatest distance of interest
   */
  public double between(double[] x, double[] y, double cutoff) {
    checkCutoff(cutoff);
    try (Workspace workspace = Workspace.borrow(JobControl.OF_CALLER)) {
      Batch batch = workspace.scalar(measure);
      set(workspace, batch, 0, x, y, cutoff);
      batch.run(1);
      return batch.lower(0);
    }
  }

  /**
   * Writes the distance between {@code xs[i]} and {@code ys[i]} to {@code results[i]}, for every i.
   * With the {@linkplain Vectorization vector path} this is several times faster than pair by pair.
   *
   * @param xs the first series of each pair
   * @param ys the second series of each pair
   * @param results where the distances go
   */
  public void between(double[][] xs, double[][] ys, double[] results) {
    measureAll(xs, ys, null, results);
  }

  /**
   * As {@link #between(double[][], double[][], double[])}, with a cutoff for each pair.
   *
   * @param xs the first series of each pair
   * @param ys the second series of each pair
   * @param cutoffs the greatest distance of interest for each pair
   * @param results where the distances go
   */
  public void between(double[][] xs, double[][] ys, double[] cutoffs, double[] results) {
    measureAll(xs, ys, cutoffs, results);
  }

  /**
   * {@return a cheapest alignment} It takes a byte of memory for each cell inside the window.
   *
   * @param x a series
   * @param y the other series
   */
  public Alignment align(double[] x, double[] y) {
    double distance = between(x, y);
    return Alignment.of(
        measure,
        onDerivative ? Derivative.of(x) : x,
        onDerivative ? Derivative.of(y) : y,
        distance);
  }

  /** {@return the measure's name, such as {@code dtw}, or {@code ddtw} on the derivative} */
  public String name() {
    return (onDerivative ? "d" : "") + measure.kind().id();
  }

  /** {@return the parameters under the names that {@link Distances} gives them} */
  public Map<String, Double> parameters() {
    return measure.parameters();
  }

  private void measureAll(
      double[][] xs, double[][] ys, double @Nullable [] cutoffs, double[] results) {
    int count = xs.length;
    if (ys.length != count
        || results.length != count
        || (cutoffs != null && cutoffs.length != count)) {
      throw new IllegalArgumentException("xs, ys, cutoffs and results must have the same length");
    }
    try (Workspace workspace = Workspace.borrow(JobControl.OF_CALLER)) {
      for (int first = 0; first < count; ) {
        // The derivatives' buffers are about to change.
        workspace.forget();
        Batch batch = workspace.exact(measure, xs[first].length);
        int lanes = Math.min(batch.lanes(), count - first);
        for (int lane = 0; lane < lanes; lane++) {
          int i = first + lane;
          double cutoff = checkCutoff(cutoffs == null ? INFINITY : cutoffs[i]);
          set(workspace, batch, lane, xs[i], ys[i], cutoff);
        }
        batch.run(lanes);
        for (int lane = 0; lane < lanes; lane++) {
          results[first++] = batch.lower(lane);
        }
      }
    }
  }

  private void set(
      Workspace workspace, Batch batch, int lane, double[] x, double[] y, double cutoff) {
    int longer = Math.max(x.length, y.length);
    check(x, "x", longer);
    check(y, "y", longer);
    batch.set(
        lane, transform(x, workspace, 2 * lane), transform(y, workspace, 2 * lane + 1), cutoff);
  }

  private void check(double[] series, String name, int longer) {
    if (series.length == 0 || series.length > Measure.MAX_LENGTH) {
      throw new IllegalArgumentException(
          name + " must have 1 to " + Measure.MAX_LENGTH + " values, but has " + series.length);
    }
    double magnitude = 0;
    for (double value : series) {
      if (!(Math.abs(value) <= magnitude)) {
        magnitude = Math.abs(value);
        if (!Double.isFinite(value)) {
          throw new IllegalArgumentException(
              name + " must hold finite numbers, but holds " + value);
        }
      }
    }
    if (!measure.isSafeFor(onDerivative ? 2 * magnitude : magnitude, longer)) {
      throw new IllegalArgumentException(
          name
              + " reaches "
              + magnitude
              + ", where the costs of "
              + this
              + " overflow; scale it down");
    }
  }

  private double[] transform(double[] series, Workspace workspace, int slot) {
    if (!onDerivative) {
      return series;
    }
    double[] derivative = workspace.buffer(slot, series.length);
    Derivative.write(series, derivative);
    return derivative;
  }

  private static double checkCutoff(double cutoff) {
    if (Double.isNaN(cutoff)) {
      throw new IllegalArgumentException("cutoff must not be NaN");
    }
    return cutoff;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distance that
        && measure.equals(that.measure)
        && onDerivative == that.onDerivative;
  }

  @Override
  public int hashCode() {
    return 31 * measure.hashCode() + Boolean.hashCode(onDerivative);
  }

  @Override
  public String toString() {
    return name() + parameters();
  }
}
