package org.proximityforest.forest.internal;

import org.proximityforest.model.internal.Metric;

/** A member of a pool: a measure whose parameters are drawn anew for each candidate split. */
public interface Family {
  String id();

  /** Returns whether its exponent is drawn from the forest's set. */
  boolean drawsGamma();

  Metric draw(Draws draws);
}
