package org.proximityforest.distances.internal;

/** The vector arithmetics. Those in 32 bits and those that estimate powers give only bounds. */
enum Lanes {
  DOUBLE(Double.SIZE),
  DOUBLE_SCREEN(Double.SIZE),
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
    return switch (this) {
      case DOUBLE -> DoubleKernels.create(kind, exponent);
      case DOUBLE_SCREEN -> DoubleScreenKernels.create(kind, exponent);
      case FLOAT -> FloatKernels.create(kind, exponent);
    };
  }
}
