package org.proximityforest.distances.internal.kernels;

/** What is known of the JVM's compiler settings. */
public final class Jit {
  /**
   * Whether the JVM has the launcher's options: the hybrid's kernels are compiled after few calls,
   * and the others need no {@linkplain Kernel#BALLAST ballast}.
   */
  public static final boolean TUNED = Boolean.getBoolean("pf.tunedJit");

  private Jit() {}
}
