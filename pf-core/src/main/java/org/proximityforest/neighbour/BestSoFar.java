package org.proximityforest.neighbour;

/** A training series known to be within some distance, the ceiling, of a query. */
record BestSoFar(int index, double ceiling) {
  static final BestSoFar NONE = new BestSoFar(Integer.MAX_VALUE, Double.POSITIVE_INFINITY);

  /**
   * Returns whether another series, this far or further away, is sure to lose. Ties go by order.
   */
  boolean beats(int other, double distance) {
    return ceiling < distance || (ceiling == distance && index < other);
  }

  /** Returns the best of this one and the measured pairs {@code from} to {@code to − 1}. */
  BestSoFar improvedBy(PairList pairs, int from, int to) {
    BestSoFar best = this;
    for (int pair = from; pair < to; pair++) {
      if (!best.beats(pairs.others[pair], pairs.upper[pair])) {
        best = new BestSoFar(pairs.others[pair], pairs.upper[pair]);
      }
    }
    return best;
  }
}
