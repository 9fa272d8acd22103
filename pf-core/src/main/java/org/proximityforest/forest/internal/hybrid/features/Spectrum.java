package org.proximityforest.forest.internal.hybrid.features;

import org.proximityforest.internal.preprocessing.Fourier;

/** The magnitudes of the discrete Fourier transform for one length, by Bluestein's algorithm. */
final class Spectrum {
  private final int length;
  private final int size;

  private final Fourier fourier;

  /** exp(−iπk²/length), and the transform of its conjugate. */
  private final double[] chirpReal;

  private final double[] chirpImaginary;
  private final double[] filterReal;
  private final double[] filterImaginary;

  Spectrum(int length) {
    this.length = length;
    // Only the first half of the bins is wanted, so the convolution may wrap into the rest.
    size = Integer.highestOneBit(length + length / 2) * 2;
    fourier = new Fourier(size);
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
    fourier.transform(filterReal, filterImaginary);
  }

  /** Returns the bins 0 to length / 2, divided by √length to keep the scale of the values. */
  float[] of(float[] values) {
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int k = 0; k < length; k++) {
      real[k] = values[k] * chirpReal[k];
      imaginary[k] = values[k] * chirpImaginary[k];
    }
    fourier.transform(real, imaginary);
    for (int k = 0; k < size; k++) {
      // Conjugated, so that a second forward transform has the magnitudes of the inverse.
      double product = real[k] * filterReal[k] - imaginary[k] * filterImaginary[k];
      imaginary[k] = -(real[k] * filterImaginary[k] + imaginary[k] * filterReal[k]);
      real[k] = product;
    }
    fourier.transform(real, imaginary);
    float[] magnitudes = new float[length / 2 + 1];
    for (int k = 0; k < magnitudes.length; k++) {
      magnitudes[k] =
          (float) (Math.sqrt((real[k] * real[k] + imaginary[k] * imaginary[k]) / length) / size);
    }
    return magnitudes;
  }
}
