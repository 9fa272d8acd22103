package org.proximityforest.data.internal.plan;

/** What one series is in a table or an array. */
public enum TableLayout {
  /** A row. */
  WIDE,
  /** Many rows, each a time step. */
  LONG,
  /** A column. */
  COLUMNS
}
