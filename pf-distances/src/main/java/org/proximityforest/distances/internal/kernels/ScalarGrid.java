package org.proximityforest.distances.internal.kernels;

/** A grid of one lane. */
public final class ScalarGrid extends DoubleGrid {
  public ScalarGrid() {
    super(1);
  }

  @Override
  public void load(int slot, long lanes, double[][] series) {
    broadcast(slot, lanes, series[0]);
  }

  @Override
  public void fill(int from, int to, double value) {
    for (int slot = from; slot <= to; slot++) {
      set(slot, 0, value);
    }
  }

  @Override
  public void broadcast(int slot, long lanes, double[] values) {
    if (lanes != 0) {
      System.arraycopy(values, 0, memory, index(slot), values.length);
    }
  }

  @Override
  public int startStrip(int from, int last) {
    int first = from - 1;
    while (first < last && !isLive(row + first)) {
      first++;
    }
    first = Math.max(first, from);
    set(EDGE, 0, get(row + first - 1, 0));
    fill(EDGE + 1, EDGE + Kernel.MAX_ROWS, Double.POSITIVE_INFINITY);
    return first;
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
