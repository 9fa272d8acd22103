package org.proximityforest.distances.internal.kernels;

import org.jspecify.annotations.Nullable;

/** When vector kernels are used. Results are the same in every mode. */
public enum VectorMode {
  OFF,
  /** Once there is enough work to repay compiling them. */
  AUTO,
  ALWAYS;

  /** Set by the system property {@code pf.vector}, or else the variable {@code PF_VECTOR}. */
  public static final VectorMode CURRENT =
      named(System.getProperty("pf.vector", System.getenv("PF_VECTOR")));

  private static VectorMode named(@Nullable String name) {
    if ("off".equalsIgnoreCase(name)) {
      return OFF;
    }
    return "always".equalsIgnoreCase(name) ? ALWAYS : AUTO;
  }
}
