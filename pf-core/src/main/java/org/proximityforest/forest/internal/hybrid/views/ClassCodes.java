package org.proximityforest.forest.internal.hybrid.views;

import org.proximityforest.internal.random.RandomStream;

/**
 * The scores that a view aims to give each class: 1 in the class's own place and −1 in the others.
 * Two classes need one place. Very many get random signs in a fixed number of places, which keeps
 * them as far apart, while a model's size and a split's time no longer grow with them.
 */
final class ClassCodes {
  static final int MAX_PLACES = 64;

  final int classes;
  final int places;

  /** For each class, a bit for each place that holds 1. */
  private final long[] bits;

  ClassCodes(int classes) {
    this.classes = classes;
    places = classes <= 2 ? 1 : Math.min(classes, MAX_PLACES);
    bits = new long[classes];
    for (int c = 0; c < classes; c++) {
      bits[c] = classes <= MAX_PLACES ? 1L << c : RandomStream.combine(classes, c);
    }
  }

  int get(int classIndex, int place) {
    return (int) (bits[classIndex] >>> place & 1) * 2 - 1;
  }

  /** Returns the first class whose code is nearest to the scores that begin at {@code start}. */
  int nearest(float[] scores, int start) {
    int nearest = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < classes; c++) {
      double agreement = 0;
      for (int place = 0; place < places; place++) {
        agreement += get(c, place) * scores[start + place];
      }
      if (agreement > best) {
        best = agreement;
        nearest = c;
      }
    }
    return nearest;
  }
}
