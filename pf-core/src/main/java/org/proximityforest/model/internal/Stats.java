package org.proximityforest.model.internal;

import java.util.concurrent.atomic.AtomicLong;

public final class Stats {
  public static final AtomicLong P = new AtomicLong();
  public static final AtomicLong U = new AtomicLong();

  private Stats() {}
}
