package org.proximityforest.internal.search;

import java.util.Arrays;

/**
 * Marks what a user's distance threw, by being suppressed in it. The caller still catches the type
 * that was thrown.
 */
public final class CustomDistanceFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CustomDistanceFailure(String distance) {
    super("in the custom distance " + distance, null, false, false);
  }

  /** Returns whether a failure arose in a user's distance, or from what it returned. */
  public static boolean marks(Throwable failure) {
    return Arrays.stream(failure.getSuppressed()).anyMatch(CustomDistanceFailure.class::isInstance);
  }
}
