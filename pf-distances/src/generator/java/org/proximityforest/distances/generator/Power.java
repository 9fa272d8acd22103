package org.proximityforest.distances.generator;

/**
 * How |d|^γ is computed. Only +, ×, ÷, √ and bit operations appear: unlike {@code Math.pow} they
 * are fast, and give the same bits on every machine. The names match those of {@code Exponent}.
 */
enum Power {
  TWO(4) {
    @Override
    Value of(Value difference) {
      return difference.times(difference);
    }
  },

  ONE(4) {
    @Override
    Value of(Value difference) {
      return difference.abs();
    }
  },

  HALF(2) {
    @Override
    Value of(Value difference) {
      return difference.abs().sqrt();
    }

    @Override
    Value estimate(Value difference, int row) {
      // The processor's slow square root works beside its other units, so rows take turns with it.
      return row % 2 == 0 ? of(difference) : Estimates.squareRoot(difference.abs());
    }
  },

  THREE_HALVES(2) {
    @Override
    Value of(Value difference) {
      return difference.abs().times(difference.abs().sqrt());
    }

    @Override
    Value estimate(Value difference, int row) {
      return difference.abs().times(HALF.estimate(difference, row));
    }
  },

  /** d · d^(−1/3), to 1e-12 relative. */
  TWO_THIRDS(2) {
    @Override
    Value of(Value difference) {
      Value d = difference.abs();
      // A number's bits are nearly its logarithm, so a third of them gives a root within 4%.
      Value root =
          d.bits(0x553ef0ff289dd796L).minusBits(d.shiftRight(32).timesBits(d.bits(0x55555555L)));
      // The series of u^(−1/3) around u = d · root³ ≈ 1 corrects it.
      Value power = d.times(root);
      Value correction = power.times(root).times(root).polynomial(14 / 9.0, -7 / 9.0, 2 / 9.0);
      power = power.times(correction);
      root = root.times(correction);
      Value u = power.times(root.times(root));
      return power.times(u.polynomial(140 / 81.0, -35 / 27.0, 20 / 27.0, -14 / 81.0));
    }

    @Override
    Value estimate(Value difference, int row) {
      return Estimates.cubeRootSquared(difference.abs());
    }
  },

  /** 2^(γ · log₂ d), to 1e-10 relative. */
  ANY(1) {
    @Override
    Value of(Value difference) {
      Value d = difference.abs();
      Value power = exp2(log2(d).times(d.code().gamma()));
      return d.zeroIfBelowElse(d.literal(Double.MIN_NORMAL), power);
    }
  };

  private static final double LN_2 = StrictMath.log(2);
  private static final int MANTISSA_BITS = 52;
  private static final int EXPONENT_BIAS = 1023;

  /** Adding this rounds to an integer, which then stands in the low bits. */
  private static final double ROUNDER = 0x1p52;

  /**
   * The most rows worth computing exactly in one pass; a slow power keeps the processor busy by
   * itself.
   */
  final int rows;

  Power(int rows) {
    this.rows = rows;
  }

  abstract Value of(Value difference);

  /** Returns the power as a screen computes it in some row of a strip. */
  Value estimate(Value difference, int row) {
    return of(difference);
  }

  private static Value log2(Value d) {
    // Split d into 2^exponent · mantissa, with the mantissa in [√½, √2).
    Value rootHalf = d.literal(Math.sqrt(0.5));
    Value shifted = d.plusBits(d.literal(1).minusBits(rootHalf));
    Value mantissa = shifted.and(d.bits((1L << MANTISSA_BITS) - 1)).plusBits(rootHalf);
    Value exponent =
        shifted
            .shiftRight(MANTISSA_BITS)
            .plusBits(d.literal(ROUNDER))
            .minus(d.literal(ROUNDER + EXPONENT_BIAS));
    // ln m = 2 (s + s³/3 + s⁵/5 + …), where s = (m − 1) / (m + 1).
    Value s = mantissa.minus(d.literal(1)).over(mantissa.plus(d.literal(1)));
    double[] series = new double[8];
    for (int k = 0; k < series.length; k++) {
      series[k] = 2 / ((2 * k + 1) * LN_2);
    }
    return exponent.plus(s.times(s.times(s).polynomial(series)));
  }

  private static Value exp2(Value y) {
    Value biased = y.plus(y.literal(EXPONENT_BIAS)).max(y.literal(0));
    Value rounded = biased.plus(y.literal(ROUNDER));
    Value fraction = biased.minus(rounded.minus(y.literal(ROUNDER)));
    double[] series = new double[11];
    series[0] = 1;
    for (int k = 1; k < series.length; k++) {
      series[k] = series[k - 1] * LN_2 / k;
    }
    return fraction.polynomial(series).times(rounded.shiftLeft(MANTISSA_BITS));
  }
}
