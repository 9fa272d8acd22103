package org.proximityforest.data.internal.plan;

import java.util.Locale;

/** What one dimension of an array counts. */
public enum ArrayAxis {
  SERIES,
  CHANNELS,
  STEPS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
