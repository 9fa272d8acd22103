package org.proximityforest.distances;

/**
 * The derivative of Keogh and Pazzani (2001), on which DDTW and DWDTW are computed.
 *
 * @since 1.0
 */
public final class Derivative {
  private Derivative() {}

  /**
   * {@return a new array of the same length: x′ᵢ = ((xᵢ − xᵢ₋₁) + (xᵢ₊₁ − xᵢ₋₁)/2) / 2 inside, and
   * each end repeats its neighbour} A series of one or two values is its own derivative.
   *
   * @param x a series
   */
  public static double[] of(double[] x) {
    double[] derivative = new double[x.length];
    write(x, derivative);
    return derivative;
  }

  static void write(double[] x, double[] derivative) {
    int n = x.length;
    if (n < 3) {
      System.arraycopy(x, 0, derivative, 0, n);
      return;
    }
    for (int i = 1; i < n - 1; i++) {
      derivative[i] = ((x[i] - x[i - 1]) + (x[i + 1] - x[i - 1]) / 2) / 2;
    }
    derivative[0] = derivative[1];
    derivative[n - 1] = derivative[n - 2];
  }
}
