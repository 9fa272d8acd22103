package org.proximityforest.regression;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/**
 * How predicted numbers compare with the true ones.
 *
 * @param rmse the root mean squared error
 * @param mae the mean absolute error
 * @param r2 the share of the true numbers' variance that is explained, which is below 0 if their
 *     own mean does better, and NaN if they are all the same
 * @since 1.3
 */
public record RegressionScores(double rmse, double mae, double r2) {

  /**
   * {@return the scores of some predictions}
   *
   * @param actual the true numbers
   * @param predicted a prediction for each
   * @throws IllegalArgumentException if there are none, not as many of both, or one is not finite
   */
  public static RegressionScores of(double[] actual, double[] predicted) {
    if (actual.length == 0 || actual.length != predicted.length) {
      throw new IllegalArgumentException(
          actual.length + " targets came with " + predicted.length + " predictions");
    }
    // In halves and then in units of the greatest, so that nothing overflows or underflows.
    double[] halves = new double[actual.length];
    Arrays.setAll(halves, i -> Math.abs(predicted[i] / 2 - actual[i] / 2));
    double greatest = Math.max(Double.MIN_VALUE, Doubles.max(halves));
    if (!Double.isFinite(greatest)) {
      throw new IllegalArgumentException("targets and predictions must be finite");
    }
    double sum = 0;
    double squares = 0;
    for (double half : halves) {
      sum += half / greatest;
      squares += (half / greatest) * (half / greatest);
    }
    double rmse = greatest * (2 * Math.sqrt(squares / halves.length));
    double deviation = new TargetScale(actual).difference(1);
    return new RegressionScores(
        rmse,
        greatest * (2 * sum / halves.length),
        deviation == 0 ? Double.NaN : 1 - (rmse / deviation) * (rmse / deviation));
  }
}
