package org.proximityforest.forest.internal.pool;

import org.proximityforest.internal.search.Metric;

/** A member of a pool: a measure whose parameters are drawn anew for each candidate split. */
public interface PoolMeasure {
  String id();

  /** Returns whether its exponent is drawn from the forest's set. */
  boolean drawsGamma();

  Metric draw(Draws draws);
}
