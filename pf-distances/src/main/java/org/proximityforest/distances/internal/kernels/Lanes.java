package org.proximityforest.distances.internal.kernels;

import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;

/** The vector arithmetics. Those in 32 bits and those that estimate powers give only bounds. */
public enum Lanes {
  DOUBLE(Double.SIZE),
  DOUBLE_SCREEN(Double.SIZE),
  FLOAT(Float.SIZE);

  /** With fewer lanes scalar code wins, since it prunes each pair by itself. */
  private static final int FEWEST_THAT_PAY = 4;

  private final int bits;

  Lanes(int bits) {
    this.bits = bits;
  }

  public boolean fitIn(int vectorBits) {
    return vectorBits / bits >= FEWEST_THAT_PAY;
  }

  public Grid newGrid() {
    return this == FLOAT ? FloatKernels.newGrid() : DoubleKernels.newGrid();
  }

  public boolean hasKernel(Kind kind, Exponent exponent) {
    return switch (this) {
      case DOUBLE -> DoubleKernels.has(kind, exponent);
      case DOUBLE_SCREEN -> DoubleScreenKernels.has(kind, exponent);
      case FLOAT -> FloatKernels.has(kind, exponent);
    };
  }

  Kernel newKernel(Kind kind, Exponent exponent) {
    return switch (this) {
      case DOUBLE -> DoubleKernels.create(kind, exponent);
      case DOUBLE_SCREEN -> DoubleScreenKernels.create(kind, exponent);
      case FLOAT -> FloatKernels.create(kind, exponent);
    };
  }
}
