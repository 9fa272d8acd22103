package org.proximityforest.distances.internal;

/** What is known of the JVM's compiler settings. */
public final class Jit {
  /**
   * Whether the JVM has the launcher's options: kernels are compiled after few calls, and need no
   * {@linkplain Kernel#BALLAST ballast}.
   */
  public static final boolean TUNED = Boolean.getBoolean("pf.tunedJit");

  private Jit() {}
}
