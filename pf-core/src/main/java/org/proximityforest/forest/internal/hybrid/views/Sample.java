package org.proximityforest.forest.internal.hybrid.views;

import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/**
 * Some training series, in the order of their classes.
 *
 * @param rows their rows in the training data
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Sample(int[] rows, int[] classOf) {
  /** Takes the classes in proportion, after one series of each if there is room for that. */
  static Sample draw(int[] classOf, int classes, int most, RandomStream random) {
    int[] order = random.permutation(classOf.length);
    int[] sizes = new int[classes];
    for (int c : classOf) {
      sizes[c]++;
    }
    int[] seen = new int[classes];
    long[] byTurn = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      int c = classOf[order[i]];
      long turn = (long) seen[c]++ * Integer.MAX_VALUE / sizes[c];
      byTurn[i] = turn << Integer.SIZE | i;
    }
    Arrays.sort(byTurn);
    long[] byClass = new long[Math.min(most, order.length)];
    for (int i = 0; i < byClass.length; i++) {
      int row = order[(int) byTurn[i]];
      byClass[i] = (long) classOf[row] << Integer.SIZE | row;
    }
    Arrays.sort(byClass);
    Sample sample = new Sample(new int[byClass.length], new int[byClass.length]);
    for (int i = 0; i < byClass.length; i++) {
      sample.rows[i] = (int) byClass[i];
      sample.classOf[i] = classOf[sample.rows[i]];
    }
    return sample;
  }
}
