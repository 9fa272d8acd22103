package org.proximityforest.distances.generator;

/**
 * A variable of the kernel being written. Each operation adds a statement and returns its result.
 *
 * @param isBits whether the variable holds the number's bits as an integer
 * @param varies whether it changes from column to column
 */
record Value(Code code, String name, boolean isBits, boolean varies) {
  Value plus(Value other) {
    return code.add(this, other);
  }

  /** Adds from the left; a screen adds from the right, so that it can fuse two products. */
  Value plus(Value second, Value third) {
    return code.arithmetic().isScreen() ? plus(second.plus(third)) : plus(second).plus(third);
  }

  Value minus(Value other) {
    return code.apply(Operation.SUBTRACT, this, other);
  }

  Value times(Value other) {
    return code.multiply(this, other);
  }

  Value over(Value other) {
    return code.apply(Operation.DIVIDE, this, other);
  }

  Value abs() {
    return code.apply(Operation.ABS, this);
  }

  Value sqrt() {
    return code.apply(Operation.SQRT, this);
  }

  /** At most one of the two may be negative. */
  Value min(Value other) {
    return code.apply(Operation.MIN, this, other);
  }

  /** At most one of the two may be negative. */
  Value max(Value other) {
    return code.apply(Operation.MAX, this, other);
  }

  /**
   * Returns 0 if this is below a limit, or else a value. The JIT is less sure of masks than of
   * bits.
   */
  Value zeroIfBelowElse(Value limit, Value otherwise) {
    return otherwise.and(minus(limit).shiftRight(isSingle() ? 31 : 63).minusBits(bits(1)));
  }

  /**
   * Returns 0 or 2. A screen also notes how close the call was, since rounding may have decided it.
   */
  Value twoUnlessBelow(Value limit) {
    if (!code.arithmetic().isScreen()) {
      return zeroIfBelowElse(limit, literal(2));
    }
    Value room = limit.minus(this);
    code.noteCall(room.abs());
    // The only bit of 2 is the one next to the sign.
    return room.shiftRight(1).and(literal(2));
  }

  Value timesSignOf(Value other) {
    return code.apply(Operation.XOR, this, other.and(literal(-0.0)));
  }

  /** Returns c₀ + c₁·this + c₂·this² + … */
  Value polynomial(double... coefficients) {
    Value sum = literal(coefficients[coefficients.length - 1]);
    for (int k = coefficients.length - 2; k >= 0; k--) {
      sum = sum.times(this).plus(literal(coefficients[k]));
    }
    return sum;
  }

  Value plusBits(Value other) {
    return code.apply(Operation.ADD_BITS, this, other);
  }

  Value minusBits(Value other) {
    return code.apply(Operation.SUBTRACT_BITS, this, other);
  }

  Value timesBits(Value other) {
    return code.apply(Operation.MULTIPLY_BITS, this, other);
  }

  Value and(Value other) {
    return code.apply(Operation.AND, this, other);
  }

  Value or(Value other) {
    return code.apply(Operation.OR, this, other);
  }

  Value shiftLeft(int places) {
    return code.apply(Operation.SHIFT_LEFT, this, code.count(places));
  }

  Value shiftRight(int places) {
    return code.apply(Operation.SHIFT_RIGHT, this, code.count(places));
  }

  Value literal(double number) {
    return code.number(Double.toHexString(number));
  }

  /** Returns the number that has these bits. */
  Value bits(long pattern) {
    return literal(
        isSingle() ? Float.intBitsToFloat((int) pattern) : Double.longBitsToDouble(pattern));
  }

  boolean isSingle() {
    return code.arithmetic() == Arithmetic.FLOAT_LANES;
  }
}
