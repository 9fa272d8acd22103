package org.proximityforest.distances.internal.kernels;

/** A grid of 32-bit numbers. */
abstract class FloatGrid extends Grid {
  float[] memory = {};

  FloatGrid(int lanes) {
    super(lanes, Float.BYTES);
  }

  @Override
  final void allocate(int length) {
    memory = new float[length];
  }

  @Override
  public final double get(int slot, int lane) {
    return memory[index(slot) + lane];
  }

  @Override
  public final void set(int slot, int lane, double value) {
    memory[index(slot) + lane] = (float) value;
  }

  @Override
  public final void setLanes(int slot, double[] values, int count) {
    for (int lane = 0; lane != count; lane++) {
      set(slot, lane, values[lane]);
    }
  }

  @Override
  public final void getLanes(int slot, double[] values, int count) {
    for (int lane = 0; lane != count; lane++) {
      values[lane] = get(slot, lane);
    }
  }
}
