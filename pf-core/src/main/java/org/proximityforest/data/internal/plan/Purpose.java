package org.proximityforest.data.internal.plan;

/** What an input is read for. */
public enum Purpose {
  /** Training or testing, which need labels. */
  DATASET,
  /** A model, which takes the series one by one and has no use for their labels. */
  PREDICTION,
  /** Anything else, which takes labels if there are any. */
  INSPECTION
}
