package org.proximityforest.distances.internal.kernels;

/** A grid of one lane. */
public final class ScalarGrid extends DoubleGrid {
  public ScalarGrid() {
    super(1);
  }

  @Override
  public void load(int slot, int lane, double[] values) {
    System.arraycopy(values, 0, memory, index(slot), values.length);
  }

  @Override
  public void fill(int from, int to, double value) {
    for (int slot = from; slot <= to; slot++) {
      set(slot, 0, value);
    }
  }

  @Override
  public void copy(int fromSlot, int toSlot) {
    set(toSlot, 0, get(fromSlot, 0));
  }

  @Override
  public int firstLive(int from, int to) {
    int slot = from;
    while (slot <= to && !isLive(slot)) {
      slot++;
    }
    return slot;
  }

  @Override
  public int lastLive(int from, int to) {
    int slot = to;
    while (slot >= from && !isLive(slot)) {
      slot--;
    }
    return slot;
  }

  private boolean isLive(int slot) {
    return get(slot, 0) <= get(CUTOFFS, 0);
  }
}
