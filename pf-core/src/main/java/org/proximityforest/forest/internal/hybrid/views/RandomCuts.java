package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/**
 * The cuts that a node of an extra tree tries: each a feature, and a number from its range.
 *
 * <p>The cuts are innermost in every loop. The waits for their columns, which are seldom in the
 * cache, then overlap, and the JIT turns the other loops into vector code.
 */
final class RandomCuts {
  final int[] features;
  final float[] thresholds;

  private final float[][] columns;
  private final float[][] drawn;

  /** For each series of the node, the {@linkplain #flipNegative keys} of its values. */
  private final int[][] keys;

  private final int[] least;
  private final int[] greatest;
  private final int[] thresholdKeys;

  /** Takes finite values by feature, then series. */
  RandomCuts(float[][] columns, int count, int mostSeries) {
    this.columns = columns;
    features = new int[count];
    thresholds = new float[count];
    drawn = new float[count][];
    keys = new int[mostSeries][count];
    least = new int[count];
    greatest = new int[count];
    thresholdKeys = new int[count];
  }

  /** Draws the cuts of the node that has some of the rows. */
  void draw(RandomStream random, int[] rows, int from, int to) {
    for (int cut = 0; cut != features.length; cut++) {
      features[cut] = random.nextInt(columns.length);
      drawn[cut] = columns[features[cut]];
      thresholds[cut] = (float) random.nextDouble();
    }
    for (int i = from; i != to; i++) {
      gather(drawn, rows[i], keys[i - from]);
    }
    Arrays.fill(least, Integer.MAX_VALUE);
    Arrays.fill(greatest, Integer.MIN_VALUE);
    for (int i = 0; i != to - from; i++) {
      makeKeys(keys[i], least, greatest);
    }
    for (int cut = 0; cut != features.length; cut++) {
      float low = Float.intBitsToFloat(flipNegative(least[cut]));
      float high = Float.intBitsToFloat(flipNegative(greatest[cut]));
      thresholds[cut] = low + thresholds[cut] * (high - low);
      // Adding 0 turns −0 into 0, which no zero is above.
      thresholdKeys[cut] = flipNegative(Float.floatToRawIntBits(thresholds[cut] + 0f));
    }
  }

  private static void gather(float[][] columns, int row, int[] bits) {
    for (int cut = 0; cut < bits.length; cut++) {
      bits[cut] = Float.floatToRawIntBits(columns[cut][row]);
    }
  }

  private static void makeKeys(int[] bits, int[] least, int[] greatest) {
    for (int cut = 0; cut < bits.length; cut++) {
      int key = flipNegative(bits[cut]);
      bits[cut] = key;
      least[cut] = Math.min(least[cut], key);
      greatest[cut] = Math.max(greatest[cut], key);
    }
  }

  /** Turns a float's bits into an int of the same order, which is quicker to compare, and back. */
  private static int flipNegative(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  /**
   * Adds a weight to the sum of each cut whose threshold a series exceeds, given its place in the
   * node.
   */
  void addAbove(int place, int weight, int[] sums) {
    int[] values = keys[place];
    for (int cut = 0; cut < values.length; cut++) {
      int threshold = thresholdKeys[cut];
      int gap = threshold - values[cut];
      // The gap's sign, put right where it overflowed. A comparison would not become vector code.
      sums[cut] += ((gap ^ ((threshold ^ values[cut]) & (threshold ^ gap))) >> 31) & weight;
    }
  }
}
