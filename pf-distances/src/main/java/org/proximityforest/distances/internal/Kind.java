package org.proximityforest.distances.internal;

/** The recurrences. The generator's {@code Recurrence} states each one. */
public enum Kind {
  DTW,
  WDTW,
  ADTW,
  ERP,
  LCSS,
  MSM,
  TWE
}
