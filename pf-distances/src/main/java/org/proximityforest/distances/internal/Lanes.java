package org.proximityforest.distances.internal;

/** The two vector arithmetics. */
enum Lanes {
  DOUBLE(Double.SIZE),
  FLOAT(Float.SIZE);

  /** With fewer lanes scalar code wins, since it prunes each pair by itself. */
  private static final int FEWEST_THAT_PAY = 4;

  private final int bits;

  Lanes(int bits) {
    this.bits = bits;
  }

  boolean fitIn(int vectorBits) {
    return vectorBits / bits >= FEWEST_THAT_PAY;
  }

  Grid newGrid() {
    return this == FLOAT ? FloatKernels.newGrid() : DoubleKernels.newGrid();
  }

  Kernel newKernel(Kind kind, Exponent exponent) {
    return this == FLOAT
        ? FloatKernels.create(kind, exponent)
        : DoubleKernels.create(kind, exponent);
  }
}
