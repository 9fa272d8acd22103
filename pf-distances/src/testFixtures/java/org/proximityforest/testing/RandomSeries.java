package org.proximityforest.testing;

import java.util.Random;

/** Seeded series for property tests. */
public final class RandomSeries {
  private RandomSeries() {}

  /** Returns a random walk. */
  public static double[] walk(Random random, int length) {
    double[] values = new double[length];
    double value = 0;
    for (int i = 0; i < length; i++) {
      value += random.nextGaussian() / 2;
      values[i] = value;
    }
    return values;
  }

  /** Returns values from a few halves, so that equal values and exact ties are common. */
  public static double[] coarse(Random random, int length) {
    return random.ints(length, -2, 3).mapToDouble(half -> half / 2.0).toArray();
  }

  /** Returns either kind. */
  public static double[] any(Random random, int length) {
    return random.nextInt(3) == 0 ? coarse(random, length) : walk(random, length);
  }
}
