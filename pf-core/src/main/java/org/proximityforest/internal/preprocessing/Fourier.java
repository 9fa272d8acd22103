package org.proximityforest.internal.preprocessing;

/**
 * The fast Fourier transform for a power of 2. It is written out because libraries take their sines
 * from {@code Math}, whose last bit varies by machine.
 */
public final class Fourier {
  private final int size;

  /** The roots of unity of order {@code size}. */
  private final double[] cosines;

  private final double[] sines;

  public Fourier(int size) {
    this.size = size;
    cosines = new double[size / 2];
    sines = new double[size / 2];
    for (int k = 0; k < size / 2; k++) {
      cosines[k] = StrictMath.cos(2 * Math.PI * k / size);
      sines[k] = -StrictMath.sin(2 * Math.PI * k / size);
    }
  }

  /** Works in place. */
  public void transform(double[] real, double[] imaginary) {
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int k = 0; k < size; k++) {
      int other = Integer.reverse(k) >>> shift;
      if (other > k) {
        swap(real, k, other);
        swap(imaginary, k, other);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      butterflies(real, imaginary, half);
    }
  }

  private void butterflies(double[] real, double[] imaginary, int half) {
    int rootStep = size / (2 * half);
    for (int pair = 0; pair < size / 2; pair++) {
      int k = pair & (half - 1);
      int low = 2 * pair - k;
      int high = low + half;
      double turnedReal =
          real[high] * cosines[k * rootStep] - imaginary[high] * sines[k * rootStep];
      double turnedImaginary =
          real[high] * sines[k * rootStep] + imaginary[high] * cosines[k * rootStep];
      real[high] = real[low] - turnedReal;
      imaginary[high] = imaginary[low] - turnedImaginary;
      real[low] += turnedReal;
      imaginary[low] += turnedImaginary;
    }
  }

  private static void swap(double[] values, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}
