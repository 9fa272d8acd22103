package org.proximityforest.distances.internal.kernels;

/** A kernel for one pair at a time, which can also compute a single cell. */
public abstract class ScalarKernel extends Kernel {
  ScalarKernel(int rows) {
    super(rows);
  }

  public abstract double cell(
      double x,
      double previousX,
      double y,
      double previousY,
      double diagonal,
      double up,
      double left,
      double offsetValue,
      double constant,
      double gamma);
}
