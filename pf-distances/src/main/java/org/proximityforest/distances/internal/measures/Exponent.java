package org.proximityforest.distances.internal.measures;

/** The exponents that have kernels of their own. */
public enum Exponent {
  TWO,
  ONE,
  HALF,
  THREE_HALVES,
  TWO_THIRDS,
  ANY;

  public static Exponent of(double gamma) {
    if (gamma == 2) {
      return TWO;
    } else if (gamma == 1) {
      return ONE;
    } else if (gamma == 0.5) {
      return HALF;
    } else if (gamma == 1.5) {
      return THREE_HALVES;
    }
    return gamma == 2.0 / 3 ? TWO_THIRDS : ANY;
  }
}
