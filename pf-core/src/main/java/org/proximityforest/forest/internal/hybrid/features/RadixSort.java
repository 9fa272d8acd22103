package org.proximityforest.forest.internal.hybrid.features;

import java.util.Arrays;

/**
 * Orders the steps of a series by their values. On a few hundred values it is several times faster
 * than a sort by comparisons, whose branches go at random, and the JIT is done with it far sooner.
 */
final class RadixSort {
  private static final int DIGITS = 1 << Byte.SIZE;

  private final int[] starts = new int[DIGITS];
  private final int[] keys;
  private final int[] order;
  private final int[] spare;

  RadixSort(int room) {
    keys = new int[room];
    order = new int[room];
    spare = new int[room];
  }

  /** Returns its own array, which starts with the steps from the least value to the greatest. */
  int[] steps(float[] values) {
    for (int t = 0; t != values.length; t++) {
      int bits = Float.floatToRawIntBits(values[t]);
      keys[t] = bits ^ (bits >> 31 | Integer.MIN_VALUE);
      order[t] = t;
    }
    for (int shift = 0; shift != Integer.SIZE; shift += 2 * Byte.SIZE) {
      deal(order, spare, values.length, shift);
      deal(spare, order, values.length, shift + Byte.SIZE);
    }
    return order;
  }

  private void deal(int[] from, int[] to, int count, int shift) {
    Arrays.fill(starts, 0);
    for (int t = 0; t != count; t++) {
      starts[keys[t] >>> shift & (DIGITS - 1)]++;
    }
    for (int digit = 0, start = 0; start != count; digit++) {
      int size = starts[digit];
      starts[digit] = start;
      start += size;
    }
    for (int rank = 0; rank != count; rank++) {
      to[starts[keys[from[rank]] >>> shift & (DIGITS - 1)]++] = from[rank];
    }
  }
}
