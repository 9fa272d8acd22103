package org.proximityforest.forest.internal.hybrid.features;

/**
 * The magnitudes of the discrete Fourier transform for one length, by Bluestein's algorithm. It is
 * written out because libraries take their sines from {@code Math}, whose last bit varies by
 * machine.
 */
final class Spectrum {
  private final int length;
  private final int size;

  /** The roots of unity of order {@code size}. */
  private final double[] cosines;

  private final double[] sines;

  /** exp(−iπk²/length), and the transform of its conjugate. */
  private final double[] chirpReal;

  private final double[] chirpImaginary;
  private final double[] filterReal;
  private final double[] filterImaginary;

  Spectrum(int length) {
    this.length = length;
    // Only the first half of the bins is wanted, so the convolution may wrap into the rest.
    size = Integer.highestOneBit(length + length / 2) * 2;
    cosines = new double[size / 2];
    sines = new double[size / 2];
    for (int k = 0; k < size / 2; k++) {
      cosines[k] = StrictMath.cos(2 * Math.PI * k / size);
      sines[k] = -StrictMath.sin(2 * Math.PI * k / size);
    }
    chirpReal = new double[length];
    chirpImaginary = new double[length];
    filterReal = new double[size];
    filterImaginary = new double[size];
    for (int k = 0; k < length; k++) {
      double angle = Math.PI * ((long) k * k % (2L * length)) / length;
      chirpReal[k] = StrictMath.cos(angle);
      chirpImaginary[k] = -StrictMath.sin(angle);
    }
    for (int k = 1 - length; k <= length / 2; k++) {
      filterReal[k & (size - 1)] = chirpReal[Math.abs(k)];
      filterImaginary[k & (size - 1)] = -chirpImaginary[Math.abs(k)];
    }
    transform(filterReal, filterImaginary);
  }

  /** Returns the bins 0 to length / 2, divided by √length to keep the scale of the values. */
  float[] of(float[] values) {
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int k = 0; k < length; k++) {
      real[k] = values[k] * chirpReal[k];
      imaginary[k] = values[k] * chirpImaginary[k];
    }
    transform(real, imaginary);
    for (int k = 0; k < size; k++) {
      // Conjugated, so that a second forward transform has the magnitudes of the inverse.
      double product = real[k] * filterReal[k] - imaginary[k] * filterImaginary[k];
      imaginary[k] = -(real[k] * filterImaginary[k] + imaginary[k] * filterReal[k]);
      real[k] = product;
    }
    transform(real, imaginary);
    float[] magnitudes = new float[length / 2 + 1];
    for (int k = 0; k < magnitudes.length; k++) {
      magnitudes[k] =
          (float) (Math.sqrt((real[k] * real[k] + imaginary[k] * imaginary[k]) / length) / size);
    }
    return magnitudes;
  }

  private void transform(double[] real, double[] imaginary) {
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
