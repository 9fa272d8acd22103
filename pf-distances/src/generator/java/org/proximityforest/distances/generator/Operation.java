package org.proximityforest.distances.generator;

/** The operations that kernels are made of, each in its scalar and its vector spelling. */
enum Operation {
  ADD(false, "%s + %s", "%s.add(%s)"),
  SUBTRACT(false, "%s - %s", "%s.sub(%s)"),
  MULTIPLY(false, "%s * %s", "%s.mul(%s)"),
  MULTIPLY_ADD(false, "", "VectorSupport.FUSES ? %1$s.fma(%2$s, %3$s) : %1$s.mul(%2$s).add(%3$s)"),
  DIVIDE(false, "%s / %s", "%s.div(%s)"),
  ABS(false, "Math.abs(%s)", "%s.abs()"),
  SQRT(false, "Math.sqrt(%s)", "%s.sqrt()"),

  // Numbers that are not negative are ordered as their bits are. The integer minimum is one
  // instruction; Java's floating-point one is several, as it must mind NaN and −0. Scalar code
  // takes the floating-point one all the same, since there the integer one is a branch.
  MIN(true, "Math.min(%s, %s)", "%s.min(%s)"),
  MAX(true, "Math.max(%s, %s)", "%s.max(%s)"),

  ADD_BITS(true, "%s + %s", "%s.add(%s)"),
  SUBTRACT_BITS(true, "%s - %s", "%s.sub(%s)"),
  MULTIPLY_BITS(true, "%s * %s", "%s.mul(%s)"),
  AND(true, "%s & %s", "%s.and(%s)"),
  OR(true, "%s | %s", "%s.or(%s)"),
  XOR(true, "%s ^ %s", "%s.lanewise(VectorOperators.XOR, %s)"),
  SHIFT_LEFT(true, "%s << %s", "%s.lanewise(VectorOperators.LSHL, %s)"),
  SHIFT_RIGHT(true, "%s >>> %s", "%s.lanewise(VectorOperators.LSHR, %s)");

  private final boolean onBits;
  final String scalar;
  final String vector;

  Operation(boolean onBits, String scalar, String vector) {
    this.onBits = onBits;
    this.scalar = scalar;
    this.vector = vector;
  }

  boolean isOnBits(Arithmetic arithmetic) {
    return onBits && !(arithmetic == Arithmetic.SCALAR && (this == MIN || this == MAX));
  }
}
