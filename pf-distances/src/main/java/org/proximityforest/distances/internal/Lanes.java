package org.proximityforest.distances.internal;

/** The two vector arithmetics. */
enum Lanes {
  DOUBLE("Double", Double.SIZE),
  FLOAT("Float", Float.SIZE);

  /** With fewer lanes scalar code wins, since it prunes each pair by itself. */
  private static final int FEWEST_THAT_PAY = 4;

  private final String prefix;
  private final int bits;

  Lanes(String prefix, int bits) {
    this.prefix = prefix;
    this.bits = bits;
  }

  boolean fitIn(int vectorBits) {
    return vectorBits / bits >= FEWEST_THAT_PAY;
  }

  Grid newGrid() {
    return Kernels.instantiate(prefix + "VectorGrid", Grid.class);
  }

  Kernel newKernel(String name) {
    return Kernels.instantiate(prefix + name, Kernel.class);
  }
}
