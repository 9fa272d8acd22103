package org.proximityforest.forest.internal.hybrid.views;

import org.proximityforest.internal.random.RandomStream;

/**
 * The scores that a view aims to give each class: 1 in the class's own dimension and −1 in the
 * others. Two classes need one dimension. Very many get random signs in a fixed number of
 * dimensions, which keeps them as far apart, while a model's size and a split's time no longer grow
 * with them. With no classes, the one dimension holds the number of a regression.
 */
public final class ClassCodes {
  static final int MAX_DIMENSIONS = 64;

  public final int classes;
  public final int dimensions;

  /** For each class, a bit for each dimension that holds 1. */
  private final long[] bits;

  public ClassCodes(int classes) {
    this.classes = classes;
    dimensions = classes <= 2 ? 1 : Math.min(classes, MAX_DIMENSIONS);
    bits = new long[classes];
    for (int c = 0; c < classes; c++) {
      bits[c] = classes <= MAX_DIMENSIONS ? 1L << c : RandomStream.combine(classes, c);
    }
  }

  public int get(int classIndex, int dimension) {
    return (int) (bits[classIndex] >>> dimension & 1) * 2 - 1;
  }

  /** Returns the first class whose code is nearest to the scores that begin at {@code start}. */
  public int nearest(float[] scores, int start) {
    int nearest = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < classes; c++) {
      double agreement = agreement(c, scores, start);
      if (agreement > best) {
        best = agreement;
        nearest = c;
      }
    }
    return nearest;
  }

  /** Returns the product of a class's code with the scores that begin at {@code start}. */
  public double agreement(int classIndex, float[] scores, int start) {
    double agreement = 0;
    for (int dimension = 0; dimension < dimensions; dimension++) {
      agreement += get(classIndex, dimension) * scores[start + dimension];
    }
    return agreement;
  }

  /** Returns how much better a class's code agrees with itself than with another's, on average. */
  public int lead() {
    return classes > MAX_DIMENSIONS ? dimensions : dimensions == 1 ? 2 : 4;
  }
}
