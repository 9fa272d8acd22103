package org.proximityforest.distances.internal;

/** A kernel for one pair at a time, which can also compute a single cell. */
abstract class ScalarKernel extends Kernel {
  ScalarKernel(int rows) {
    super(rows);
  }

  abstract double cell(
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
