package org.proximityforest.distances.internal.kernels;

/** A grid of 64-bit numbers. */
abstract class DoubleGrid extends Grid {
  double[] memory = {};

  DoubleGrid(int lanes) {
    super(lanes, Double.BYTES);
  }

  @Override
  final void allocate(int length) {
    memory = new double[length];
  }

  @Override
  public final double get(int slot, int lane) {
    return memory[index(slot) + lane];
  }

  @Override
  public final void set(int slot, int lane, double value) {
    memory[index(slot) + lane] = value;
  }

  @Override
  public final void setLanes(int slot, double[] values, int count) {
    System.arraycopy(values, 0, memory, index(slot), count);
  }

  @Override
  public final void getLanes(int slot, double[] values, int count) {
    System.arraycopy(memory, index(slot), values, 0, count);
  }
}
