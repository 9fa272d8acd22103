package org.proximityforest.evaluation;

/**
 * How well one class was recognised.
 *
 * @param label the class
 * @param actual the number of test series that belong to it
 * @param predicted the number of test series that were assigned to it
 * @param correct the number of test series for which both hold
 * @since 1.0
 */
public record ClassScore(String label, int actual, int predicted, int correct) {
  /** {@return correct / predicted, or NaN if the class was never predicted} */
  public double precision() {
    return (double) correct / predicted;
  }

  /** {@return correct / actual, or NaN if no test series belongs to the class} */
  public double recall() {
    return (double) correct / actual;
  }

  /** {@return 2 · correct / (actual + predicted), or NaN if both counts are 0} */
  public double f1() {
    return 2.0 * correct / ((double) actual + predicted);
  }
}
