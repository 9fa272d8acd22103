package org.proximityforest.forest.internal.hybrid;

import java.util.Arrays;
import org.proximityforest.internal.random.RandomStream;

/** How a view's sample is taken, where there are more series than it can afford. */
public enum Sampling {
  /** In proportion to the classes, after one series of each if there is room for that. */
  PROPORTIONAL,
  /**
   * The same, after a quarter of the sample has been shared evenly among the classes. A rare class
   * thus keeps its series however many the others have.
   */
  WITH_FLOOR;

  private static final int FLOOR_SHARES = 4;

  /** Returns up to so many rows, in the order of their classes. */
  int[] draw(TrainingSignals data, int most, RandomStream random) {
    int[] classOf = data.classOf();
    int[] order = random.permutation(classOf.length);
    int[] sizes = data.classSizes();
    int floor = this == WITH_FLOOR ? most / FLOOR_SHARES / sizes.length : 0;
    int[] seen = new int[sizes.length];
    long[] byTurn = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      int c = classOf[order[i]];
      long before = seen[c]++;
      long turn = before < floor ? before - floor : before * Integer.MAX_VALUE / sizes[c];
      byTurn[i] = turn << Integer.SIZE | i;
    }
    Arrays.sort(byTurn);
    long[] byClass = new long[Math.min(most, order.length)];
    for (int i = 0; i < byClass.length; i++) {
      int row = order[(int) byTurn[i]];
      byClass[i] = (long) classOf[row] << Integer.SIZE | row;
    }
    Arrays.sort(byClass);
    int[] rows = new int[byClass.length];
    Arrays.setAll(rows, i -> (int) byClass[i]);
    return rows;
  }
}
