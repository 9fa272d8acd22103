package org.proximityforest.spark;

import org.jspecify.annotations.Nullable;

/**
 * Spark's base classes ask for a stage's uid in their constructors, before a Java subclass can have
 * set a field. So the uid is announced first, and waits here.
 */
final class EarlyUid {
  private static final ThreadLocal<String> ANNOUNCED = new ThreadLocal<>();

  private final String uid;

  private EarlyUid(String uid) {
    this.uid = uid;
  }

  static EarlyUid announce(String uid) {
    ANNOUNCED.set(uid);
    return new EarlyUid(uid);
  }

  /** Returns a stage's own uid or, while that is not yet set, the announced one. */
  static String orAnnounced(@Nullable String own) {
    return own != null ? own : ANNOUNCED.get();
  }

  String claim() {
    ANNOUNCED.remove();
    return uid;
  }
}
