package org.proximityforest.distances.internal.kernels;

/**
 * The memory that kernels work in: one array, linear in the length of the series, divided into
 * slots. A slot has one lane for each pair of series in the batch.
 */
public abstract class Grid {
  /** The slot of each pair's cutoff. A cell is live while it is within the cutoff in some lane. */
  public static final int CUTOFFS = 0;

  /** The slot of the least room by which a screen has decided a comparison. */
  public static final int CLOSEST_CALLS = 1;

  /** The slot in which {@link #broadcast} marks its lanes. */
  static final int MARKS = 2;

  /** The first slot of the last column computed. */
  public static final int EDGE = 3;

  /** Puts slots on cache lines when the JVM aligns objects to 64 bytes and headers take 16. */
  private static final int PADDING_BYTES = 48;

  public final int lanes;
  private final int elementBytes;
  final int padding;
  private int capacity;

  /** The slot of x₀, which x₁ and the rest follow. */
  public final int xs = EDGE + Kernel.MAX_ROWS + 1;

  /** The slot of y₀. */
  public int ys;

  /** The slot of column 0 of the last row computed. */
  public int row;

  /** The slot of the value for the offset j − i = 0, with the other offsets on either side. */
  public int offsets;

  public double constant;
  public double gamma;

  Grid(int lanes, int elementBytes) {
    this.lanes = lanes;
    this.elementBytes = elementBytes;
    this.padding = PADDING_BYTES / elementBytes;
  }

  /** Makes room for matrices of this many rows and columns. Returns whether the content is lost. */
  public final boolean reserve(int size) {
    if (size <= capacity) {
      return false;
    }
    int grown = size + size / 4;
    int slots = grown + Kernel.MAX_ROWS + 1;
    allocate(index(xs + 5 * slots));
    capacity = grown;
    ys = xs + slots;
    row = ys + slots;
    offsets = row + 2 * slots;
    return true;
  }

  /** Returns the position in the array of a slot's first lane. */
  final int index(int slot) {
    return padding + slot * lanes;
  }

  public final long bytes() {
    return 5L * capacity * lanes * elementBytes;
  }

  abstract void allocate(int length);

  public abstract double get(int slot, int lane);

  public abstract void set(int slot, int lane, double value);

  /** Sets the first {@code count} lanes of a slot. */
  public abstract void setLanes(int slot, double[] values, int count);

  /** Reads the first {@code count} lanes of a slot. */
  public abstract void getLanes(int slot, double[] values, int count);

  /** Copies series into successive slots: to each lane whose bit is set, the one of its number. */
  public abstract void load(int slot, long lanes, double[][] series);

  /** The same, with one series for all those lanes. */
  public abstract void broadcast(int slot, long lanes, double[] values);

  /** Sets every lane of the slots {@code from} to {@code to}, inclusive. */
  public abstract void fill(int from, int to, double value);

  /**
   * Readies the edge for a strip, and returns its first column: the row's first live one, but none
   * before {@code from}. The row must be live at {@code last}, which is at least {@code from − 1}.
   */
  public abstract int startStrip(int from, int last);

  /** Returns the last live slot in the inclusive range, or {@code from − 1}. */
  public abstract int lastLive(int from, int to);
}
