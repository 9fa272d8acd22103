package org.proximityforest.data.internal.plan;

/** What labels stand for, and so what a window's label is. */
public enum LabelKind {
  /** A window lies within one class. */
  CLASS,
  /** Numbers, of which a window takes the mean over its steps. */
  MEAN,
  /** Numbers, of which a window takes that of its last step. */
  LAST
}
