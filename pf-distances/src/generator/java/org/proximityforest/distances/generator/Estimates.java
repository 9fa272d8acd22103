package org.proximityforest.distances.generator;

/**
 * Powers of a number d ≥ 0 for the screens. A number's bits are nearly its logarithm, so a share of
 * them gives a root within 4%, and one Newton step corrects that to about a thousandth.
 *
 * <p>The constants are those with the least worst error among steps whose cubic or quartic term
 * needs no factor. {@code Tolerance} states that error, and a test tries all magnitudes against it.
 */
final class Estimates {
  private Estimates() {}

  static Value squareRoot(Value d) {
    // The guess is negative, so that the step can add and still come out positive.
    Value guess = d.literal(-start(d, 1 / 2.0, -0.4123535156)).minusBits(d.shiftRight(1));
    Value root = d.times(guess);
    return root.times(root.times(guess).plus(d.literal(-1.8909902)));
  }

  static Value cubeRootSquared(Value d) {
    Value guess = minusAThirdOfBits(start(d, 1 / 3.0, -0.4685546875), d);
    Value power = d.times(guess);
    return power.times(d.literal(1.7561).minus(power.times(guess.times(guess))));
  }

  /** Returns the number whose bits, less a share of d's, are near d^(−share) · 2^shift. */
  private static double start(Value d, double share, double shift) {
    return d.isSingle()
        ? Float.intBitsToFloat((int) (((1 + share) * Float.MAX_EXPONENT + shift) * 0x1p23))
        : Double.longBitsToDouble((long) (((1 + share) * Double.MAX_EXPONENT + shift) * 0x1p52));
  }

  private static Value minusAThirdOfBits(double start, Value d) {
    if (d.isSingle()) {
      return d.literal(start).minusBits(d.shiftRight(16).timesBits(d.bits(0x5555)));
    }
    // AVX2 cannot multiply 64-bit integers, so the bits go into the fraction of a number in [1, 2).
    Value fraction = d.shiftRight(12).or(d.literal(1));
    double from = 4 / 3.0 + Double.doubleToLongBits(start) / 0x1p64;
    return fraction.times(d.literal(-1 / 3.0)).plus(d.literal(from)).shiftLeft(12);
  }
}
